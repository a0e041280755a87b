// Liquid, Jinja, JSX and Vue: code that only its generator can run.

import { filled, spanOf, type TextEdit } from '../../sources/edited-text.js';
import { frontMatterIn } from '../../sources/front-matter.js';
import { withoutCode } from '../../sources/markdown/code.js';
import { blocksOfKind, type MarkdownOutline } from '../../sources/markdown/outline.js';

const IMPORT = /^import\s+(?:(?<names>[\w\s{},*]+?)\s+from\s+)?(?<quote>["'])(?<module>[^"'\n]+)\k<quote>;?[ \t]*$/gm;
const TEMPLATE_TAG =
  /\{%.{0,200}?%\}|(?<![$\\{])\{\{(?!\s*#(?:include|rustdoc_include|playground)\b)[<%]?-? *[\w$#][^{}\n]{0,200}\}\}|<script setup\b[^>]*>|^export (?:const|default|function) \S*/gm;
/** `List<String>` is none: a component is closed, or has properties. */
const COMPONENT = /<([A-Z][a-z]\w*(?:\.\w+)?)(?=\s+[\w:@-]+=["'{]|\s*\/>|(\s*>))/g;

/** MDX shows neither its imports nor its comments. */
export function mdxEdits(outline: MarkdownOutline, source: string): TextEdit[] {
  const { text, prose } = outline;
  if (!/^import\s|\{\/\*/m.test(text)) return [];
  // A README may show an import as prose, but has no front matter.
  const isMdx = /\.mdx$/i.test(source) || frontMatterIn(text) !== undefined;
  const isUsed = (names: string): boolean =>
    (names.match(/\b[A-Z]\w*/g) ?? []).some((name) => withoutCode(text).includes(`<${name}`));
  const imports = [...prose.matchAll(IMPORT)].filter(
    ({ groups: { names = '', module = '' } = {} }) =>
      isMdx || /^@(theme|site|docusaurus)\b|\.mdx?$/.test(module) || isUsed(names),
  );
  return [
    ...imports.map((match) => ({ ...spanOf(match), text: '' })),
    ...Array.from(prose.matchAll(/\{\/\*.{0,5000}?\*\/\}/gs), (match) => ({
      ...spanOf(match),
      text: match[0].replace(/^\{\/\* *(#[\w-]+) *\*\/\}$|.*/s, (_, id?: string) => (id ? `{${id}}` : '')),
    })),
  ];
}

export function templateCodeIn(outline: MarkdownOutline): { offset: number; written: string }[] {
  const { text, formulas } = outline;
  if (!/\{[{%]|<[A-Z]|<script setup|^export /m.test(text)) return [];
  const inert = [...blocksOfKind(outline, 'code_block'), ...formulas].sort((a, b) => a.start - b.start);
  const first = outline.blocks[0]?.start ?? text.length;
  const live = filled(withoutCode(text), [{ start: 0, end: first }, ...inert]).replace(
    /<!--.*?-->|<(pre|code)\b.*?<\/\1>|\\[a-zA-Z]+\{\{/gs,
    ({ length }) => ' '.repeat(length),
  );
  const components = [...live.matchAll(COMPONENT)].filter(
    ({ 1: name, 2: isBare }) => !isBare || live.includes(`</${name}>`),
  );
  return [
    ...Array.from(live.matchAll(TEMPLATE_TAG), ({ index, 0: tag }) => ({ offset: index, written: tag.slice(0, 60) })),
    ...components.map(({ index, 0: tag }) => ({ offset: index, written: `${tag}>` })),
  ].sort((a, b) => a.offset - b.offset);
}
