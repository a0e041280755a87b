// Makes nodes, under pandoc's names for them.

import type { Attr, Block, Inline, MetaValue, NodeOf } from './nodes.js';

export const SPACE: Inline = { t: 'Space' };
export const LINE_BREAK: Inline = { t: 'LineBreak' };

export function attr(id = '', classes: string[] = [], attributes: Record<string, string | undefined> = {}): Attr {
  return [id, classes, Object.entries(attributes).filter((pair): pair is [string, string] => pair[1] !== undefined)];
}

export const Str = (text: string): Inline => ({ t: 'Str', c: text });
export const Emph = (content: Inline[]): Inline => ({ t: 'Emph', c: content });
export const Strong = (content: Inline[]): Inline => ({ t: 'Strong', c: content });
export const Span = (content: Inline[], own = attr()): NodeOf<'Span'> => ({ t: 'Span', c: [own, content] });
export const CodeSpan = (text: string, own = attr()): Inline => ({ t: 'Code', c: [own, text] });
export const RawInline = (format: string, text: string): Inline => ({ t: 'RawInline', c: [format, text] });

export function Formula(tex: string, kind: 'DisplayMath' | 'InlineMath' = 'DisplayMath'): Inline {
  return { t: 'Math', c: [{ t: kind }, tex] };
}

export function Link(content: Inline[], url: string, own = attr()): Inline {
  return { t: 'Link', c: [own, content, [url, '']] };
}

export function Picture(description: Inline[], url: string, own = attr(), title = ''): NodeOf<'Image'> {
  return { t: 'Image', c: [own, description, [url, title]] };
}

export const Plain = (content: Inline[]): Block => ({ t: 'Plain', c: content });
export const Para = (content: Inline[]): Block => ({ t: 'Para', c: content });
export const Div = (content: Block[], own = attr()): NodeOf<'Div'> => ({ t: 'Div', c: [own, content] });
export const CodeBlock = (code: string, own = attr()): NodeOf<'CodeBlock'> => ({ t: 'CodeBlock', c: [own, code] });
export const RawBlock = (format: string, text: string): Block => ({ t: 'RawBlock', c: [format, text] });

export function Header(level: number, content: Inline[], own = attr()): NodeOf<'Header'> {
  return { t: 'Header', c: [level, own, content] };
}

export function Figure(content: Block[], caption: Inline[], own = attr()): NodeOf<'Figure'> {
  return { t: 'Figure', c: [own, [null, caption.length > 0 ? [Plain(caption)] : []], content] };
}

export const MetaString = (text: string): MetaValue => ({ t: 'MetaString', c: text });
export const MetaInlines = (content: Inline[]): MetaValue => ({ t: 'MetaInlines', c: content });
export const MetaBlocks = (content: Block[]): MetaValue => ({ t: 'MetaBlocks', c: content });
export const MetaList = (items: MetaValue[]): MetaValue => ({ t: 'MetaList', c: items });

/** An empty place that a link can lead to. */
export const anchor = (id: string): Inline => Span([], attr(id));

export function wordsOf(text: string): Inline[] {
  return joinedBy([SPACE], text.match(/[^ \t\n]+/g)?.map((word) => [Str(word)]) ?? []);
}

export function joinedBy(separator: readonly Inline[], parts: readonly Inline[][]): Inline[] {
  return parts.flatMap((part, index) => (index > 0 ? [...separator, ...part] : part));
}

/** The blocks between two pieces of a writer's own language. */
export function enclosed(format: string, opening: string, blocks: readonly Block[], closing: string): Block[] {
  return [RawBlock(format, opening), ...blocks, RawBlock(format, closing)];
}

/** The blocks under Typst's rules, which end with them. */
export function underTypstRules(rules: string, blocks: readonly Block[]): Block[] {
  return enclosed('typst', `#[${rules}`, blocks, ']\n');
}
