/** A stretch of the old list, and the stretch of the new list that took its place. The ends are exclusive. */
export interface Hunk {
    oldStart: number;
    oldEnd: number;
    newStart: number;
    newEnd: number;
}
/** Where two lists differ. Long edits are first split at the items that both lists have exactly once. */
export declare function hunksBetween(old: readonly string[], now: readonly string[]): Hunk[];
/** What a hunk removes from the old list, and what it adds of the new. */
export declare function stretchesOf<Item>(hunk: Hunk, old: readonly Item[], now: readonly Item[]): [Item[], Item[]];
/** The places on both sides of each item that no hunk has. */
export declare function pairsOutside(hunks: readonly Hunk[], oldLength: number): [number, number][];
/** Without what both stretches start or end with. */
export declare function narrowed(hunk: Hunk, old: readonly string[], now: readonly string[]): Hunk;
