import { type Extent } from '../edited-text.js';
import { type InlineMark } from './parser.js';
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
export declare const OPAQUE = "\uFFFC";
export declare const outlineOf: (text: string) => MarkdownOutline;
/** Works something out once for a text, which every target asks about. `key` names the work and all else that it uses. */
export declare function onceFor<T>(outline: MarkdownOutline, key: string, work: (outline: MarkdownOutline) => T): T;
export declare function linesIn(text: string, { start, end }: Extent): Extent[];
export declare function blocksOfKind({ blocks }: MarkdownOutline, ...kinds: string[]): MarkdownBlock[];
export declare function lineStartAt(text: string, offset: number): number;
/** Whether only indentation and the marks of quotations stand before this offset in its line. */
export declare function startsItsLine(text: string, offset: number): boolean;
/** What a further line needs before it, to stay in the lists and quotations that this offset is in. */
export declare function marginAt(text: string, offset: number): string;
