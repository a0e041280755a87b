import { rewritten } from '../../../sources/components/rewrite.js';
import { type ComponentPage, fenceOf, linkOf, pictureOfTag } from '../../../sources/components/shapes.js';
import type { TextEdit } from '../../../sources/edited-text.js';
import type { MarkdownOutline } from '../../../sources/markdown/outline.js';

/** Docsify's options stand where a link has its title. */
const LINK =
  /(?<picture>!?)\[(?<words>[^[\]\n]*)\]\((?<url>[^\s()]+) +(?<quote>['"])(?<title>[^\n]*?:[a-z][^\n]*?)\k<quote>\)/g;

function linkWithOptions({ groups = {} }: RegExpExecArray, page: ComponentPage): string | undefined {
  const { picture, words, url = '', title = '' } = groups;
  const optionOf = (name: string): string | undefined =>
    new RegExp(`(?:^| ):${name}(?:=(\\S*)|(?!\\S))`).exec(title)?.[1];
  if (!/(^| ):[a-z]/.test(title)) return undefined;
  if (picture) return pictureOfTag(url, words, optionOf('size')?.replace(/x.*/, ''));
  const extension = /\.(\w+)$/.exec(url)?.[1] ?? '';
  const type =
    optionOf('type') ??
    (/^(md|markdown)$/.test(extension) ? 'markdown' : /^(html|mp[34]|ogg)$/.test(extension) || 'code');
  const text = /:include\b/.test(title) && /^(markdown|code)$/.test(String(type)) ? page.read(url) : undefined;
  if (text === undefined) return linkOf(words, url);
  const fragment = optionOf('fragment');
  const part = fragment ? (text.split(`[${fragment}]`)[1]?.replace(/^.*\n|\n.*$/g, '') ?? '') : text;
  return type === 'code' ? fenceOf(part, extension) : part;
}

export const docsifyMarks = (outline: MarkdownOutline, page: ComponentPage): TextEdit[] => [
  ...rewritten(
    outline,
    /^( *)([!?])> +/gm,
    ([, margin, sign]) => `${margin}> [!${sign === '!' ? 'IMPORTANT' : 'TIP'}]\n${margin}> `,
  ),
  ...rewritten(outline, LINK, (match) => linkWithOptions(match, page)),
  ...rewritten(outline, /(?<=\]\((?!\w+:)[^\s()]{0,300})\?id=/g, () => '#'),
  ...rewritten(outline, /(?<=\]\()\/?#\//g, () => '/'),
  ...rewritten(outline, / +:id=([\w-]+) *$/gm, ([, id]) => ` {#${id}}`),
  ...rewritten(outline, / *(<!-- *)?\{docsify-ignore(-all)?\}( *-->)?/g, () => ''),
];
