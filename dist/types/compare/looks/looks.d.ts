/** One thing that has a look: a style, the page, a paragraph, a shape. */
export interface Subject {
    name: string;
    /** How much of the document shows it, roughly in characters. */
    weight: number;
    /** Values in words, by the names of their properties. */
    values: Map<string, string>;
    /** Its coming or going is itself a change, as with a rule of a stylesheet. */
    mayCome?: boolean;
    /** Only the names of its values count, as with the colours in use. */
    isSet?: boolean;
    /** Nothing in the document has this style. */
    isUnused?: boolean;
}
/** What can be said in words of how an output looks. Subjects are matched between two sides by their keys. */
export declare class Looks {
    readonly subjects: Map<string, Subject>;
    private readonly uses;
    /** Adds to the subject of this name. */
    add(name: string, weight: number, values: Iterable<readonly [string, string | undefined]>, key?: string): Subject;
    /** Adds a paragraph or the like, which is known again by its text. */
    addByText(kind: string, text: string, values: Iterable<readonly [string, string | undefined]>): void;
}
export declare const WHOLE_PAGE = 10000000;
export declare const rounded: (value: number, unit: string) => string;
export declare const inCentimetres: (points: number) => string;
/** `keepNext` and `text-align` as words. */
export declare const inWords: (name: string) => string;
export declare function paperInWords(width: number, height: number): string;
/** Top, right, bottom and left, in points. */
export declare function marginsInWords(sides: readonly number[]): string;
