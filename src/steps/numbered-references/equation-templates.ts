// The variables by which pandoc-crossref lays out a formula and its number.

import { words } from '../../base/json.js';
import { attr, Div, Formula, Plain, Span, Str } from '../../tree/build.js';
import type { Block, Cell, Column, Inline, Row } from '../../tree/nodes.js';
import { stringify } from '../../tree/text.js';
import { walk } from '../../tree/walk.js';
import type { Numbering } from './numbering.js';
import type { Numbered } from './targets.js';

const TEMPLATES = words('tableEqns eqnDisplayTemplate eqnInlineTemplate eqnIndexTemplate equationNumberTeX');

/** Nothing where none of them is set. */
export function templatedEquation(
  { variables }: Numbering,
  tex: string,
  { text, id }: Numbered,
): Inline | Block[] | undefined {
  if (!TEMPLATES.some((name) => variables.isOn(name))) return undefined;
  const index = variables.filled('eqnIndexTemplate', { i: [Str(text)] });
  const plain = { e: [Str(tex)], t: [Str(tex)], i: index, nmi: index, ri: [Str(text)], nmri: [Str(text)] };
  const asTex = (template: string): string =>
    stringify(walk(variables.filled(template, plain), { RawInline: ({ c }) => (c[0] === 'html' ? [] : Str(c[1])) }));
  const isTable = variables.isOn('tableEqns');
  const formula = [
    Formula(
      asTex(isTable ? 'eqnInlineTableTemplate' : 'eqnInlineTemplate'),
      isTable && variables.isOn('eqnBlockInlineMath') ? 'InlineMath' : 'DisplayMath',
    ),
  ];
  const values = { ...plain, e: formula, t: formula, i: [Formula(stringify(index))], ri: [Formula(text)] };
  if (!isTable) return Span(variables.filled('eqnDisplayTemplate', values), attr(id));
  const cellOf = (content: Inline[], side: string): Cell => [attr(), { t: side }, 1, 1, [Plain(content)]];
  const row: Row = [attr(), [cellOf(formula, 'AlignCenter'), cellOf(values.i, 'AlignRight')]];
  const columns = [0.9, 0.1].map((c): Column => [{ t: 'AlignDefault' }, { t: 'ColWidth', c }]);
  const table: Block = {
    t: 'Table',
    c: [attr(), [null, []], columns, [attr(), []], [[attr(), 0, [], [row]]], [attr(), []]],
  };
  return [Div(variables.blocks('eqnBlockTemplate', values) ?? [table], attr(id))];
}
