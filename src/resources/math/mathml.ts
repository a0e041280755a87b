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
  return (tex, displayMode) =>
    orNothing(() =>
      temml.renderToString(tex, { displayMode, throwOnError: true, wrap: 'none', macros: { ...MACROS } }),
    );
}
