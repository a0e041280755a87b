import { type ChangeKind } from '../change-report.js';
import { type Reading } from '../read/reading.js';
import { type Edit } from './edit.js';
export interface Difference {
    /** The gravest that applies. */
    kind: ChangeKind;
    /** Gravest first. */
    edits: Edit[];
    /** Those to tell, where some only follow from others. */
    news?: () => Edit[];
    /** Covers every edit, so that accepting a grave one hides no later slight one. */
    fingerprint: string;
    diff: string;
    /** Where the first edit would not say it. */
    summary?: string;
}
/** How two readings of a document differ, if they do. */
export declare function differenceBetween(document: string, old: Reading, now: Reading): Difference | undefined;
/** For a document that came, went, failed or recovered. */
export declare function differenceAsAWhole(kind: ChangeKind, fingerprint: string, words: string, diff?: string): Difference;
