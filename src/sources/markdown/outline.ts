import { blankOut, filled, type Span, spanOf } from '../edited-text.js';
import { frontMatterIn } from '../front-matter.js';
import { forRecentTexts } from '../recent-texts.js';
import { columnTablesIn } from './column-tables.js';
import { formulasIn } from './formulas.js';
import { type Inline, parseBlocks, parseInlines } from './parser.js';
import type { Section } from './sections.js';

export interface MarkdownBlock extends Span {
  /** Markdown-it's name: `paragraph`, `heading`, `fence`, `code_block`, `html_block`, `table`, `bullet_list`, … */
  kind: string;
  /** The columns between its container's margin and its start. */
  indent: number;
  /** How many containers are around it. */
  depth: number;
  /** Whether it stands right below a paragraph, with no blank line between. */
  interrupts: boolean;
  /** What follows a fence, or a footnote's label. */
  info: string;
  /** Of code and HTML, without the margins of containers. */
  content: string;
}

/** A Markdown source as CommonMark sees it, with what site generators add. Every offset is one of the source. */
export interface MarkdownOutline {
  text: string;
  blocks: MarkdownBlock[];
  inlines: Inline[];
  sections: Section[];
  /** The address of each link label that is defined, by the label in upper case. */
  definitions: Map<string, string>;
  formulas: Span[];
  /** Where the later lines of displayed formulas start. */
  mathLines: number[];
  /** Pandoc's tables whose cells are told by their columns. */
  columnTables: Span[];
  /** The running text alone. Other blocks are spaces; code, tags, addresses, formulas and escapes are `OPAQUE`. */
  prose: string;
}

export const OPAQUE = '\u{fffc}';

const HAS_INLINES = new Set(['paragraph', 'heading', 'table', 'math']);
const BARE_ADDRESS = /\b(?:https?:\/\/|www\.)[^\s<\]\u{fffc}]+/gu;
const ESCAPE = /\\[!-/:-@[-`{-~]/g;

export const outlineOf = forRecentTexts((text): MarkdownOutline => {
  const body = filled(text, [{ start: 0, end: frontMatterIn(text)?.end ?? 0 }]);
  const { tokens, notes } = parseBlocks(body);
  const lineEnds = [...Array.from(body.matchAll(/\n/g), ({ index }) => index), body.length];
  const blocks: MarkdownBlock[] = [];
  const latestAtDepth: string[] = [];
  for (const [index, { type, map, level: depth, info, content }] of tokens.entries()) {
    const { start, indent = 0 } = notes.starts.get(index) ?? {};
    if (start === undefined || !map || type === 'container_open') continue;
    const interrupts = tokens[index - 1]?.type === 'paragraph_close' && tokens[index - 3]?.map?.[1] === map[0];
    const end = lineEnds[map[1] - 1] ?? body.length;
    const lacksTerm = type === 'definition' && !['paragraph', 'definition'].includes(latestAtDepth[depth] ?? '');
    const kind = lacksTerm ? 'definition_without_term' : type.replace(/_open$/, '');
    latestAtDepth.length = depth;
    latestAtDepth[depth] = kind;
    blocks.push({ kind, start, end, indent, depth, interrupts, info, content });
  }
  const texts = blocks.filter(({ kind }) => HAS_INLINES.has(kind));
  const inlines = texts
    .flatMap((block) => (block.kind === 'table' ? linesIn(body, block) : block))
    .flatMap((span) => parseInlines(body, span, notes));
  const between = [...texts, { start: body.length }].map(({ start }, index) => ({
    start: texts[index - 1]?.end ?? 0,
    end: start,
  }));
  const hidden = inlines.map(hiddenPartOf).sort((a, b) => a.start - b.start);
  const words = filled(filled(body, between), hidden, OPAQUE);
  const withFormulas = blankOut(blankOut(words, BARE_ADDRESS, OPAQUE), ESCAPE, OPAQUE);
  const formulas = texts.flatMap((block) => formulasIn(withFormulas, block, text));
  return {
    text,
    blocks,
    inlines,
    sections: notes.sections,
    definitions: new Map(Object.entries(notes.references ?? {}).map(([label, { href }]) => [label, href])),
    formulas,
    mathLines: notes.mathLines,
    columnTables: columnTablesIn(body, blocks),
    prose: filled(withFormulas, formulas, OPAQUE),
  };
});

function hiddenPartOf({ kind, start, end, labelEnd }: Inline): Span {
  return kind === 'link' || kind === 'image' ? { start: labelEnd + 1, end } : { start, end };
}

export function linesIn(text: string, { start, end }: Span): Span[] {
  return [...text.slice(start, end).matchAll(/^.*$/gm)]
    .map(spanOf)
    .map((line) => ({ start: start + line.start, end: start + line.end }));
}

export function blocksOfKind({ blocks }: MarkdownOutline, ...kinds: string[]): MarkdownBlock[] {
  return blocks.filter(({ kind }) => kinds.includes(kind));
}

export function lineStartAt(text: string, offset: number): number {
  return offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1;
}

/** Whether only indentation and the marks of quotations stand before this offset in its line. */
export function startsItsLine(text: string, offset: number): boolean {
  return /^[\s>]*$/.test(text.slice(lineStartAt(text, offset), offset));
}

/** What a further line needs before it, to stay in the lists and quotations that this offset is in. */
export function marginAt(text: string, offset: number): string {
  return text.slice(lineStartAt(text, offset), offset).replace(/[^>\t]/g, ' ');
}

/** The blocks of HTML, and then the single tags. */
export function htmlIn(outline: MarkdownOutline): string[] {
  const pieces = [...blocksOfKind(outline, 'html_block'), ...outline.inlines.filter(({ kind }) => kind === 'html')];
  return pieces.map(({ start, end }) => outline.text.slice(start, end));
}
