import type { Place } from '../base/diagnostics/diagnostic.js';
/** A stretch of a text, by its offsets. */
export interface Extent {
    start: number;
    end: number;
}
export interface TextEdit extends Extent {
    text: string;
    /** Where each line of the new text comes from, by its number from 1, if that is another file. */
    placeOfLine?(line: number): Required<Place>;
}
/** A text that knows, through all edits, the file and line that each part of it was written in. */
export interface EditedText {
    text: string;
    placeOf(offset: number): Required<Place>;
}
export declare function textOfFile(text: string, file: string): EditedText;
/** Of two edits that overlap, the one that starts first counts. */
export declare function withEdits(before: EditedText, edits: readonly TextEdit[]): EditedText;
export declare const edited: (text: string, edits: readonly TextEdit[]) => string;
/** Puts a text in the place of an element, in the text that it was parsed from. */
export declare function replacing({ span: [start, end] }: {
    span?: [number, number];
}, text: string): TextEdit;
export declare const removal: (match: RegExpExecArray) => TextEdit;
export declare function insertion(at: number, text: string): TextEdit;
export declare function spanOf(match: RegExpExecArray): Extent;
/** A page may have thousands of stretches, and ask about thousands of offsets. */
export declare function isWithin(spans: readonly Extent[], offset: number): boolean;
/** Fills these stretches, so that all else keeps its offset and line. */
export declare function filled(text: string, spans: readonly Extent[], filler?: string): string;
export declare function blankOut(text: string, pattern: RegExp, filler?: string): string;
