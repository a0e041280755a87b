// Liquid, Jinja, JSX and Vue: code that only its generator can run.

import { groupBy } from '../../base/collections.js';
import type { Place } from '../../base/diagnostics/diagnostic.js';
import { noteUnrun, unrunIn } from '../../resources/unrun-code.js';
import type { Draft } from '../../run/draft.js';
import type { Finished } from '../../run/outcome.js';
import { counted } from '../../run/tally.js';
import { blankOut, filled, removal, spanOf, type TextEdit } from '../../sources/edited-text.js';
import type { MarkdownOutline } from '../../sources/markdown/outline.js';
import type { Speaks, Syntax } from './syntax.js';

const IMPORT = /^import\s+(?:[\w\s{},*]+?\s+from\s+)?(["'])[^"'\n]+\1;?[ \t]*$/gm;
const TEMPLATE_TAGS: readonly [owners: Syntax[], pattern: RegExp][] = [
  [['liquid'], /\{%.{0,200}?%\}/g],
  [['liquid', 'vitepress'], /(?<![$\\{])\{\{-? *[\w$][^{}\n]{0,200}\}\}/g],
  [['hugo', 'quarto'], /\{\{[<%]-? *\w[^{}\n]{0,200}\}\}/g],
  [['mdbook'], /(?<!\\)\{\{ *#(?!include|rustdoc_include|playground)[^{}\n]{0,200}\}\}/g],
  [['mkdocs'], /^::: +\w+\.[\w.]+/gm],
  [['vitepress'], /<script setup\b[^>]*>/g],
  [['mdx'], /^export (?:const|default|function) \S*/gm],
];
/** `List<String>` is none: a component is closed, or has properties. */
const COMPONENT = /<([A-Z][a-z]\w*(?:\.\w+)?)(?=\s+[\w:@-]+=["'{]|\s*\/>|(\s*>))/g;

/** MDX shows neither its imports nor its comments. This is for a page that MDX's own parser has refused. */
export function mdxEdits({ prose }: MarkdownOutline): TextEdit[] {
  return [
    ...Array.from(prose.matchAll(IMPORT), removal),
    ...Array.from(prose.matchAll(/\{\/\*.{0,5000}?\*\/\}/gs), (match) => ({
      ...spanOf(match),
      text: match[0].replace(/^\{\/\* *(#[\w-]+) *\*\/\}$|.*/s, (_, id?: string) => (id ? `{${id}}` : '')),
    })),
  ];
}

export function templateCodeIn(outline: MarkdownOutline, speaks: Speaks): { offset: number; written: string }[] {
  const { text, code, formulas } = outline;
  const patterns = TEMPLATE_TAGS.filter(([owners]) => speaks(...owners)).map(([, pattern]) => pattern);
  if (patterns.length === 0 || !/\{[{%]|<[A-Z]|<script setup|^export |^::: /m.test(text)) return [];
  const first = outline.blocks[0]?.start ?? text.length;
  // The tag of a script is code, and yet the sign of one.
  const inert = [{ start: 0, end: first }, ...code.filter(({ start }) => !text.startsWith('<script setup', start))];
  const live = blankOut(filled(text, [...inert, ...formulas]), /<!--.*?-->|\\[a-zA-Z]+\{\{/gs);
  const closed = new Set(live.match(/(?<=<\/)[A-Z][\w.]*(?=>)/g));
  const components = [...live.matchAll(COMPONENT)].filter(
    ({ 1: name = '', 2: isBare }) => speaks('mdx', 'vitepress') && (!isBare || closed.has(name)),
  );
  const tags = patterns.flatMap((pattern) => [...live.matchAll(pattern)]);
  return [
    ...tags.map(({ index, 0: tag }) => ({ offset: index, written: tag.slice(0, 60) })),
    ...components.map(({ index, 0: tag }) => ({ offset: index, written: `${tag}>` })),
  ].sort((a, b) => a.offset - b.offset);
}

export const noteUnknown = (draft: Draft, written: string, place: Required<Place>): void =>
  noteUnrun(draft, 'unknownTags', written, place);

/** One warning for each component that nobody knows, at its first use in the whole build. */
export function reportUnknown(finished: readonly Finished[]): void {
  const uses = unrunIn(finished, 'unknownTags');
  for (const [written, all] of groupBy(uses, (use) => use.name)) {
    const { one, file, line } = all[0] as (typeof uses)[number];
    const own = all.filter((use) => use.one.job.target === one.job.target);
    const count = `${counted(own.length, 'time')} in ${counted(new Set(own.map((use) => use.file)).size, 'file')}`;
    const message = `${written} is code of the project's own, and is not run here. Its content is kept. It is used ${count}. Write its result as Markdown, or put "template-code" under "ignore".`;
    one.diagnostics.push({ severity: 'warning', code: 'template-code', message, file, line });
  }
}
