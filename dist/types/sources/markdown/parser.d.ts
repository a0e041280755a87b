import { type Token } from 'markdown-it';
import type { Extent } from '../edited-text.js';
import { type BlockNotes } from './sections.js';
/** An inline element, with its offsets in the text that was parsed. */
export interface InlineMark extends Extent {
    kind: 'code' | 'link' | 'image' | 'html' | 'autolink';
    url: string;
    /** Of the `]` that ends the text of a link or an image. */
    labelEnd: number;
}
/** What the rules note while they parse. Markdown-it itself knows only the lines of blocks. */
export type ParseNotes = BlockNotes & {
    /** Where a block starts, by the index of its first token. */
    starts: Map<number, {
        start: number;
        indent: number;
    }>;
    inlines: InlineMark[];
    /** The piece of text whose inlines are sought. An image's description is parsed apart from it. */
    current?: string;
    references?: Record<string, {
        href: string;
        title: string;
    }>;
};
export declare function parseBlocks(text: string): {
    tokens: Token[];
    notes: ParseNotes;
};
/** The inline elements of a stretch of the text whose blocks gave these notes. */
export declare function parseInlines(text: string, { start, end }: Extent, notes: ParseNotes): InlineMark[];
