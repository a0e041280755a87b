import { capitalised } from '../../base/json.js';
import { insertion, spanOf, type TextEdit } from '../../sources/edited-text.js';
import { attributeListsIn } from '../../sources/markdown/attributes.js';
import { blocksOfKind, type MarkdownOutline, marginAt } from '../../sources/markdown/outline.js';
import { gapBefore } from './marks.js';
import type { Speaks, Syntax } from './syntax.js';

type Rewrite = [owners: Syntax[], pattern: RegExp, replace: (written: string) => string];

const nothing = (): string => '';

/** Anywhere else, these are text. */
const REWRITES: readonly Rewrite[] = [
  // The generator's icons, which we do not have.
  [['mkdocs'], /:(?:material|octicons|fontawesome|simple|lucide)-[a-z\d-]+:(?:\{[^{}\n]*\})?(?: (?=\S))?/g, nothing],
  // The option `toc` makes the contents.
  [['mkdocs', 'vitepress', 'wiki'], /^(?:\[\[_?toc_?\]\]|\[TOC\])[ \t]*$/gim, nothing],
  // Where Liquid has left them, these would not even be links. Each becomes a path from the site's top.
  [['jekyll'], /\{%-? *link +[^\s%{}]+ *-?%\}/g, (written) => written.replace(/^\S* *link +\/?(\S+?) *-?%\}$/, '/$1')],
  [['jekyll'], /\{\{(?<=\]\(\{\{) *site\.baseurl *\}\}/g, nothing],
  [['liquid'], /\{%-? *(?:end)?raw *-?%\}/g, nothing],
  [
    ['mkdocs', 'obsidian'],
    /(?<![\w=])==(?![\s=])[^\n]{1,2000}?(?<![\s=])==(?![\w=])/g,
    (written) => `[${written.slice(2, -2)}]{.mark}`,
  ],
  [['mkdocs'], /(?<![\w+])\+\+[a-z\d-]+(?:\+[a-z\d-]+)*\+\+(?![\w+])/g, asKeys],
  // Only Python knows where these lead.
  [
    ['mkdocstrings'],
    /(?<![\w\]])\[[^[\]\n]+\]\[[\w.-]*\](?![[(])/g,
    (written) => written.slice(1, written.lastIndexOf('][')),
  ],
  [['obsidian'], /%%[\s\S]*?%%/g, nothing],
  [['obsidian'], /(?:[ \t]|^)\^[a-zA-Z\d-]{3,}$/gm, nothing],
];

const ABBREVIATION: Rewrite = [
  [],
  /^\*\[[^\]\n]+\]: .*$/gm,
  (written) => `${written.replace(/^\*\[(.*?)\]:/, '**$1**:')}\n`,
];

function asKeys(written: string): string {
  const keys = written.slice(2, -2).split('+');
  return keys.map((key) => `[${capitalised(key)}]{.kbd}`).join('+');
}

export function inlineEdits(outline: MarkdownOutline, speaks: Speaks): TextEdit[] {
  const { text, prose } = outline;
  const rewritten = [ABBREVIATION, ...REWRITES.filter(([owners]) => speaks(...owners))].flatMap(
    ([, pattern, replace]) =>
      [...prose.matchAll(pattern)]
        .map(spanOf)
        .map((span) => ({ ...span, text: replace(text.slice(span.start, span.end)) })),
  );
  return [...rewritten, ...(speaks('mkdocs') ? pythonMarkdownEdits(outline) : []), ...attributeEdits(outline, speaks)];
}

/** What Python-Markdown takes, and CommonMark does not. */
function pythonMarkdownEdits(outline: MarkdownOutline): TextEdit[] {
  const { text, prose, definitions } = outline;

  // A hook may make the term of a comment.
  const terms = blocksOfKind(outline, 'definition_without_term').map(({ start }) =>
    insertion(start, `${gapBefore(text, start)}&#8203;\n${marginAt(text, start)}`),
  );
  const commentsBeforeText = blocksOfKind(outline, 'html_block').flatMap(({ start, content }) =>
    /^ *<!--.*--> *[^\s<]/.test(content) ? [insertion(start, '&#8203;')] : [],
  );
  const linksBeforeNotes = [...prose.matchAll(/\[([^[\]]+)\](?=\[\^)/g)]
    .filter(({ 1: label = '' }) => definitions.has(label.toUpperCase().replace(/\s+/g, ' ')))
    .map((match) => insertion(spanOf(match).end, '[]'));
  return [...terms, ...commentsBeforeText, ...linksBeforeNotes];
}

/** Kramdown's and Python-Markdown's attributes, as pandoc spells them. Theirs for a whole block only style it. */
function attributeEdits(outline: MarkdownOutline, speaks: Speaks): TextEdit[] {
  const { text } = outline;
  const escapedIds = blocksOfKind(outline, 'heading').flatMap(({ start, end }) => {
    const at = text.slice(start, end).search(/\\\{#[\w-]+\\?\}$/);
    return at < 0 ? [] : [{ start: start + at, end, text: text.slice(start + at, end).replaceAll('\\', '') }];
  });
  const respelled = attributeListsIn(outline).flatMap(({ owner, start, end, items }) => {
    const written = text.slice(start, end);
    // No prose has kramdown's colon.
    if (speaks('none') && !written.startsWith('{:'))
      return owner === 'line' && !/^\{ *[#.]/.test(written) ? [insertion(start, '\\')] : [];
    if (owner === 'line')
      return /^\{[: ]/.test(written) || speaks('mkdocs') ? [{ start, end, text: anchorFor(items) }] : [];
    const isRight = written.replace(/\s+/g, '') === `{${items.join('')}}`.replace(/\s+/g, '');
    // `{-}` is pandoc's own, and no item.
    const isUnnumbered = /[{ ]-[ }]/.test(written);
    return owner === 'text' || isRight || isUnnumbered ? [] : [{ start, end, text: `{${items.join(' ')}}` }];
  });
  return [...(speaks('mdx') ? escapedIds : []), ...respelled];
}

function anchorFor(items: readonly string[]): string {
  const id = items.find((item) => item.startsWith('#'));
  return id ? `<a id="${id.slice(1)}"></a>` : '';
}
