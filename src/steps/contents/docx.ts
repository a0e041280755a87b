import {
  copyOf,
  type Docx,
  docxTextOf,
  fieldCharacter,
  fieldInstruction,
  type Heading,
  textRun,
} from '../../packages/docx.js';
import { escapeXml, following, insertBefore, remove, replaceWith, takeMarks, xmlOf } from '../../packages/xml-edits.js';
import type { ContentsOptions, ListName } from '../../resources/lists.js';
import { childAt, closest, type Element, elementsIn, findAll, textIn } from '../../sources/markup.js';

const CAPTIONS = {
  lof: { style: 'Image Caption', sequence: 'Figure' },
  lot: { style: 'Table Caption', sequence: 'Table' },
} as const;

export function fillDocxContents(docx: Docx, wanted: ContentsOptions): void {
  const unlisted = new Set(docx.texts.flatMap((text) => [...takeMarks(text, 'unlisted').keys()]));
  const [bodyStart] = findAll(docx.body, 'panpress-body');
  const [chosen] = findAll(docx.body, 'panpress-contents');
  for (const { name, title, isTitleInMetadata } of wanted.lists) {
    const listFor = (levels: Levels): List =>
      name === 'toc' ? headingList(docx, levels, unlisted) : captionList(docx, name);
    const codes = findAll(docx.body, 'w:instrText').filter((code) => listOf(code) === name);
    const frame = codes[0] && pandocsFrame(codes[0], bodyStart);
    const own = codes.slice(frame ? 1 : 0);
    for (const code of own) fillOwn(docx, code, listFor(levelsOf(code, wanted)).entries);
    const place = (name === 'toc' ? chosen : undefined) ?? frame ?? bodyStart;
    // Where the document has such a field of its own, that is the place that its author chose.
    if (place && own.length === 0) {
      const pandocsTitle = isTitleInMetadata && name === 'toc' ? childAt(frame, 'w:sdtContent', 'w:p') : undefined;
      const { code, entries } = listFor(wanted);
      const heading = pandocsTitle ? xmlOf(pandocsTitle) : titleOf(docx, title);
      insertBefore(place, framed(name, heading, fieldOf(docx, name, code, entries)));
    }
    remove(frame);
  }
  remove(bodyStart);
  remove(chosen);
}

/** Pandoc's own field has a frame, and comes before the body. */
function pandocsFrame(code: Element, bodyStart: Element | undefined): Element | undefined {
  const frame = closest(code, 'w:sdt');
  return frame && bodyStart && following(frame).includes(bodyStart) ? frame : undefined;
}

function listOf(code: Element): ListName | undefined {
  const text = textIn(code);
  if (!/^\s*TOC\b/.test(text)) return undefined;
  if (/Image Caption|\\c "?Figure/i.test(text)) return 'lof';
  if (/Table Caption|\\c "?Table/i.test(text)) return 'lot';
  return /\\[abc]\b/.test(text) ? undefined : 'toc';
}

interface List {
  code: string;
  entries: Heading[];
}

type Levels = Pick<ContentsOptions, 'start' | 'depth'>;

function levelsOf(code: Element, otherwise: Levels): Levels {
  const [, start, depth] = /\\o "(\d)-(\d)"/.exec(textIn(code)) ?? [];
  return start ? { start: Number(start), depth: Number(depth) } : otherwise;
}

function headingList(docx: Docx, { start, depth }: Levels, unlisted: ReadonlySet<Element>): List {
  const isListed = ({ paragraph, level }: Heading): boolean =>
    level >= start && level <= depth && !unlisted.has(paragraph);
  return {
    code: `TOC \\o "${start}-${Math.max(start, depth)}" \\h \\z \\u`,
    entries: docx.headings().filter(isListed),
  };
}

function captionList(docx: Docx, name: 'lof' | 'lot'): List {
  const { style, sequence } = CAPTIONS[name];
  const captions = findAll(docx.body, 'w:p').filter(
    (paragraph) => docx.styles.nameOf(paragraph) === style.toLowerCase(),
  );
  const isNumbered = (caption: Element): boolean =>
    findAll(caption, 'w:fldSimple').some((field) => field.attributes['w:instr']?.includes(`SEQ ${sequence}`));
  // LibreOffice finds nothing for pandoc's bare \c, and a level after the style would need the locale's list separator.
  const source = captions.some(isNumbered) ? `\\c "${sequence}"` : `\\t "${style}"`;
  return { code: `TOC \\h \\z ${source}`, entries: captions.map((paragraph) => ({ paragraph, level: 0 })) };
}

/** Fills a field that the document brought in a raw block, if it is one paragraph with no text. */
function fillOwn(docx: Docx, code: Element, entries: Heading[]): void {
  const paragraph = closest(code, 'w:p');
  const ends = findAll(paragraph, 'w:fldChar').some((each) => each.attributes['w:fldCharType'] === 'end');
  if (paragraph && ends && docxTextOf([paragraph]) === '' && findAll(paragraph, 'w:instrText').length === 1)
    replaceWith(paragraph, fieldOf(docx, listOf(code) ?? 'toc', textIn(code), entries));
}

function titleOf(docx: Docx, title: string): string {
  const properties = '<w:pPr><w:numPr><w:numId w:val="0"/></w:numPr><w:outlineLvl w:val="9"/></w:pPr>';
  return paragraphOf(docx.styles.ensure('TOC Heading', 'heading 1', properties), textRun(title));
}

const paragraphOf = (style: string, content: string): string =>
  `<w:p><w:pPr><w:pStyle w:val="${escapeXml(style)}"/></w:pPr>${content}</w:p>`;

/** On an update, LibreOffice repeats a title that lies within the frame of a list of captions. */
function framed(name: ListName, title: string, field: string): string {
  const gallery = { toc: 'Table of Contents', lof: 'List of Figures', lot: 'List of Tables' }[name];
  const kind = `<w:docPartObj><w:docPartGallery w:val="${gallery}"/><w:docPartUnique/></w:docPartObj>`;
  const [before, within] = name === 'toc' ? ['', title] : [title, ''];
  return `${before}<w:sdt><w:sdtPr>${kind}</w:sdtPr><w:sdtContent>${within}${field}</w:sdtContent></w:sdt>`;
}

/** The entries are the field's result. It is marked as out of date, so that Word offers to add the page numbers. */
function fieldOf(docx: Docx, name: ListName, code: string, entries: readonly Heading[]): string {
  const begin = `<w:r><w:fldChar w:fldCharType="begin" w:dirty="true"/></w:r>${fieldInstruction(code)}${fieldCharacter('separate')}`;
  const shown = entries.filter(({ paragraph }) => copyOf(elementsIn(paragraph)) !== '');
  const lines = shown.map((entry, index) =>
    paragraphOf(entryStyle(docx, name, entry.level), (index === 0 ? begin : '') + linkTo(docx, entry)),
  );
  return `${lines.join('')}<w:p>${lines.length === 0 ? begin : ''}${fieldCharacter('end')}</w:p>`;
}

function entryStyle({ styles }: Docx, name: ListName, level: number): string {
  const properties = `<w:pPr><w:spacing w:after="60"/><w:ind w:left="${Math.max(0, level - 1) * 240}"/></w:pPr>`;
  if (name === 'toc') return styles.ensure(`toc ${level}`, 'Normal', properties, `TOC${level}`);
  return styles.ensure('table of figures', 'Normal', properties, 'TableofFigures');
}

function linkTo(docx: Docx, { paragraph, number }: Heading): string {
  const content = elementsIn(paragraph).filter(({ name }) => name !== 'w:pPr');
  const anchor = docx.bookmark('_Toc', content[0] as Element, content.at(-1) as Element);
  return `<w:hyperlink w:anchor="${anchor}" w:history="1">${number ? textRun(`${number} `) : ''}${copyOf(content)}</w:hyperlink>`;
}
