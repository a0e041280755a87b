import { sumOf } from '../../base/collections.js';
import { entryOf } from '../../base/json.js';
import { textsOfDocx, unseenParagraph } from '../../packages/docx.js';
import { setProperty } from '../../packages/docx-properties.js';
import { endSectionAt } from '../../packages/docx-sections.js';
import { DocxStyles, setStyle, settingOf } from '../../packages/docx-styles.js';
import {
  append,
  firstAfter,
  following,
  insertAfter,
  insertAt,
  insertBefore,
  remove,
  takeMarks,
} from '../../packages/xml-edits.js';
import { textWidthOf } from '../../resources/design/page.js';
import type { Draft } from '../../run/draft.js';
import { editOutput } from '../../run/outputs/edit-output.js';
import { childAt, closest, descendants, type Element, elementsIn, findAll } from '../../sources/markup.js';
import { type Cover, type Design, RULE } from './design.js';
import { setUpPages } from './docx-pages.js';
import { border, restyleDocx, sizeOf, twips } from './docx-styles.js';
import { scaleToFit } from './pictures.js';
import { COVER_SIZES } from './styles.js';

const EMU_A_POINT = 12_700;
/** Pandoc has shrunk wider pictures to this, the text of its own page, in points. */
const PANDOCS_WIDTH = 420;

export function dressDocx(draft: Draft, design: Design): Promise<void> {
  return editOutput(draft, async (archive) => {
    const { header: _header, footer: _footer, firstFooter: _firstFooter, ...look } = design;
    await archive.changeAlike('word/styles.xml', look, (styles) => restyleDocx(new DocxStyles(styles), look));
    const texts = await textsOfDocx(archive);
    const body = texts[0] as Element;
    await setUpPages(body, design, archive);
    for (const table of texts.flatMap((text) => findAll(text, 'w:tbl'))) dressTable(table, design);
    for (const picture of findAll(body, 'wp:inline')) fitPicture(picture, design);
    setCodeApart(body);
    dressFront(body, design);
    const contents = elementsIn(childAt(body, 'w:body'), 'w:sdt').at(-1);
    if (contents && design.hasContentsPage) startPageAfter(contents);
  });
}

const styleOf = (paragraph: Element): string => settingOf(paragraph, 'w:pPr', 'w:pStyle') ?? '';
const isBlock = ({ name }: Element): boolean => /^w:(p|tbl|sdt|sectPr)$/.test(name);

function dressTable(table: Element, { page }: Design): void {
  // A figure of several blocks is a table too, in a style of its own.
  if (settingOf(table, 'w:tblPr', 'w:tblStyle') !== 'Table') return;
  setProperty(table, '<w:jc w:val="center"/>');
  const columns = elementsIn(childAt(table, 'w:tblGrid'));
  const total = sumOf(columns, ({ attributes }) => Number(attributes['w:w']));
  const { 'w:type': unit, 'w:w': share } = childAt(table, 'w:tblPr', 'w:tblW')?.attributes ?? {};
  const width = twips(roomAround(table, textWidthOf(page))) * (unit === 'pct' ? Number(share) / 5000 : 1);
  for (const { attributes } of total > 0 && width > 0 ? columns : [])
    attributes['w:w'] = String(Math.round((Number(attributes['w:w']) / total) * width));
  const rows = elementsIn(table, 'w:tr');
  // Old releases do not repeat the head.
  if (rows[0] && childAt(table, 'w:tblPr', 'w:tblLook')?.attributes['w:firstRow'] === '1')
    setProperty(rows[0], '<w:tblHeader/>');
  for (const paragraph of findAll(table, 'w:p'))
    if (/^(Compact|BodyText|FirstParagraph|)$/.test(styleOf(paragraph))) setStyle(paragraph, 'TableText');
  const next = firstAfter(table, isBlock);
  if (next?.name === 'w:tbl') insertAfter(table, '<w:p/>');
  else if (next?.name === 'w:p' && /^(Compact|BodyText|FirstParagraph)$/.test(styleOf(next)))
    setProperty(next, `<w:spacing w:before="${twips(page.fontSize)}"/>`);
}

/** The shade of one block would run on into the next. */
function setCodeApart(body: Element): void {
  const blocks = elementsIn(childAt(body, 'w:body')).filter(isBlock);
  for (const [index, block] of blocks.entries()) {
    if (index > 0 && [block, blocks[index - 1] as Element].every((one) => styleOf(one) === 'SourceCode'))
      insertBefore(block, unseenParagraph());
  }
}

/** The width of the cell that something stands in, in points. */
function roomAround(element: Element, otherwise: number): number {
  const cell = closest(element, 'w:tc');
  if (!cell) return otherwise;
  const spans = elementsIn(cell.parent, 'w:tc').map((one) => Number(settingOf(one, 'w:tcPr', 'w:gridSpan') ?? 1));
  const index = elementsIn(cell.parent, 'w:tc').indexOf(cell);
  const first = sumOf(spans.slice(0, index));
  const columns = elementsIn(childAt(cell.parent?.parent, 'w:tblGrid')).slice(first, first + (spans[index] ?? 1));
  const width = sumOf(columns, ({ attributes }) => Number(attributes['w:w']) / 20);
  return width > 20 ? width - 10 : otherwise;
}

function sizesOf(picture: Element): Element[] {
  return descendants(picture).filter(({ name, attributes }) => /^(wp:extent|a:ext)$/.test(name) && attributes.cx);
}

function resize(picture: Element, scaleOf: (width: number, height: number) => number): void {
  const { cx, cy } = sizesOf(picture)[0]?.attributes ?? {};
  const scale = scaleOf(Number(cx) / EMU_A_POINT, Number(cy) / EMU_A_POINT);
  if (scale === 1 || !Number.isFinite(scale)) return;
  const size = { cx: String(Math.round(Number(cx) * scale)), cy: String(Math.round(Number(cy) * scale)) };
  for (const { attributes } of sizesOf(picture)) Object.assign(attributes, size);
}

function fitPicture(picture: Element, { page }: Design): void {
  // LibreOffice would keep a distance of its own.
  Object.assign(picture.attributes, { distL: '0', distR: '0' });
  const isInList = childAt(closest(picture, 'w:p'), 'w:pPr', 'w:numPr') !== undefined;
  const room = roomAround(picture, textWidthOf(page)) - (isInList ? 36 : 0);
  resize(picture, (width, height) => {
    const grown = Math.abs(width - PANDOCS_WIDTH) < 0.5 ? textWidthOf(page) / width : 1;
    return grown * scaleToFit(width * grown, height * grown, room, page);
  });
}

function dressFront(body: Element, design: Design): void {
  const blocks = elementsIn(childAt(body, 'w:body')).filter(isBlock);
  const end = blocks.findIndex((block) => !entryOf(COVER_SIZES, styleOf(block)));
  const front = blocks.slice(0, end);
  const [logo] = takeMarks(body, 'logo').keys();
  remove(logo);
  if (logo && design.logoHeight) {
    insertAt(childAt(body, 'w:body'), 0, [logo]);
    resize(logo, (_, height) => (design.logoHeight ?? height) / height);
  }
  const last = front.at(-1);
  if (!last) return;
  if (design.cover) makeCover(body, front, logo, design, design.cover);
  else {
    const rule = `<w:pBdr>${border('bottom', 1, RULE, 9)}</w:pBdr>`;
    const twin = front.filter((paragraph) => styleOf(paragraph) === styleOf(last)).length > 1;
    const spacing = `<w:spacing${twin ? '' : ' w:before="60"'} w:after="${twips(1.4 * design.page.fontSize)}"/>`;
    setProperty(last, rule + spacing);
  }
}

function makeCover(body: Element, front: Element[], logo: Element | undefined, { page }: Design, cover: Cover): void {
  const [first, last] = [front[0] as Element, front.at(-1) as Element];
  for (const paragraph of front) {
    const scale = COVER_SIZES[styleOf(paragraph)] ?? 1;
    const ink = cover.ink ? `<w:color w:val="${cover.ink}"/>` : '';
    for (const run of findAll(paragraph, 'w:r')) setProperty(run, ink + sizeOf(scale * page.fontSize));
    setProperty(paragraph, `<w:spacing w:before="${twips(page.fontSize)}"/>`);
  }
  const rule = cover.ruleHeight > 0 ? `<w:pBdr>${border('bottom', cover.ruleHeight, cover.ruleColour)}</w:pBdr>` : '';
  const drop = `<w:spacing w:before="0" w:after="240" w:line="${twips(page.height * 0.22)}" w:lineRule="exact"/>`;
  const [top] = insertBefore(first, `<w:p><w:pPr>${rule}${drop}</w:pPr></w:p>`) as [Element];
  if (cover.fill) {
    const place = ['horizontal', 'vertical'].map((way) => `mso-position-${way}-relative:page`).join(';');
    const style = `position:absolute;margin-left:0;margin-top:0;width:${Math.ceil(page.width)}pt;height:${Math.ceil(page.height)}pt;z-index:-1;${place}`;
    append(top, `<w:r><w:pict><v:rect style="${style}" fillcolor="#${cover.fill}" stroked="f"/></w:pict></w:r>`);
  }
  if (logo) {
    insertAt(last.parent, (last.parent?.children.indexOf(last) ?? 0) + 1, [logo]);
    setProperty(logo, `<w:spacing w:before="${twips(page.height * 0.15)}"/>`);
    resize(logo, (width) => cover.logoWidth / width);
  }
  const next = findAll(body, 'w:sectPr')[0] as Element;
  const section = endSectionAt(body, following(logo ?? last)[0] as Element);
  for (const part of elementsIn(section)) if (/Reference$|cols$/.test(part.name)) remove(part);
  if (!cover.isCounted) Object.assign(childAt(next, 'w:pgNumType')?.attributes ?? {}, { 'w:start': '1' });
}

function startPageAfter(block: Element): void {
  const next = firstAfter(block, isBlock);
  if (next?.name === 'w:p') setProperty(next, '<w:pageBreakBefore/>');
  else if (next?.name === 'w:tbl') insertAfter(block, '<w:p><w:r><w:br w:type="page"/></w:r></w:p>');
}
