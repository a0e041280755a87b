// A number, and a reference to it, as each format keeps them alive.

import { entryOf } from '../../base/json.js';
import { fieldCharacter, fieldInstruction } from '../../packages/docx.js';
import type { Job } from '../../plan/job.js';
import { isOffice } from '../../run/outputs/office-marks.js';
import { attr, Link, RawInline, Str } from '../../tree/build.js';
import type { Inline } from '../../tree/nodes.js';
import type { Kind, Numbered } from './targets.js';

const SEQUENCES: Readonly<Record<string, Partial<Record<Kind, string>>>> = {
  docx: { fig: 'Figure', tbl: 'Table', lst: 'Listing', eq: 'Equation' },
  odt: { fig: 'Illustration', tbl: 'Table', lst: 'Listing', eq: 'Text' },
};

const word = (xml: string): Inline => RawInline('openxml', xml);
const openDocument = (xml: string): Inline => RawInline('opendocument', xml);

/** As pandoc spells an id in LaTeX. */
export function latexLabel(id: string): string {
  return id.replace(/[^\w+=:;.-]/gu, (character) => `ux${character.codePointAt(0)?.toString(16)}`);
}

export const escapedForLatex = (text: string): string => text.replace(/[#$%&_{}]/g, '\\$&');

export class Fields {
  /** Far above the ids of pandoc's own bookmarks. */
  private bookmarks = 900_000_000;

  constructor(private readonly job: Job) {}

  /** The number where it is defined. */
  number(target: Numbered): Inline[] {
    const { kind = 'fig', text, own, count, chapter = '', isCustom } = target;
    const name = entryOf(SEQUENCES, this.job.writer)?.[kind];
    if (!name) return [Str(text)];
    const id = ++this.bookmarks;
    target.bookmark = `_Ref${id}`;
    const isCounted = own === String(count);
    const restarts = isCustom || (count === 1 && chapter !== '');
    const lead = Str(isCounted ? chapter : text);
    if (this.job.writer === 'docx') {
      const field = `<w:fldSimple w:instr="SEQ ${name} \\* ARABIC ${restarts ? `\\r ${count} ` : ''}"><w:r><w:t>${count}</w:t></w:r></w:fldSimple>`;
      const start = word(`<w:bookmarkStart w:id="${id}" w:name="_Ref${id}"/>`);
      return [start, lead, word(isCounted ? field : ''), word(`<w:bookmarkEnd w:id="${id}"/>`)];
    }
    const field = `<text:sequence text:name="${name}" text:formula="ooow:${restarts ? count : `${name}+1`}" style:num-format="1">${count}</text:sequence>`;
    const edge = (side: string): Inline => openDocument(`<text:bookmark-${side} text:name="_Ref${id}"/>`);
    return [edge('start'), lead, openDocument(isCounted ? field : ''), edge('end')];
  }

  reference({ kind, id, text, bookmark, isLatexLabel, address }: Numbered, isLinked: boolean): Inline[] {
    if (address && isLinked) return [Link([Str(text)], address)];
    if (isLatexLabel) return [RawInline('latex', `\\ref{${latexLabel(id ?? '')}}`)];
    if (bookmark && this.job.writer === 'docx') {
      const opening = fieldCharacter('begin') + fieldInstruction(` REF ${bookmark} \\h `) + fieldCharacter('separate');
      return [word(opening), Str(text), word(fieldCharacter('end'))];
    }
    if (bookmark) {
      const start = `<text:bookmark-ref text:reference-format="text" text:ref-name="${bookmark}">`;
      return [openDocument(start), Str(text), openDocument('</text:bookmark-ref>')];
    }
    if (!isLinked || !id) return [Str(text)];
    // Another fix makes a field of a link with this class, where it knows how the headings are numbered.
    return [Link([Str(text)], `#${id}`, attr('', kind === 'sec' && isOffice(this.job) ? ['section-number'] : []))];
  }
}
