import { remembered } from '../../base/collections.js';
import { blankOut, type Extent, filled, isWithin, spanOf } from '../edited-text.js';
import { frontMatterIn } from '../front-matter.js';
import { forRecentTexts } from '../recent-texts.js';
import { columnTablesIn } from './column-tables.js';
import { formulasIn } from './formulas.js';
import { type InlineMark, parseBlocks, parseInlines } from './parser.js';
import type { Section } from './sections.js';

export interface MarkdownBlock extends Extent {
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
  inlines: InlineMark[];
  sections: Section[];
  /** The address of each link label that is defined, by the label in upper case. */
  definitions: Map<string, string>;
  formulas: Extent[];
  /** Where the later lines of displayed formulas start. */
  mathLines: number[];
  /** Pandoc's tables whose cells are told by their columns. */
  columnTables: Extent[];
  /** The running text alone. Other blocks are spaces; code, tags, addresses, formulas and escapes are `OPAQUE`. */
  prose: string;
  /** The same with what stands between `<code>` tags, which is still read as Markdown. */
  running: string;
  /** Fenced, indented, inline and in HTML, in order. */
  code: Extent[];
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
    // After a table it is pandoc's caption.
    const lacksTerm =
      type === 'definition' && !['paragraph', 'definition', 'table'].includes(latestAtDepth[depth] ?? '');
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
  const hidden = inlines.map(hiddenPartOf);
  const words = filled(filled(body, between), hidden, OPAQUE);
  const withFormulas = blankOut(blankOut(words, BARE_ADDRESS, OPAQUE), ESCAPE, OPAQUE);
  const inHtml = codeInHtml(body, blocks, inlines);
  const outsideCode = filled(withFormulas, inHtml, OPAQUE);
  const formulas = texts.flatMap((block) => formulasIn(outsideCode, block, text));
  const prose = filled(outsideCode, formulas, OPAQUE);
  const code = [...blocks, ...inlines].filter(({ kind }) => /^(fence|code_block|code)$/.test(kind));
  return {
    text,
    blocks,
    inlines,
    sections: notes.sections,
    definitions: new Map(Object.entries(notes.references ?? {}).map(([label, { href }]) => [label, href])),
    formulas,
    mathLines: notes.mathLines,
    columnTables: columnTablesIn(body, blocks),
    prose,
    running: inHtml.length > 0 ? filled(withFormulas, formulas, OPAQUE) : prose,
    code: [...code, ...inHtml].sort((a, b) => a.start - b.start),
  };
});

/** An element that is never closed counts for nothing: its tag was probably meant as text. */
function codeInHtml(text: string, blocks: MarkdownBlock[], inlines: InlineMark[]): Extent[] {
  const tags = [...text.matchAll(/<(\/?)(pre|code|kbd|samp|tt|script|style)(?:\s[^<>]*)?>/gi)];
  const inBlocks = blocks.filter(({ kind }) => kind === 'html_block');
  const starts = new Set(inlines.filter(({ kind }) => kind === 'html').map(({ start }) => start));
  const found: Extent[] = [];
  const open = new Map<string, number>();
  for (const { 0: tag, 1: closes, 2: name = '', index } of tags) {
    if (!starts.has(index) && !isWithin(inBlocks, index)) continue;
    const start = open.get(name.toLowerCase());
    if (!closes) open.set(name.toLowerCase(), index);
    if (!closes || start === undefined) continue;
    open.delete(name.toLowerCase());
    found.push({ start, end: index + tag.length });
  }
  return found;
}

function hiddenPartOf({ kind, start, end, labelEnd }: InlineMark): Extent {
  return kind === 'link' || kind === 'image' ? { start: labelEnd + 1, end } : { start, end };
}

const results = new WeakMap<MarkdownOutline, Map<string, unknown>>();

/** Works something out once for a text, which every target asks about. `key` names the work and all else that it uses. */
export function onceFor<T>(outline: MarkdownOutline, key: string, work: (outline: MarkdownOutline) => T): T {
  const known = remembered(results, outline, () => new Map());
  return remembered(known, key, () => work(outline)) as T;
}

export function linesIn(text: string, { start, end }: Extent): Extent[] {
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
