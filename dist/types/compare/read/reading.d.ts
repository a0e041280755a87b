import type { Looks } from '../looks/looks.js';
/** A paragraph, a line of code or the like, as a reader meets it. */
export interface Passage {
    /** Its place in the structure: indented by what it continues, then what it opens, as in `  [item]`. */
    place: string;
    /** Prose has single spaces. Code keeps its own. */
    text: string;
    /** The text is a line of code that another follows, so the line end counts. */
    endsLine?: boolean;
    /** Where a PDF has it. Elsewhere the section is told by the headings before it. */
    page?: number;
    section?: string;
}
/** A file, or one file of a zip format, without its timestamps, generator stamps and generated ids. */
export interface Part {
    /** `tags` has one tag or one text a line. */
    form: 'tags' | 'text';
    lines: string[];
    /** The part with what `lines` evens out: wrapping, line ends, the splitting of runs. */
    spelling?: () => string[];
}
/** An output in the terms in which it is compared. */
export interface Reading {
    blocks: Passage[];
    parts: Map<string, Part>;
    looks?: Looks;
    /** For a PDF, a digest of each page's pixels. */
    pages?: string[];
}
/** The name of the only part of an output that is no zip. */
export declare const WHOLE = "";
export declare function binaryPart(bytes: Uint8Array): Part;
export declare function textPart(text: string): Part;
export declare function splitLines(text: string): string[];
/** The text of a file, or nothing for a binary one. Different bytes always give different text. */
export declare function textOrNothing(bytes: Uint8Array): string | undefined;
/** The words of some blocks, whatever their structure. */
export declare function proseIn(blocks: readonly Passage[]): string;
export declare const LINKS = "Links";
/** A PDF lists its links page by page, notes last, so a page break can reorder them. This gives those of `now` the order of `old`. */
export declare function withLinksAsIn(old: Reading, now: Reading): Reading;
