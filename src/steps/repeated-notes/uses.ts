// How each format refers to a note again. Where only the writer knows its number, marks are joined afterwards.

import path from 'node:path';
import { type Docx, formattingOf, textRun, wholeField } from '../../packages/docx.js';
import type { Odt } from '../../packages/odt.js';
import { firstAfter, remove, replaceWith } from '../../packages/xml-edits.js';
import type { Job } from '../../plan/job.js';
import { isEpub, writesHtml } from '../../plan/job-traits.js';
import type { Draft } from '../../run/draft.js';
import { editOffice, editOutput, editPages } from '../../run/outputs/edit-output.js';
import { inlineMark, isOffice } from '../../run/outputs/office-marks.js';
import type { Element } from '../../sources/markup.js';
import { findAll } from '../../sources/markup.js';
import { RawBlock, RawInline } from '../../tree/build.js';
import type { Inline, NodeOf } from '../../tree/nodes.js';

export function firstUse(job: Job, group: number, note: NodeOf<'Note'>): Inline[] {
  if (job.writer === 'typst') return [note, RawInline('typst', `<panpress-note-${group}>`)];
  if (job.writer === 'latex')
    return [{ t: 'Note', c: [RawBlock('latex', `\\label{panpress-note-${group}}%`), ...note.c] }];
  return [
    isOffice(job)
      ? inlineMark(job, 'note-first', String(group))
      : RawInline('html', `<!--panpress-note-first ${group}-->`),
    note,
  ];
}

export function laterUse(job: Job, group: number): Inline {
  if (job.writer === 'typst') return RawInline('typst', `#footnote(<panpress-note-${group}>);`);
  if (job.writer === 'latex') return RawInline('latex', `\\textsuperscript{\\ref{panpress-note-${group}}}`);
  return isOffice(job)
    ? inlineMark(job, 'note-again', String(group))
    : RawInline('html', `<!--panpress-note-again ${group}-->`);
}

export async function joinUses(draft: Draft): Promise<void> {
  const { job } = draft;
  if (isOffice(job)) return editOffice(draft, { docx: joinInDocx, odt: joinInOdt });
  if (!writesHtml(job)) return;
  const firsts = new Map<string, { link: string; page: string }>();
  // The contents may repeat a heading's marks, without its notes.
  const take = (html: string, page = ''): string =>
    html.replace(
      /<!--panpress-note-first (\d+)-->(?=(<a\s[^>]*footnote-?ref.*?<\/a>)?)/gis,
      (_, group: string, link?: string) => {
        if (link) firsts.set(group, { link: link.replace(/\sid="[^"]*"/, ''), page });
        return '';
      },
    );
  const give = (html: string, own = ''): string =>
    html.replace(/<!--panpress-note-again (\d+)-->/g, (_, group: string) => {
      const { link = '', page = own } = firsts.get(group) ?? {};
      return page === own ? link : link.replace('href="#', () => `href="${path.basename(page)}#`);
    });
  if (!isEpub(job)) return editPages(draft, (html) => give(take(html)));
  await editOutput(draft, async (archive) => {
    for (const change of [take, give]) await archive.editAll(/\.xhtml$/, change);
  });
}

/** Puts what `referenceTo` gives for each first use in the place of the later ones. */
function join(body: Element, notes: readonly Element[], referenceTo: (note: Element, number: number) => string): void {
  const references = new Map<string | undefined, string>();
  for (const mark of findAll(body, 'panpress-note-first')) {
    const note = firstAfter(mark, (one) => notes.includes(one));
    if (note) references.set(mark.attributes.value, referenceTo(note, notes.indexOf(note) + 1));
    remove(mark);
  }
  for (const mark of findAll(body, 'panpress-note-again'))
    replaceWith(mark, references.get(mark.attributes.value) ?? '');
}

function joinInDocx(docx: Docx): void {
  const runs = findAll(docx.body, 'w:footnoteReference').flatMap(({ parent }) => parent ?? []);
  join(docx.body, runs, (run, number) => {
    const shown = textRun(String(number), formattingOf(run));
    return wholeField(` NOTEREF ${docx.bookmark('_Ref', run, run)} \\f \\h `, shown).replaceAll(
      '<w:r><w:fldChar',
      `<w:r>${formattingOf(run)}<w:fldChar`,
    );
  });
}

function joinInOdt({ body }: Odt): void {
  join(body, findAll(body, 'text:note'), ({ attributes }, number) => {
    const reference = `<text:note-ref text:note-class="footnote" text:reference-format="text" text:ref-name="${attributes['text:id']}">${number}</text:note-ref>`;
    return `<text:span text:style-name="Footnote_20_anchor">${reference}</text:span>`;
  });
}
