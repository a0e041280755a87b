import type { Place } from '../../base/diagnostics/diagnostic.js';
import type { Extent } from '../edited-text.js';
interface Located extends Extent, Required<Place> {
    /** The column that it starts in. */
    column: number;
    /** In a Markdown page, where it is not the one that docutils would give. */
    id?: string;
}
export interface RstDirective extends Located {
    kind: 'directive';
    /** In lower case. */
    name: string;
    argument: string;
    options: Record<string, string>;
    /** All before the body, as it was typed. */
    head: string;
    /** Without its margin. That of `include` is the included text. */
    body: RstText;
    margin: number;
}
export type RstPart = RstDirective | (Located & {
    kind: 'label';
    name: string;
}) | (Located & {
    kind: 'heading';
    title: string;
    style: string;
}) | (Located & {
    kind: 'doctest';
    code: string;
});
export interface RstText {
    text: string;
    parts: RstPart[];
}
/** Gives the file that a directive in `from` names, if it is there. */
export type RstFiles = (name: string, from: string) => {
    file: string;
    text: string;
} | undefined;
/** Docutils' id for a label or a heading. */
export declare const rstIdOf: (name: string) => string;
/** The words of a title, without its markup. */
export declare const plainRst: (text: string) => string;
/** `text` has no tabs in its margins. */
export declare function rstTextOf(text: string, { file, line }: Required<Place>, files: RstFiles, depth?: number): RstText;
/** A tab in a margin reaches the next of every eight columns. */
export declare const withoutTabs: (text: string) => string;
/** What the options of `include` leave of a file. */
export declare function excerptOf(whole: string, options: Record<string, string>): string;
/** The lines that a `lines` option such as `1,3-5,9-` picks. */
export declare function linesInRanges(lines: string[], ranges: string | undefined): string[];
/** The condition of `only`: names, with `and`, `or`, `not` and brackets. */
export declare function holdsFor(condition: string, isSet: (name: string) => boolean): boolean;
/** Each part, and then those inside it. */
export declare const allPartsOf: ({ parts }: RstText) => RstPart[];
/** `Title <target>`, or the target alone. */
export declare function titleAndTarget(text: string): {
    title?: string;
    target: string;
};
export {};
