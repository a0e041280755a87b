// Numbers `$$ … $$ {#eq:id}`, and LaTeX's own environments in the same count.

import { isAtLeast } from '../../formats/version-order.js';
import { Equations, isEquation, LABEL, numberInFormula, TAG } from '../../resources/math/equations.js';
import { type Attributed, idOf } from '../../tree/attributes.js';
import { attr, Div, enclosed, Formula, Para, RawBlock, RawInline, Span, Str } from '../../tree/build.js';
import type { Block, Inline, TreeNode } from '../../tree/nodes.js';
import { isSpace, rawTexOf, type TextBlock } from '../../tree/text.js';
import { templatedEquation } from './equation-templates.js';
import { latexLabel } from './fields.js';
import type { Numbering } from './numbering.js';

const cell = (share: number): string =>
  `<w:tc><w:tcPr><w:tcW w:w="${share}" w:type="pct"/><w:vAlign w:val="center"/></w:tcPr>`;
const WORD_ROW = `<w:tbl><w:tblPr><w:tblW w:w="5000" w:type="pct"/><w:tblLayout w:type="fixed"/></w:tblPr><w:tblGrid><w:gridCol w:w="1080"/><w:gridCol w:w="6840"/><w:gridCol w:w="1080"/></w:tblGrid><w:tr>${cell(600)}<w:p/></w:tc>${cell(3800)}`;

const displayedIn = (node?: Inline): string | undefined =>
  node?.t === 'Math' && node.c[0].t === 'DisplayMath' ? node.c[1] : undefined;
const onSide = (align: string, inlines: Inline[]): Block => Div([Para(inlines)], attr('', [], { align }));

/** A theorem's emphasis, or a group in braces, is parted around the equations in it. */
function withEquationsOutside(inline: Inline): Inline[] {
  const isNumbered = (one: Inline): boolean => isEquation(rawTexOf(one)) || /\\label\b/.test(displayedIn(one) ?? '');
  if (inline.t !== 'Emph' && inline.t !== 'Strong' && (inline.t !== 'Span' || idOf(inline) !== '')) return [inline];
  const inside = (inline.t === 'Span' ? inline.c[1] : inline.c).flatMap(withEquationsOutside);
  const at = inside.findIndex(isNumbered);
  if (at < 0) return [inline];
  const part = (c: Inline[]): Inline[] =>
    c.length === 0 ? [] : withEquationsOutside(inline.t === 'Span' ? Span(c, inline.c[0]) : { t: inline.t, c });
  return [...part(inside.slice(0, at)), ...inside.slice(at, at + 1), ...part(inside.slice(at + 1))];
}

/** A formula that is to be numbered, the index of the last inline that it takes, and what is left of that. */
interface Labelled {
  tex: string;
  id: string;
  owner?: Attributed;
  last: number;
  rest?: string;
}

export class Formulas {
  private readonly equations: Equations;

  constructor(private readonly numbering: Numbering) {
    this.equations = new Equations(numbering.draft.job, (label) => {
      const target = numbering.targets.add('eq', label ?? '');
      return Object.assign(target, { isLatexLabel: numbering.isLatex, id: label }).text;
    });
  }

  /** An environment as a formula. Nothing for other nodes, and where LaTeX takes it as it is. */
  environment(node: TreeNode): Inline | undefined {
    const tex = node.t === 'Math' ? node.c[1] : rawTexOf(node);
    if (!tex || !isEquation(tex)) return undefined;
    const formula = this.equations.formula(tex, node.t !== 'Math' || tex.includes('\\label'));
    const labels = [...tex.matchAll(LABEL)].map(([, label = '']) => label);
    for (const [label, text] of this.equations.numbers)
      if (!this.numbering.targets.byLabel.has(label))
        this.numbering.targets.keep({ text, isCustom: true }, 'eq', label);
    return this.numbering.isLatex ? undefined : labels.reduce((inner, id) => Span([inner], attr(id)), Formula(formula));
  }

  paragraph(given: TextBlock): Block[] {
    const block = { t: given.t, c: given.c.flatMap(withEquationsOutside) };
    const blocks: Block[] = [];
    let [run, isChanged]: [Inline[], boolean] = [[], false];
    const endRun = (): void => {
      const start = run.findIndex((one) => !isSpace(one));
      if (start >= 0) blocks.push({ t: block.t, c: run.slice(start) });
      run = [];
    };
    for (let index = 0; index < block.c.length; index++) {
      const inline = block.c[index] as Inline;
      const labelled = this.labelledAt(block.c, index);
      const made = labelled ? this.numbered(labelled) : this.environment(inline);
      if (Array.isArray(made)) {
        endRun();
        blocks.push(...made);
      } else run.push(made ?? inline);
      if (labelled?.rest) run.push(Str(labelled.rest));
      index = labelled?.last ?? index;
      isChanged ||= made !== undefined;
    }
    endRun();
    return isChanged ? blocks : [given];
  }

  private labelledAt(inlines: readonly Inline[], index: number): Labelled | undefined {
    const inline = inlines[index];
    if (inline?.t === 'Span' && idOf(inline).startsWith('eq:') && inline.c[1].length === 1) {
      const tex = displayedIn(inline.c[1][0]);
      return tex === undefined ? undefined : { tex, id: idOf(inline), owner: inline, last: index };
    }
    // One that is alone on its line has its number at the margin, and in Word as a field.
    const [, body] = /^\s*\\begin\{equation\}(.*)\\end\{equation\}\s*$/s.exec(rawTexOf(inline) ?? '') ?? [];
    const labels = [...(body ?? '').matchAll(LABEL)];
    if (body !== undefined && !this.numbering.isLatex && labels.length < 2 && !/\\no(number|tag)/.test(body))
      return { tex: body, id: labels[0]?.[1] ?? '', last: index };
    const tex = displayedIn(inline);
    if (tex === undefined) return undefined;
    const last = index + (isSpace(inlines[index + 1]) ? 2 : 1);
    const next = inlines[last];
    const [, id, rest] = /^\{#(eq:[^{}]+)\}(.*)/.exec(next?.t === 'Str' ? next.c : '') ?? [];
    if (id) return { tex, id, last, rest };
    const [label, other] = Array.from(tex.matchAll(LABEL), ([, name]) => name);
    if (label && !other && !isEquation(tex)) return { tex, id: label, last: index };
    return this.numbering.variables.isOn('autoEqnLabels') && !isEquation(tex)
      ? { tex, id: '', last: index }
      : undefined;
  }

  /** An inline, or the blocks that stand between the halves of its paragraph. A field cannot be part of a formula. */
  private numbered({ tex: written, id, owner }: Labelled): Inline | Block[] {
    const { numbering } = this;
    const { targets, writer } = numbering;
    const tag = [...written.matchAll(TAG)][0]?.[2];
    const tex = this.equations.formula(written.replace(TAG, ''), false);
    const target = tag ? targets.keep({ text: tag, own: tag, isCustom: true }, 'eq', id) : targets.add('eq', id, owner);
    if (numbering.isLatex) {
      target.isLatexLabel = id !== '';
      const forced = numbering.isAsLatexCounts(target) ? '' : `\\tag{${target.text}}`;
      const step = forced && !tag ? '\\stepcounter{equation}' : '';
      return RawInline(
        'latex',
        `${step}\\begin{equation}${id && `\\label{${latexLabel(id)}}`}${forced}{${tex}}\\end{equation}`,
      );
    }
    const templated = templatedEquation(numbering, tex, target);
    if (templated) return templated;
    if (writer !== 'odt' && !(writer === 'docx' && isAtLeast(numbering.draft.engine.version, '2.12')))
      return Span([Formula(`${tex} ${numberInFormula(numbering.draft.job, `(${target.text})`)}`)], attr(id));
    const number = Span([Str('('), ...numbering.fields.number(target), Str(')')], attr(id));
    if (writer === 'odt')
      return [onSide('center', [Formula(`\\displaystyle ${tex}`, 'InlineMath'), Str('\u2003\u2003'), number])];
    const cells = [Para([Formula(tex)]), RawBlock('openxml', `</w:tc>${cell(600)}`), onSide('right', [number])];
    return enclosed('openxml', WORD_ROW, cells, '</w:tc></w:tr></w:tbl>');
  }
}
