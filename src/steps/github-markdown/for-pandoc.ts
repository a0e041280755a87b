import { type Extent, filled, insertion, type TextEdit } from '../../sources/edited-text.js';
import { texEnvironmentsIn } from '../../sources/markdown/github-signs.js';
import { blocksOfKind, type MarkdownOutline, marginAt } from '../../sources/markdown/outline.js';

/** What a Windows path starts with. The two backslashes of `\\server` are an escape, and so opaque here. */
const PATH_START = [
  String.raw`(?<!\w)[A-Za-z]:|%\w+%|(?<![\w.])\.\.?`,
  // `DOMAIN\user`, `HKLM\Software`
  String.raw`(?<![\w\\])[A-Z][A-Z_]{2,}`,
  String.raw`(?<=\u{fffc}{2})[\w.-]+`,
  // `src\main.c`, `src\main\java`
  String.raw`(?<![\w\\])\w+(?=\\\w+(?:\\\w|\.\w{1,4}\b))`,
].join('|');
const WINDOWS_PATH = new RegExp(
  String.raw`(?:${PATH_START})(?:\\[\w.$\(\)\-]+(?: [\w.\(\)\-]+(?=\\))*){1,40}(?![\w\{])`,
  'gu',
);
const SHELL_VARIABLES = /\$(?=\{?[A-Z_][A-Z\d_]+\}?[^\s$]*\$\{?[A-Z_][A-Z\d_])/g;

/** Keeps the words that pandoc's Markdown would take for TeX, and the code that it would take for words. `fault` is for where an edit cannot be made. */
export function editsForPandoc(outline: MarkdownOutline): (TextEdit & { fault: string })[] {
  const { text } = outline;
  // One that is never closed may be a heading's underline.
  const isClosed = ({ start, end }: Extent): boolean => /\n[ \t>]*~~~+\s*$/.test(text.slice(start, end));
  const fault = 'this code is prose. Put a blank line before it';
  const fences = blocksOfKind(outline, 'fence')
    .filter((fence) => fence.interrupts && text[fence.start] === '~' && isClosed(fence))
    .map(({ start }) => ({ ...insertion(start, `\n${marginAt(text, start)}`), fault }));
  if (!/[\\$]/.test(outline.running)) return fences;
  const prose = filled(outline.running, texEnvironmentsIn(outline));
  const backslashes = [...prose.matchAll(WINDOWS_PATH)]
    .filter(({ 0: written }) => !written.startsWith('.\\') || /\\.*[\\.]/.test(written))
    .flatMap(({ 0: written, index }) => Array.from(written.matchAll(/\\/g), (match) => index + match.index));
  const dollars = Array.from(prose.matchAll(SHELL_VARIABLES), ({ index }) => index);
  const escaped = (offsets: number[], fault: string): (TextEdit & { fault: string })[] =>
    offsets.map((start) => ({ ...insertion(start, '\\'), fault }));
  return [
    ...fences,
    ...escaped(backslashes, 'this path is TeX, and most formats leave it out. Put it in backticks'),
    ...escaped(dollars, 'the text between these dollar signs is a formula. Put it in backticks'),
  ];
}
