import { capitalised } from '../../../base/json.js';
import { rewritten } from '../../../sources/components/rewrite.js';
import { type ComponentPage, linkOf } from '../../../sources/components/shapes.js';
import type { TextEdit } from '../../../sources/edited-text.js';
import type { MarkdownOutline } from '../../../sources/markdown/outline.js';

const WORDS: Readonly<Record<string, string>> = { fig: 'Figure', tbl: 'Table', eq: 'Equation', lst: 'Listing' };
const REFERENCE = /(?<![\w@/\\])(?<open>\[-?)?@(?<kind>sec|fig|tbl|eq|lst)-(?<name>[\w-]*\w)(?<close>\])?/gi;

/** The fix `numbered-references` numbers it. One to a section or to another page is a link, which may have to do. */
function referenceOf(
  { groups: { open = '', kind = '', name, close = '' } = {} }: RegExpExecArray,
  page: ComponentPage,
): string | undefined {
  const own = kind.toLowerCase();
  const label = page.label(`${own}-${name}`);
  const [before, after] = open && close ? ['', ''] : [open, close];
  if (own === 'sec') return label && `${before}${linkOf(label.title, label.url)}{.numbered}${after}`;
  const isElsewhere = label && !label.url.startsWith('#');
  return isElsewhere
    ? `${before}${linkOf(WORDS[own], label.url.replace(`#${own}-`, `#${own}:`))}{.numbered}${after}`
    : `${open}@${capitalised(own)}:${name}${close}`;
}

export const quartoMarks = (outline: MarkdownOutline, page: ComponentPage): TextEdit[] => [
  ...rewritten(outline, /\{(\{\{<.*?>\}\})\}/g, ([, shortcode]) => shortcode, true),
  ...rewritten(outline, /(?<=^ *:{3,} *\{[^{}\n]{0,200})\.hidden(?=[ }])/gm, () => '.content-hidden'),
  ...rewritten(outline, REFERENCE, (match) => referenceOf(match, page)),
  ...rewritten(outline, /(?<=(?:\{[^{}\n]{0,200}|\]\((?!\w+:)[^\s()]{0,200})#(?:fig|tbl|eq|lst))-/g, () => ':'),
];
