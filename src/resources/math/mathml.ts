// Temml reads more of LaTeX's mathematics than pandoc does, and keeps its spacing, its sizes and its limits.

import { words } from '../../base/json.js';
import { orNothing } from '../../base/or-nothing.js';

/** Commands of common packages that it lacks, or that mean nothing outside LaTeX. */
const MACROS: Readonly<Record<string, string>> = {
  ...Object.fromEntries(
    words('qedhere nonumber notag allowdisplaybreaks displaybreak protect xspace hfill').map((name) => [
      `\\${name}`,
      '',
    ]),
  ),
  ...Object.fromEntries(words('mbox textsc textsl textup textmd').map((name) => [`\\${name}`, '\\text{#1}'])),
  ...Object.fromEntries(words('mathds mathbbm').map((name) => [`\\${name}`, '\\mathbb{#1}'])),
  ...Object.fromEntries(words('ensuremath lefteqn shoveleft shoveright').map((name) => [`\\${name}`, '{#1}'])),
  ...Object.fromEntries(words('label vspace').map((name) => [`\\${name}`, '\\@firstoftwo{}{#1}'])),
  ...Object.fromEntries(words('nicefrac sfrac').map((name) => [`\\${name}`, '{}^{#1}\\!/_{\\!#2}'])),
  '\\emph': '\\textit{#1}',
  '\\vdotswithin': '\\@firstoftwo{\\;\\;\\vdots}{#1}',
  '\\mathlarger': '{#1}',
  '\\boldmath': '',
};

/** Gives a function that reads a formula, or gives nothing where it has an error. */
export async function mathReader(): Promise<(tex: string, isDisplayed: boolean) => string | undefined> {
  const { default: temml } = await import('temml');
  const read = (tex: string, displayMode: boolean): string | undefined =>
    orNothing(() =>
      temml.renderToString(tex, { displayMode, throwOnError: true, wrap: 'none', macros: { ...MACROS } }),
    );
  return (tex, isDisplayed) => read(tex, isDisplayed) ?? read(simplified(tex), isDisplayed);
}

/** Without what LaTeX allows beyond that: the position and the fillers of an array, and dollar signs in its cells. */
const simplified = (tex: string): string =>
  tex
    .replace(/\\(tiny|scriptsize|footnotesize|small|normalsize)\b/g, '')
    .replace(
      /\\multicolumn\{(\d+)\}\{[^{}]*\}(\{(?:[^{}]|\{[^{}]*\})*\})/g,
      (_, count: string, cell: string) => cell + '&'.repeat(Number(count) - 1),
    )
    .replace(/(?<=\\begin\{(?:array|aligned|gathered|alignedat)\})\s*\[[tbc]\]/g, '')
    .replace(/(?<=\\begin\{array\}\s*)\{((?:[^{}]|\{[^{}]*\})*)\}/g, (_, columns: string) => {
      const plain = columns.replace(/\*\{(\d+)\}\{([^{}]*)\}/g, (__, count: string, one: string) =>
        one.repeat(Number(count)),
      );
      return `{${plain.replace(/[@!<>]\{[^{}]*\}/g, '').replace(/[pmb]\{[^{}]*\}/g, 'l')}}`;
    })
    .replace(/(\\(?:text\w*|mbox)\s*\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\}|\\.)|\$/g, '$1');
