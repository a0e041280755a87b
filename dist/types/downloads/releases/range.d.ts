/** Both ends count. An end that is left out is open. */
export interface Range {
    text: string;
    first: string | undefined;
    last: string | undefined;
}
/** A path may hold two dots as well, but it has a slash. */
export declare function endsOf(text: string): string[] | undefined;
/** One release by itself is a range too. */
export declare function parseRange(text: string): Range;
export declare function isInRange(release: string, { first, last }: Range): boolean;
