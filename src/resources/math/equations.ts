// Turns LaTeX's numbered environments and `\tag` into formulas that every format can show, with the numbers as text.

import { entryOf } from '../../base/json.js';
import type { Job } from '../../plan/job.js';
import { isFixOn, usesEmbeddedTypst } from '../../plan/job-traits.js';
import { isOffice } from '../../run/outputs/office-marks.js';

const NOTHING = '\\text{\u200b}';
/** What each environment becomes inside a formula. */
const INNER: Readonly<Record<string, string>> = {
  ...{ equation: '', displaymath: '', multline: 'gathered', gather: 'gathered' },
  ...{ align: 'aligned', alignat: 'aligned', flalign: 'aligned', eqnarray: 'aligned' },
};

/** Starts the number of a formula, where the PDF will move that to the margin. */
export const NUMBER_MARK = '\u2063';

export const numberInFormula = (job: Job, shown: string): string =>
  `\\qquad \\text{${usesEmbeddedTypst(job) && isFixOn(job, 'math-shape') ? NUMBER_MARK : ''}${shown}}`;

export const TAG = /\\tag(\*?)\s*\{((?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*)\}/g;
export const LABEL = /\\label\s*\{([^}]*)\}/g;

interface TexRow {
  text: string;
  tabs: number;
}

export const isEquation = (tex = ''): boolean =>
  entryOf(INNER, /^\s*\\begin\{([a-z]+)/i.exec(tex)?.[1] ?? '') !== undefined;

/** The label of `\ref{…}` or `\eqref{…}`, where that is all of some TeX. */
export function referenceIn(tex = ''): { label: string; isBracketed: boolean } | undefined {
  const [, equation, label] = /^\s*\\(eq)?ref\{([^{}]*)\}\s*$/.exec(tex) ?? [];
  return label === undefined ? undefined : { label, isBracketed: equation !== undefined };
}

/** Parts a body at each `\\` that is inside no braces and no environment, and counts each row's `&`. */
function rowsOf(body: string): TexRow[] {
  const rows: TexRow[] = [];
  let [depth, from, tabs] = [0, 0, 0];
  for (const { 0: token, index } of body.matchAll(/\\\\(?:\[[\d.-]+[a-z]{2}\])?|\\[a-zA-Z]+|\\.|[{}&]/gs)) {
    if (token === '{' || token === '\\begin') depth++;
    if (token === '}' || token === '\\end') depth--;
    if (token === '&' && depth === 0) tabs++;
    if (!token.startsWith('\\\\') || depth !== 0) continue;
    rows.push({ text: body.slice(from, index), tabs });
    [from, tabs] = [index + token.length, 0];
  }
  return body.slice(from).trim() ? [...rows, { text: body.slice(from), tabs }] : rows;
}

export class Equations {
  /** By their labels. */
  readonly numbers = new Map<string, string>();

  private waiting: string[] = [];

  constructor(
    private readonly job: Job,
    private readonly nextNumber: (label?: string) => string,
  ) {}

  /** `counts` says whether an environment gets numbers of its own, as in LaTeX. Between dollar signs, GitHub gives it none. */
  formula(tex: string, counts: boolean): string {
    const found = /^\s*\\begin\{([a-z]+)(\*?)\}(.*)\\end\{\1\2\}\s*$/is.exec(tex);
    const [, name = 'displaymath', star, given = tex] = (found && isEquation(tex) && found) || [];
    const inner = INNER[name];
    this.waiting = [];
    let body = given.replace(/([^\\])%.*/g, '$1');
    if (name === 'alignat') body = body.replace(/^\s*\{[^}]*\}/, '');
    if (name === 'eqnarray') body = body.replace(/&([^&\n]*?)&/g, '&$1');
    const rows = inner ? rowsOf(body) : [{ text: body, tabs: 0 }];
    const mostTabs = Math.max(0, ...rows.map(({ tabs }) => tabs));
    const isCounted = counts && star === '' && name !== 'displaymath';
    const lines = rows.map(({ text, tabs }, index) => {
      const { bare, number } = this.take(text, isCounted && (name !== 'multline' || index === rows.length - 1));
      const gap = inner === 'aligned' ? '&'.repeat(mostTabs - tabs + 1) : '';
      return {
        text: number ? `${bare} ${gap} ${numberInFormula(this.job, number)}` : bare,
        lacks: number ? 0 : gap.length,
      };
    });
    const spare = lines.some(({ lacks }) => lacks === 0) ? 0 : 1;
    // LibreOffice shows a question mark for a cell that is missing, is empty, or starts with a sign.
    const filled = ({ text, lacks }: (typeof lines)[number]): string =>
      `${NOTHING}${text}${'&'.repeat(Math.max(0, lacks - spare))}`.replace(/(?<!\\)&/g, `&${NOTHING}`);
    const joined = lines
      .map((line) => (inner === 'aligned' && isOffice(this.job) ? filled(line) : line.text))
      .join(' \\\\\n');
    return inner ? `\\begin{${inner}}${joined}\\end{${inner}}` : joined;
  }

  /** A row without its label and its tag, and what is printed beside it. */
  private take(row: string, mayCount: boolean): { bare: string; number?: string } {
    // A label in a line without a number means the next one.
    this.waiting.push(...Array.from(row.matchAll(LABEL), ([, label = '']) => label));
    const [label] = this.waiting;
    const [, star, tag] = [...row.matchAll(TAG)][0] ?? [];
    const bare = row
      .replace(LABEL, '')
      .replace(TAG, '')
      .replace(/\\no(number|tag)/g, '');
    const number = tag ?? (mayCount && !/\\no(number|tag)/.test(row) ? this.nextNumber(label) : undefined);
    if (number === undefined) return { bare };
    for (const one of this.waiting.splice(0)) this.numbers.set(one, number);
    return { bare, number: star ? number : `(${number})` };
  }
}
