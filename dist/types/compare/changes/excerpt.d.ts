/** Text that both sides have, or what the old side has and what the new side has in its place. */
export type Segment = string | [removed: string, added: string];
export declare function wordsIn(text: string): string[];
/** Compares two texts word by word. Edits with no more than a space or a sign between them are one. */
export declare function segmentsBetween(old: string, now: string): Segment[];
/** Makes one segment of unchanged ones that follow each other. */
export declare function joinSame(segments: readonly Segment[]): Segment[];
export declare function editsIn(segments: readonly Segment[]): [removed: string, added: string][];
/** The edits with a little of the text around them. */
export declare function editsInContext(segments: readonly Segment[], context?: number, longest?: number): Segment[];
/** The first edit, or all that fit, in one line, marked as `git diff --word-diff` does. */
export declare function summaryOf(segments: readonly Segment[]): string;
/** The share of the larger set that the other has too. */
export declare function overlapOf(one: ReadonlySet<string>, other: ReadonlySet<string>): number;
export declare function cut(text: string, length: number): string;
