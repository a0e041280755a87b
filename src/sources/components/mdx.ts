// MDX, by its own parser. Only literal values are read, and nothing runs.

import { fromMarkdown } from 'mdast-util-from-markdown';
import { mdxFromMarkdown } from 'mdast-util-mdx';
import { mdxjs } from 'micromark-extension-mdxjs';
import type { Json, JsonObject } from '../../base/json.js';
import { type Extent, filled } from '../edited-text.js';
import { frontMatterIn } from '../front-matter.js';
import type { MarkdownOutline } from '../markdown/outline.js';
import type { ComponentTag } from './shapes.js';

// Nodes of mdast and of ESTree, of which few fields count.
type Node = { type: string; children?: Node[]; position?: Record<'start' | 'end', { offset: number }> } & Record<
  string,
  unknown
>;

export interface MdxParts {
  tags: ComponentTag[];
  /** Imports, exports and expressions, each with its text where that is literal. */
  code: (Extent & { text: string | undefined })[];
  /** The file that each default import names. */
  imports: Map<string, string>;
}

const extentOf = ({ position }: Node): Extent => ({
  start: position?.start.offset ?? 0,
  end: position?.end.offset ?? 0,
});
const statementsOf = (node: unknown): Node[] =>
  (node as { data?: { estree?: { body: Node[] } } })?.data?.estree?.body ?? [];

/** Throws where the text is no MDX. `fields` is the page's front matter. */
export function mdxPartsOf({ text, formulas, code: inCode }: MarkdownOutline, fields: JsonObject): MdxParts {
  // Docusaurus takes these too, though MDX does not.
  const lenient = /<!--.*?-->|\\?\{#[\w-]+\\?\}|^[ \t]*:{3,}[^\n]*\}$|<(?:https?|mailto):[^\s<>]*>/gms;
  const front = [{ start: 0, end: frontMatterIn(text)?.end ?? 0 }];
  const plain = filled(filled(text, front), formulas, 'x');
  const inert = [
    ...filled(
      plain,
      inCode.filter(({ start }) => /[`~]/.test(text.charAt(start))),
    ).matchAll(lenient),
  ];
  const parsed = filled(
    plain,
    inert.map(({ index, 0: { length } }) => ({ start: index, end: index + length })),
  );
  const tree = fromMarkdown(parsed, { extensions: [mdxjs()], mdastExtensions: [mdxFromMarkdown()] });
  const parts: MdxParts = { tags: [], code: [], imports: new Map() };
  const names = new Map<string, Json>([
    ['frontMatter', fields],
    ['frontmatter', fields],
  ]);
  const literalOf = (node: unknown): Json | undefined => {
    const { type, value, name, quasis, object, property, arguments: given, expression } = (node ?? {}) as Node;
    if (type === 'ExpressionStatement') return literalOf(expression);
    if (type === 'Literal') return value as Json;
    if (type === 'Identifier') return names.get(String(name));
    if (type === 'TemplateLiteral')
      return (quasis as { value: { cooked: string } }[]).map((one) => one.value.cooked).join('…');
    // `require('./a.png').default` and `useBaseUrl('/a.png')` stand for the path.
    if (type === 'CallExpression') return literalOf((given as Node[])[0]);
    const owner = type === 'MemberExpression' ? literalOf(object) : undefined;
    return typeof owner === 'string' ? owner : (owner as JsonObject | undefined)?.[String((property as Node).name)];
  };
  const textOf = (node: unknown): string | undefined => {
    const value = literalOf(statementsOf(node)[0]);
    return value === undefined || typeof value === 'object' ? undefined : String(value);
  };
  const visit = (node: Node): void => {
    const { start, end } = extentOf(node);
    for (const statement of node.type === 'mdxjsEsm' ? statementsOf(node) : []) {
      const own = (statement.specifiers as Node[] | undefined)?.find(({ type }) => type === 'ImportDefaultSpecifier');
      const file = String((statement.source as Node | undefined)?.value);
      if (own) for (const table of [names, parts.imports]) table.set(String((own.local as Node).name), file);
      for (const { id, init } of ((statement.declaration as Node | undefined)?.declarations ?? []) as Node[])
        names.set(String((id as Node).name), literalOf(init) ?? null);
    }
    if (node.type === 'mdxjsEsm') parts.code.push({ start, end, text: '' });
    else if (/^mdx\w+Expression$/.test(node.type)) {
      const id = /^\/\* *(#[\w-]+) *\*\/$/.exec(String(node.value))?.[1];
      parts.code.push({ start, end, text: statementsOf(node).length > 0 ? textOf(node) : id ? `{${id}}` : '' });
    } else if (node.type.startsWith('mdxJsx')) {
      const attributes = node.attributes as Node[];
      const pairs = attributes.map(({ name, value }) => [
        name,
        typeof value === 'string' ? value : value ? textOf(value) : '',
      ]);
      const last = attributes.at(-1);
      const opening = { start, end: text.indexOf('>', last ? extentOf(last).end : start) + 1 };
      const closing = opening.end < end ? { start: text.lastIndexOf('<', end - 1), end } : undefined;
      const literal = Object.fromEntries(pairs.filter(([name, value]) => name && value !== undefined));
      parts.tags.push({ name: String(node.name ?? 'Fragment'), attributes: literal, values: [], opening, closing });
    }
    node.children?.forEach(visit);
  };
  visit(tree as unknown as Node);
  return parts;
}
