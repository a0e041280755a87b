import { filled, type TextEdit } from '../../sources/edited-text.js';
import { texEnvironmentsIn } from '../../sources/markdown/github-signs.js';
import type { MarkdownOutline } from '../../sources/markdown/outline.js';

/** `C:\Users`, `%TEMP%\x`, `..\src\x`, and `src\main\x.c`. An escape before one, as in `\\server`, is opaque here. */
const WINDOWS_PATH =
  /(?:(?<!\w)[A-Za-z]:|%\w+%|(?<![\w.])\.\.?|\bHK[A-Z_]+|\b\w+(?=(?:\\\w+){1,20}\.\w{1,4}\b))(?:\\[\w.$()-]+(?: [\w.()-]+(?=\\))*){1,40}(?![\w{])/g;
const SHELL_VARIABLES = /\$(?=\{?[A-Z_][A-Z\d_]+\}?[^\s$]*\$\{?[A-Z_][A-Z\d_])/g;

/** Keeps the words that pandoc's Markdown would take for TeX. `fault` is for where an edit cannot be made. */
export function editsForPandoc(outline: MarkdownOutline): (TextEdit & { fault: string })[] {
  if (!/[\\$]/.test(outline.prose)) return [];
  const prose = filled(outline.prose, texEnvironmentsIn(outline));
  const backslashes = [...prose.matchAll(WINDOWS_PATH)]
    .filter(({ 0: written }) => !written.startsWith('.\\') || /\\.*[\\.]/.test(written))
    .flatMap(({ 0: written, index }) => Array.from(written.matchAll(/\\/g), (match) => index + match.index));
  const dollars = Array.from(prose.matchAll(SHELL_VARIABLES), ({ index }) => index);
  const escaped = (offsets: number[], fault: string): (TextEdit & { fault: string })[] =>
    offsets.map((start) => ({ start, end: start, text: '\\', fault }));
  return [
    ...escaped(backslashes, 'this path is TeX, and most formats leave it out. Put it in backticks'),
    ...escaped(dollars, 'the text between these dollar signs is a formula. Put it in backticks'),
  ];
}
