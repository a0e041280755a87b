import { rewritten } from '../../../sources/components/rewrite.js';
import { type ComponentPage, linkOf } from '../../../sources/components/shapes.js';
import type { TextEdit } from '../../../sources/edited-text.js';
import type { MarkdownOutline } from '../../../sources/markdown/outline.js';
import { textAt } from '../../settings-file.js';

/** A link may name a label of any page, and one with no words takes the title of what it leads to. */
function linkTo(words: string, address: string, page: ComponentPage): string | undefined {
  const [, file = '', name = ''] = /^(?:project:)?([^#]*)#?(.*)$/.exec(address) ?? [];
  const label = /^\w+:\/\//.test(address) ? undefined : page.label(name || file);
  if (label && (!file || !name)) return linkOf(words.replace(/\s*(%s|\{number\})/, '') || label.title, label.url);
  if (words) return undefined;
  return linkOf(label?.title ?? (name || (file && page.page(file)?.title) || address), address);
}

export const mystMarks = (outline: MarkdownOutline, page: ComponentPage): TextEdit[] => [
  ...rewritten(outline, /^(%.*|\+\+\+.*)$/gm, () => ''),
  ...rewritten(outline, /\{\{ *(\w+) *\}\}/g, ([, name = '']) => textAt(page.variables(), name)),
  ...rewritten(outline, /(?<![!\\])\[([^[\]\n]*)\]\(([^\s()]+)\)/g, ([, words = '', to = '']) =>
    linkTo(words, to, page),
  ),
];
