import type { Docx } from '../../packages/docx.js';
import { setProperty } from '../../packages/docx-properties.js';
import type { Odt } from '../../packages/odt.js';
import { insertAt, takeMarks } from '../../packages/xml-edits.js';
import type { Draft } from '../../run/draft.js';
import { editOffice, editOutput, editPages } from '../../run/outputs/edit-output.js';
import { isOffice } from '../../run/outputs/office-marks.js';
import { childAt, descendants, elementsIn, findAll } from '../../sources/markup.js';

const settingsFor = (direction: string): Record<string, string> =>
  direction === 'rtl'
    ? { 'style:writing-mode': 'rl-tb', 'fo:text-align': 'end' }
    : { 'style:writing-mode': 'lr-tb', 'fo:text-align': 'start' };

/** For the formats whose writers take no notice of `dir`. `isWhole` says that the document itself runs from the right. */
export function turnPackage(draft: Draft, isWhole: boolean): Promise<void> {
  if (isOffice(draft.job)) return editOffice(draft, { docx: turnTables, odt: (odt) => turnOdt(odt, isWhole) });
  if (draft.job.writer === 'pptx') return turnSlides(draft);
  return editPages(draft, (page) => page.replace(/<html\b(?![^>]*\sdir=)/, '$& dir="rtl"'));
}

/** Pandoc has turned the paragraphs. */
function turnTables({ body }: Docx): void {
  for (const table of findAll(body, 'w:tbl')) setProperty(table, '<w:bidiVisual/>');
}

function turnOdt(odt: Odt, isWhole: boolean): void {
  const marked = takeMarks(odt.body, 'dir');
  for (const paragraph of descendants(odt.body).filter(({ name }) => /^text:[ph]$/.test(name))) {
    const direction = marked.get(paragraph) ?? (isWhole && !odt.isCode(paragraph) ? 'rtl' : undefined);
    if (!direction) continue;
    const settings = settingsFor(direction);
    if (/^(center|justify)$/.test(odt.property(paragraph, 'fo:text-align') ?? '')) delete settings['fo:text-align'];
    odt.vary(paragraph, 'paragraph', settings);
  }
  for (const table of isWhole ? findAll(odt.body, 'table:table') : [])
    odt.vary(table, 'table', { 'style:writing-mode': 'rl-tb' });
}

function turnSlides(draft: Draft): Promise<void> {
  return editOutput(draft, async (archive) => {
    for (const name of archive.names.filter((one) => /^ppt\/slides\/[^/]+\.xml$/.test(one))) {
      for (const table of findAll(await archive.tree(name), 'a:tblPr')) table.attributes.rtl = '1';
      for (const paragraph of findAll(await archive.tree(name), 'a:p')) {
        const settings = childAt(paragraph, 'a:pPr') ?? insertAt(paragraph, 0, '<a:pPr/>')[0];
        const isCode = elementsIn(paragraph, 'a:r').every((run) => childAt(run, 'a:rPr', 'a:latin'));
        if (settings && !isCode) settings.attributes = { algn: 'r', ...settings.attributes, rtl: '1' };
      }
    }
  });
}
