import type { Docx } from '../../packages/docx.js';
import { setProperty } from '../../packages/docx-properties.js';
import { endSectionAt, lastSectionOf } from '../../packages/docx-sections.js';
import { settingOf } from '../../packages/docx-styles.js';
import { inAllScripts, type Odt } from '../../packages/odt.js';
import { append, firstAfter, insertBefore, remove, xmlOf } from '../../packages/xml-edits.js';
import type { Draft } from '../../run/draft.js';
import { editOffice } from '../../run/outputs/edit-output.js';
import { childAt, descendants, type Element, elementsIn, findAll } from '../../sources/markup.js';

/** Half of layout.ts's padding, in ems. */
const CELL_MARGIN = 0.5;
const CODE_SIZE = 0.88;

/** Gives the tables that fit.ts has marked their smaller type and their turned pages. */
export function fitOfficeTables(draft: Draft): Promise<void> {
  return editOffice(draft, { docx: fitInDocx, odt: fitInOdt });
}

function takeShrunk(root: Element, name: string): [table: Element, size: number][] {
  return findAll(root, 'panpress-type-size').flatMap((mark) => {
    const table = firstAfter(mark, (one) => one.name === name);
    remove(mark);
    return table ? [[table, Number(mark.attributes.value)]] : [];
  });
}

const isContent = ({ name }: Element): boolean => /^(w:(p|tbl|sdt)|text:(p|h|list|section)|table:table)$/.test(name);

function fitInDocx(docx: Docx): void {
  for (const [table, size] of docx.texts.flatMap((text) => takeShrunk(text, 'w:tbl'))) {
    let halfPoints = 0;
    for (const paragraph of findAll(table, 'w:p')) {
      halfPoints = docx.styles.halfPointsOf(paragraph) * size;
      for (const run of findAll(paragraph, 'w:r')) {
        const isCode = /^Verbatim|Tok$/.test(settingOf(run, 'w:rPr', 'w:rStyle') ?? '');
        const value = Math.floor(halfPoints * (isCode ? CODE_SIZE : 1));
        setProperty(run, `<w:sz w:val="${value}"/><w:szCs w:val="${value}"/>`);
      }
      setProperty(paragraph, `<w:rPr><w:sz w:val="${Math.floor(halfPoints)}"/></w:rPr>`);
    }
    const margin = `w:w="${Math.round(halfPoints * 10 * CELL_MARGIN)}" w:type="dxa"`;
    setProperty(table, `<w:tblCellMar><w:left ${margin}/><w:right ${margin}/></w:tblCellMar>`);
  }
  const last = lastSectionOf(docx.body);
  for (const mark of findAll(docx.body, 'panpress-turn')) {
    const before = elementsIn(mark.parent).slice(0, elementsIn(mark.parent).indexOf(mark)).findLast(isContent);
    const isOn = mark.attributes.value === 'on';
    // A section with nothing in it would be an empty page.
    if (isOn && before && !childAt(before, 'w:pPr', 'w:sectPr')) endSectionAt(docx.body, mark);
    if (!isOn) turnSection(firstAfter(mark, isContent) ? endSectionAt(docx.body, mark) : last);
    remove(mark);
  }
}

function turnSection(section: Element): void {
  const { 'w:w': width = '12240', 'w:h': height = '15840' } = childAt(section, 'w:pgSz')?.attributes ?? {};
  const [short, long] = [Number(width), Number(height)].sort((a, b) => a - b);
  setProperty(section, `<w:pgSz w:w="${long}" w:h="${short}" w:orient="landscape"/>`);
}

function fitInOdt(odt: Odt): void {
  for (const [table, size] of takeShrunk(odt.body, 'table:table')) {
    for (const element of descendants(table)) {
      if (element.name === 'table:table-cell')
        odt.vary(element, 'table-cell', { 'fo:padding': `${(5 * size).toFixed(1)}pt` });
      if (element.name !== 'text:p') continue;
      const given = odt.property(element, 'fo:font-size') ?? '';
      const points = `${((given.endsWith('pt') ? Number.parseFloat(given) : 12) * size).toFixed(1)}pt`;
      odt.vary(element, 'text', inAllScripts('font-size', points));
    }
  }
  const marks = findAll(odt.body, 'panpress-turn');
  const upright = marks.length > 0 && addTurnedPage(odt);
  for (const mark of marks) {
    const page = mark.attributes.value === 'on' ? 'Turned' : upright || '';
    if (upright && firstAfter(mark, isContent)) odt.startPageAt(insertBefore(mark, '<text:p/>')[0] as Element, page);
    remove(mark);
  }
}

/** Adds the page style "Turned", and gives the name of the one that it is a copy of. */
function addTurnedPage({ styles }: Odt): string | undefined {
  const pages = findAll(styles.parent, 'style:master-page');
  const page = pages.find(({ attributes }) => attributes['style:name'] === 'Standard') ?? pages[0];
  const layout = findAll(styles.parent, 'style:page-layout').find(
    ({ attributes }) => attributes['style:name'] === page?.attributes['style:page-layout-name'],
  );
  if (!page?.parent || !layout?.parent) return undefined;
  const copyOf = (one: Element): Element => append(one.parent as Element, xmlOf(one))[0] as Element;
  const [turnedPage, turnedLayout] = [copyOf(page), copyOf(layout)];
  turnedPage.attributes = { 'style:name': 'Turned', 'style:page-layout-name': 'Turned' };
  turnedLayout.attributes['style:name'] = 'Turned';
  const sheet = childAt(turnedLayout, 'style:page-layout-properties')?.attributes ?? {};
  const [width, height] = [sheet['fo:page-width'], sheet['fo:page-height']];
  Object.assign(sheet, { 'fo:page-width': height, 'fo:page-height': width, 'style:print-orientation': 'landscape' });
  return page.attributes['style:name'];
}
