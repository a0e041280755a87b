import type { ChangeKind } from '../change-report.js';
import type { Segment } from './excerpt.js';
import { type Hunk } from './hunks.js';
/** One place where two outputs differ. */
export interface Edit {
    kind: ChangeKind;
    /** The part whose markup it is in. */
    part?: string;
    /** The same wherever the same thing happened, whatever the words around it. */
    signature: string;
    segments: () => Segment[];
    /** Set where it is said in words: how much a reader notices it. */
    weight?: number;
    /** Its section and page, where they are known. */
    place?: string;
}
/** All the differences in one view of an output: what a reader sees, or the markup of a part. */
export interface ViewDifference {
    edits: Edit[];
    /** Of the changed lines alone, so that an edit elsewhere in the document leaves it as it is. */
    fingerprint: string;
    unified: (name: string) => Iterable<string>;
}
export declare function fingerprintOf(old: readonly string[], now: readonly string[], hunks: readonly Hunk[]): string;
export declare function signatureOf(traits: Iterable<string>): string;
/** What one list has more of than the other, marked with `-` or `+`. */
export declare function surplus(removed: string[], added: string[]): string[];
