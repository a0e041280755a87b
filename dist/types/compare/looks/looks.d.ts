import { type Element } from '../../sources/markup.js';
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
    /** It says how much text there is, or of which kind there is most. */
    followsText?: boolean;
}
export interface TextSubject extends Subject {
    identity: string;
}
/** What can be said in words of how an output looks. Subjects are matched between two sides by their keys. */
export declare class Looks {
    readonly subjects: Map<string, Subject>;
    /** Paragraphs and the like, in order. Their `identity` is no key, since a text may stand many times. */
    readonly pieces: TextSubject[];
    private readonly uses;
    /** Adds to the subject of this name. */
    add(name: string, weight: number, values: Iterable<readonly [string, string | undefined]>): Subject;
    /** Adds a paragraph or the like, which is known again by its text, and in a table by its `cell`'s column too. */
    addByText(kind: string, text: string, values: Iterable<readonly [string, string | undefined]>, cell?: Element): void;
}
export declare const WHOLE_PAGE = 10000000;
export declare const rounded: (value: number, unit: string) => string;
export declare const inCentimetres: (points: number) => string;
/** `keepNext` and `text-align` as words. */
export declare const inWords: (name: string) => string;
export declare function paperInWords(width: number, height: number): string;
/** Top, right, bottom and left, in points. */
export declare function marginsInWords(sides: readonly number[]): string;
