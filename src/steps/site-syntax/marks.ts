import { lineStartAt, marginAt } from '../../sources/markdown/outline.js';
import { SECTION_MARK } from '../shared/section-mark.js';

/** The heading that stands for the start or the end of a section. `names` are as sections.lua takes them. */
export function markOf(names: readonly string[], title = ''): string {
  // The closing `#` keeps braces at the title's end from being read as attributes.
  return `### ${[SECTION_MARK, ...names].join('/')} ${title.replace(/\{/g, '\\{')}`.trimEnd();
}

/** The break that a heading needs before it at this offset: pandoc's Markdown takes none right below a paragraph. */
export function gapBefore(text: string, offset: number): string {
  const lineStart = lineStartAt(text, offset);
  const followsText = lineStart > 0 && /[^\s>]/.test(text.slice(lineStartAt(text, lineStart - 1), lineStart));
  return followsText && /^[\s>]*$/.test(text.slice(lineStart, offset)) ? `\n${marginAt(text, offset)}` : '';
}
