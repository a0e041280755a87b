// A whole formula as Typst: its lines, its numbers, and its description for those who cannot see it.

import { remove } from '../../packages/xml-edits.js';
import { NUMBER_MARK } from '../../resources/math/equations.js';
import { typstString } from '../../resources/math/in-typst.js';
import type { Element } from '../../sources/markup.js';
import { elementsIn, findAll, parseTree, textIn } from '../../sources/markup.js';
import { argumentOf, inRow, NOTHING_SHOWN, typstOf } from './to-typst.js';

/** Only an equation that Typst aligns by itself has the spacing of one line across its columns. */
function linesOf(math: Element): Element[][] {
  let table: Element | undefined = math;
  while (table && /^(math|mrow)$/.test(table.name) && elementsIn(table).length === 1) [table] = elementsIn(table);
  const isAligned = table?.name === 'mtable' && table.attributes.displaystyle === 'true';
  return isAligned ? elementsIn(table).map((row) => elementsIn(row)) : [[math]];
}

/** Takes a number out of its line, with the gap before it. */
function takeNumber(cells: readonly Element[]): string | undefined {
  const mark = cells.flatMap((cell) => findAll(cell, 'mtext')).find((one) => textIn(one).startsWith(NUMBER_MARK));
  const gap = mark && elementsIn(mark.parent)[elementsIn(mark.parent).indexOf(mark) - 1];
  for (const one of [mark, gap?.name === 'mspace' ? gap : undefined]) remove(one);
  return mark && typstString(textIn(mark).slice(1));
}

export function formulaInTypst(mathml: string, isDisplayed: boolean): string {
  const [math] = elementsIn(parseTree(mathml, 'xhtml', false)) as [Element];
  if (!isDisplayed) return `$${argumentOf(math)}$`;
  const rows = linesOf(math);
  const numbers = rows.map(takeNumber);
  const columns = Math.max(...rows.map((cells) => cells.findLastIndex((cell) => typstOf(cell) !== '') + 1), 1);
  // After a point of alignment, a sign has something on its left. Pairs of columns stand apart.
  const cellOf = (cell: Element, at: number): string =>
    inRow([at % 2 ? NOTHING_SHOWN : at > 0 ? '#h(2em);' : '', typstOf(cell) || NOTHING_SHOWN]);
  const lines = rows.map((cells) => cells.slice(0, columns).map(cellOf));
  const block = (texts: readonly string[]): string => `$ ${texts.join(' \\ ')} $`;
  if (!numbers.some(Boolean)) return `#panpress-display(${block(lines.map((cells) => cells.join('&')))});`;
  // Each number stands in a line of the same height as its own.
  const strut = 'class("normal",std.hide(\\())#h(-0.389em);';
  const formula = lines.map((cells) => inRow([cells.join('&'), strut]));
  const margin = lines.map((cells, at) => `std.hide(${inRow([...cells, strut])})${numbers[at] ?? ''}&`);
  const widest = numbers.reduce((one = '', other = '') => (other.length > one.length ? other : one));
  return `#panpress-display(${block(formula)},numbers:${block(margin)},widest:${widest});`;
}
