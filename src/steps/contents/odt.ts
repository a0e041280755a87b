import type { Heading } from '../../packages/docx.js';
import { type Odt, odtTextOf } from '../../packages/odt.js';
import {
  append,
  escapeXml,
  insertBefore,
  nodesIn,
  remove,
  replaceWith,
  takeMarks,
  xmlOf,
} from '../../packages/xml-edits.js';
import type { ContentsOptions } from '../../resources/lists.js';
import { childAt, type Element, elementsIn, findAll, textIn } from '../../sources/markup.js';

const CAPTIONS = {
  lof: { style: 'FigureCaption', sequence: 'Illustration', index: 'illustration-index', entry: 'Figure Index 1' },
  lot: { style: 'TableCaption', sequence: 'Table', index: 'table-index', entry: 'Table index 1' },
} as const;

const ENTRY_LAYOUT =
  '<text:index-entry-link-start/><text:index-entry-text/><text:index-entry-tab-stop style:type="right" style:leader-char="."/><text:index-entry-page-number/><text:index-entry-link-end/>';

export function fillOdtContents(odt: Odt, wanted: ContentsOptions): void {
  const unlisted = takeMarks(odt.body, 'unlisted');
  const [bodyStart] = findAll(odt.body, 'panpress-body');
  wrapAbstract(odt);
  const [chosen, index] = ['panpress-contents', 'text:table-of-content'].map((name) => findAll(odt.body, name)[0]);
  if (chosen) replaceWith(chosen, index ? xmlOf(index) : '');
  if (chosen) remove(index);
  for (const { name, title } of wanted.lists) {
    if (name === 'toc') fillHeadings(odt, title, wanted, unlisted);
    else if (bodyStart && findAll(odt.body, `text:${CAPTIONS[name].index}`).length === 0)
      insertBefore(bodyStart, captionIndex(odt, name, title));
  }
  remove(bodyStart);
}

/** Pandoc 3 writes a one-line abstract outside any paragraph, where editors drop it. */
function wrapAbstract(odt: Odt): void {
  const isInline = (node: Element): boolean =>
    /^(|!--|text:(span|a|s|note|line-break|bookmark.*|sequence-ref)|draw:frame)$/.test(node.name);
  const nodes = nodesIn(childAt(odt.body, 'office:body', 'office:text'));
  const rest = nodes.slice(nodes.findIndex((node) => isInline(node) && odtTextOf([node]) !== ''));
  const end = rest.findIndex((node) => !isInline(node));
  const stray = end < 0 ? rest : rest.slice(0, end);
  if (!stray[0] || odtTextOf(stray) === '') return;
  const [paragraph] = insertBefore(stray[0], `<text:p text:style-name="${odt.ensureStyle('Abstract', 'Text body')}"/>`);
  for (const node of stray) remove(node);
  if (paragraph) append(paragraph, stray);
}

function fillHeadings(
  odt: Odt,
  title: string,
  { start, depth }: ContentsOptions,
  unlisted: Map<Element, string>,
): void {
  const headings = odt.headings().filter(({ paragraph }) => !unlisted.has(paragraph));
  const [first, second] = findAll(odt.body, 'text:table-of-content');
  // Where the document has contents of its own, that is the place that its author chose.
  const isDoubled = second && !childAt(first, 'text:index-body');
  if (isDoubled) remove(first);
  const index = isDoubled ? second : first;
  const source = childAt(index, 'text:table-of-content-source');
  if (!index || !source || odtTextOf(elementsIn(index, 'text:index-body')) !== '') return;
  remove(childAt(index, 'text:index-body'));
  index.attributes['text:name'] ??= 'Table of Contents1';
  source.attributes['text:outline-level'] = String(depth);
  const template = childAt(source, 'text:index-title-template');
  if (template && !textIn(template)) append(template, escapeXml(title));
  if (start > 1) {
    // An index has no first level, but it can gather the styles of the levels that it shows.
    source.attributes['text:use-outline-level'] = 'false';
    source.attributes['text:use-index-source-styles'] = 'true';
    for (let level = start; level <= depth; level++) append(source, sourceStyle(level, `Heading_20_${level}`));
  }
  const lines = headings
    .filter(({ level }) => level >= start && level <= depth)
    .map((heading) => lineFor(odt, heading, entryStyle(odt, `Contents ${heading.level}`, heading.level)));
  append(index, indexBody(odt, 'Table of Contents1', odtTextOf(template ? [template] : []) || title, lines));
}

const sourceStyle = (level: number, style: string): string =>
  `<text:index-source-styles text:outline-level="${level}"><text:index-source-style text:style-name="${style}"/></text:index-source-styles>`;

/** An index of figures or tables gathers numbered captions. Others can only be gathered by their style, as contents. */
function captionIndex(odt: Odt, name: 'lof' | 'lot', title: string): string {
  const { style, sequence, index, entry } = CAPTIONS[name];
  const captions = findAll(odt.body, 'text:p').filter((paragraph) => paragraph.attributes['text:style-name'] === style);
  const isNumbered = captions.some((caption) => findAll(caption, 'text:sequence').length > 0);
  const [entryId, captionId] = [entryStyle(odt, entry, 1), odt.ensureStyle(style, 'Caption')];
  const element = `text:${isNumbered ? index : 'table-of-content'}`;
  const [gathers, level, styles] = isNumbered
    ? [`text:caption-sequence-name="${sequence}" text:caption-sequence-format="text"`, '', '']
    : [
        'text:outline-level="1" text:use-outline-level="false" text:use-index-marks="false" text:use-index-source-styles="true"',
        ' text:outline-level="1"',
        sourceStyle(1, captionId),
      ];
  const lines = captions.map((paragraph) => lineFor(odt, { paragraph, level: 1 }, entryId));
  return [
    `<${element} text:name="${sequence} Index1"><${element}-source ${gathers}>`,
    `<text:index-title-template text:style-name="${titleStyle(odt)}">${escapeXml(title)}</text:index-title-template>`,
    `<${element}-entry-template${level} text:style-name="${entryId}">${ENTRY_LAYOUT}</${element}-entry-template>`,
    `${styles}</${element}-source>${indexBody(odt, `${sequence} Index1`, title, lines)}</${element}>`,
  ].join('');
}

function indexBody(odt: Odt, name: string, title: string, lines: readonly string[]): string {
  const heading = `<text:p text:style-name="${titleStyle(odt)}">${escapeXml(title)}</text:p>`;
  return `<text:index-body><text:index-title text:name="${name}_Head">${heading}</text:index-title>${lines.join('')}</text:index-body>`;
}

function titleStyle(odt: Odt): string {
  const type = '<style:text-properties fo:font-size="16pt" fo:font-weight="bold"/>';
  return odt.ensureStyle('Contents Heading', 'Heading', type);
}

function entryStyle(odt: Odt, name: string, level: number): string {
  const layout = `<style:paragraph-properties fo:margin-left="${(level - 1) * 14}pt" fo:margin-bottom="3pt"/>`;
  return odt.ensureStyle(name, 'Index', layout);
}

function lineFor(odt: Odt, { paragraph, number }: Heading, style: string): string {
  const text = odtTextOf([paragraph]);
  if (text === '') return '';
  const own = childAt(paragraph, 'text:bookmark-start')?.attributes['text:name'];
  const anchor = own || odt.bookmark('_Toc', nodesIn(paragraph)[0] as Element, nodesIn(paragraph).at(-1) as Element);
  const link = `<text:a xlink:type="simple" xlink:href="#${escapeXml(anchor)}">`;
  return `<text:p text:style-name="${style}">${link}${escapeXml(number ? `${number} ${text}` : text)}</text:a></text:p>`;
}
