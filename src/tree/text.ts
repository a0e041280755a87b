// What nodes say, and simple questions about them.

import { attr, CodeSpan, joinedBy, LINE_BREAK, Plain, RawInline, Span, Str } from './build.js';
import { sourceAt } from './chapters.js';
import type { Block, Inline, NodeOf, RawNode, TreeNode } from './nodes.js';
import { walk, withInnerBlocks } from './walk.js';

export type TextBlock = NodeOf<'Para' | 'Plain'>;

export const isText = (node?: TreeNode): node is TextBlock => node?.t === 'Para' || node?.t === 'Plain';
export const isSpace = (node?: TreeNode): boolean => node?.t === 'Space' || node?.t === 'SoftBreak';
export const isGap = (node?: TreeNode): boolean => isSpace(node) || node?.t === 'LineBreak';
export const isRaw = (node?: TreeNode): node is RawNode => node?.t === 'RawInline' || node?.t === 'RawBlock';
export const isEmptySpan = (node: Inline): boolean => node.t === 'Span' && node.c[1].length === 0;

export function rawHtmlOf(node?: TreeNode): string | undefined {
  return isRaw(node) && node.c[0].startsWith('html') ? node.c[1] : undefined;
}

export function rawTexOf(node?: TreeNode): string | undefined {
  return isRaw(node) && /^(la)?tex$/.test(node.c[0]) ? node.c[1] : undefined;
}

/** A picture, or that of a link which holds nothing else. */
export function pictureOf(node?: Inline): NodeOf<'Image'> | undefined {
  if (node?.t === 'Link' && node.c[1].length === 1 && node.c[1][0]?.t === 'Image') return node.c[1][0];
  return node?.t === 'Image' ? node : undefined;
}

/** The words, without notes, as pandoc's `stringify` gives them. */
export function stringify(nodes: readonly TreeNode[]): string {
  if (nodes.every(({ t }) => t === 'Str' || t === 'Space'))
    return nodes.map((one) => (one.t === 'Str' ? one.c : ' ')).join('');
  let text = '';
  const add = (more: string): undefined => {
    text += more;
  };
  const quoted = walk(nodes, {
    Quoted: ({ c: [{ t }, content] }) =>
      t === 'SingleQuote' ? [Str('‘'), ...content, Str('’')] : [Str('“'), ...content, Str('”')],
    Cite: ({ c }) => c[1],
  });
  walk(quoted, {
    skips: 'Note',
    Str: ({ c }) => add(c),
    Space: () => add(' '),
    SoftBreak: () => add(' '),
    LineBreak: () => add(' '),
    Code: ({ c }) => add(c[1]),
    Math: ({ c }) => add(c[1]),
    RawInline: (raw) => add(rawHtmlOf(raw)?.startsWith('<br') ? ' ' : ''),
  });
  return text;
}

/** Blocks as running text, for a place that holds no blocks. */
export function inlinesOf(blocks: readonly Block[], separator = LINE_BREAK): Inline[] {
  const flat = (block: Block): Inline[] => {
    if (isText(block)) return block.c;
    if (block.t === 'Header') return block.c[2];
    if (block.t === 'LineBlock') return joinedBy([LINE_BREAK], block.c);
    if (block.t === 'CodeBlock') return [CodeSpan(block.c[1], block.c[0])];
    if (block.t === 'RawBlock') return [RawInline(...block.c)];
    const inner: Block[] = [];
    if (block.t === 'DefinitionList') inner.push(...block.c.flatMap(([term, items]) => [Plain(term), ...items.flat()]));
    else
      withInnerBlocks(block, (list) => {
        inner.push(...list);
        return list;
      });
    return inlinesOf(inner, separator);
  };
  return joinedBy([separator], blocks.map(flat));
}

export const withoutNotes = (inlines: Inline[]): Inline[] => walk(inlines, { Note: () => [] });

/** A comment or a bare anchor, which may stand before a first heading. */
export function isInvisible(block: Block): boolean {
  if (block.t === 'RawBlock') return sourceAt(block) !== undefined || !block.c[1].replace(/<!--.*?-->/gs, '').trim();
  if (block.t === 'Div') return block.c[1].length === 0;
  return isText(block) && block.c.every((one) => isEmptySpan(one) || /^<\/?a[\s>]/.test(rawHtmlOf(one) ?? ''));
}

/** What stands where a picture cannot. */
export const descriptionOf = ({ c: [[id], description] }: NodeOf<'Image'>): Inline =>
  Span(description, attr(id, ['image']));
