import { sumOf } from '../../base/collections.js';
import { entryOf } from '../../base/json.js';
import { inAllScripts, type Odt } from '../../packages/odt.js';
import { firstAfter, insertAfter, insertAt, insertBefore, remove, takeMarks } from '../../packages/xml-edits.js';
import { pointsOf, textWidthOf } from '../../resources/design/page.js';
import { childAt, closest, type Element, elementsIn, findAll } from '../../sources/markup.js';
import { type Cover, type Design, MUTED, RULE } from './design.js';
import { setUpOdtPages } from './odt-pages.js';
import { pt, restyleOdt } from './odt-styles.js';
import { scaleToFit } from './pictures.js';
import { COVER_SIZES } from './styles.js';

export function dressOdt(odt: Odt, design: Design): void {
  restyleOdt(odt, design);
  setUpOdtPages(odt, design);
  for (const table of findAll(odt.body, 'table:table')) ruleTable(odt, table, design);
  const ends = findAll(odt.body, 'panpress-code-end');
  for (const parent of new Set(ends.map((mark) => mark.parent))) setCodeApart(odt, elementsIn(parent), design);
  for (const frame of findAll(odt.body, 'draw:frame')) if (childAt(frame, 'draw:image')) fitPicture(odt, frame, design);
  dressFront(odt, design);
  const contents = findAll(odt.body, 'text:table-of-content').at(-1);
  if (contents && design.hasContentsPage && !design.chapterLevel)
    odt.startPageAt(insertAfter(contents, '<text:p/>')[0] as Element, 'Standard');
}

function ruleTable(odt: Odt, table: Element, { page }: Design): void {
  const gap = pt(page.fontSize * 0.8);
  odt.vary(table, 'table', { 'table:align': 'center', 'fo:margin-top': gap, 'fo:margin-bottom': gap });
  for (const cell of findAll(table, 'table:table-cell')) {
    const isHead = cell.parent?.parent?.name === 'table:table-header-rows';
    odt.vary(cell, 'table-cell', {
      'fo:border-bottom': isHead ? `1pt solid #${MUTED}` : `0.5pt solid #${RULE}`,
      'fo:padding': '4.5pt',
      'style:vertical-align': isHead ? 'bottom' : 'top',
    });
  }
}

function setCodeApart(odt: Odt, siblings: readonly Element[], { page }: Design): void {
  let lines: Element[] = [];
  for (const [index, sibling] of siblings.entries()) {
    const isCode = (one: Element | undefined): boolean => one?.name === 'text:p' && odt.isCode(one);
    if (sibling.name === 'panpress-code-end' && lines[0]) {
      odt.vary(lines[0], 'paragraph', { 'fo:margin-top': pt(page.fontSize * 0.6) });
      odt.vary(lines.at(-1) as Element, 'paragraph', { 'fo:margin-bottom': pt(page.fontSize * 0.8) });
      // The shade would run on into a block that follows at once.
      if (isCode(siblings[index + 1]))
        odt.vary(insertBefore(sibling, '<text:p/>')[0] as Element, 'paragraph', { 'fo:line-height': '1pt' });
    }
    if (sibling.name === 'panpress-code-end') remove(sibling);
    if (isCode(sibling)) lines.push(sibling);
    else lines = [];
  }
}

/** The width of the cell that something stands in, in points. */
function roomAround(odt: Odt, element: Element, otherwise: number): number {
  const cell = closest(element, 'table:table-cell');
  const table = cell && closest(cell, 'table:table');
  if (!cell || !table) return otherwise;
  const numberIn = (one: Element, name: string): number => Number.parseFloat(odt.property(one, name) ?? '');
  const shares = elementsIn(table, 'table:table-column').map(
    (column) => numberIn(column, 'style:rel-column-width') || 1,
  );
  const spans = elementsIn(cell.parent).map(({ attributes }) =>
    Number(attributes['table:number-columns-spanned'] ?? 1),
  );
  const index = elementsIn(cell.parent).indexOf(cell);
  const first = sumOf(spans.slice(0, index));
  const width = (roomAround(odt, table, otherwise) * (numberIn(table, 'style:rel-width') || 100)) / 100;
  return Math.max(10, (width * sumOf(shares.slice(first, first + (spans[index] ?? 1)))) / sumOf(shares) - 10);
}

function resize({ attributes }: Element, scaleOf: (width: number, height: number) => number): void {
  const [width, height] = [pointsOf(attributes['svg:width']), pointsOf(attributes['svg:height'])];
  const scale = width && height ? scaleOf(width, height) : 1;
  if (width && height && scale !== 1)
    Object.assign(attributes, { 'svg:width': pt(width * scale), 'svg:height': pt(height * scale) });
}

function fitPicture(odt: Odt, frame: Element, { page }: Design): void {
  const room = roomAround(odt, frame, textWidthOf(page)) - (closest(frame, 'text:list') ? 36 : 0);
  resize(frame, (width, height) => scaleToFit(width, height, room, page));
}

function dressFront(odt: Odt, design: Design): void {
  const blocks = elementsIn(childAt(odt.body, 'office:body', 'office:text'));
  const end = blocks.findIndex((block) => !entryOf(COVER_SIZES, odt.styleNameOf(block) ?? ''));
  const front = end < 0 ? blocks : blocks.slice(0, end);
  const [logo] = takeMarks(odt.body, 'logo').keys();
  remove(logo);
  if (logo && design.logoHeight) {
    insertAt(childAt(odt.body, 'office:body', 'office:text'), 0, [logo]);
    for (const frame of findAll(logo, 'draw:frame'))
      resize(frame, (_, height) => (design.logoHeight ?? height) / height);
  }
  const last = front.at(-1);
  if (!last) return;
  if (design.cover) makeCover(odt, front, logo, design, design.cover);
  else {
    const rule = { 'fo:border-bottom': `1pt solid #${RULE}`, 'fo:padding-bottom': '9pt' };
    odt.vary(last, 'paragraph', { ...rule, 'fo:margin-bottom': pt(1.4 * design.page.fontSize) });
  }
}

function makeCover(odt: Odt, front: Element[], logo: Element | undefined, { page }: Design, cover: Cover): void {
  const last = front.at(-1) as Element;
  for (const paragraph of front) {
    const scale = COVER_SIZES[odt.styleNameOf(paragraph) ?? ''] ?? 1;
    odt.vary(paragraph, 'text', {
      ...inAllScripts('font-size', pt(scale * page.fontSize)),
      ...(cover.ink && { 'fo:color': `#${cover.ink}` }),
    });
    odt.vary(paragraph, 'paragraph', { 'fo:margin-top': pt(page.fontSize) });
  }
  const [start, top] = insertBefore(front[0] as Element, '<text:p/><text:p/>') as [Element, Element];
  odt.startPageAt(start, 'Cover');
  odt.vary(top, 'paragraph', {
    'fo:margin-top': pt(page.height * 0.2),
    'fo:margin-bottom': '12pt',
    ...(cover.ruleHeight > 0 && { 'fo:border-bottom': `${pt(cover.ruleHeight)} solid #${cover.ruleColour}` }),
  });
  if (logo) {
    insertAt(last.parent, (last.parent?.children.indexOf(last) ?? 0) + 1, [logo]);
    odt.vary(logo, 'paragraph', { 'fo:margin-top': pt(page.height * 0.15) });
    for (const frame of findAll(logo, 'draw:frame')) resize(frame, (width) => cover.logoWidth / width);
  }
  const next = firstAfter(logo ?? last, ({ name }) => name !== '');
  if (!next) return;
  const opening = /^text:[ph]$/.test(next.name) ? next : (insertBefore(next, '<text:p/>')[0] as Element);
  if (!cover.isCounted) odt.vary(opening, 'paragraph', { 'style:page-number': '1' });
  odt.startPageAt(opening, 'Standard');
}
