import type { MarkdownIt } from 'markdown-it';
import type { Extent, TextEdit } from '../edited-text.js';
/** A stretch of blocks with a name and perhaps a title: a note, a tab, a fenced div. */
export interface Section {
    name: string;
    title: string | undefined;
    opening: Extent;
    /** Empty where the section ends with its indentation. */
    closing?: Extent;
    /** `div` is what pandoc reads by itself. */
    syntax: 'div' | 'fence' | 'indent' | 'tag';
    /** They move its body to the margin of its opening. */
    dedents: TextEdit[];
}
export declare const isUnclosedDiv: ({ closing, syntax }: Section) => boolean;
export type BlockNotes = {
    sections: Section[];
    open: Section[];
    mathLines: number[];
};
/** Which of our five kinds of note stands for each that a generator has. */
export declare const KIND_OF_NOTE: Readonly<Record<string, string>>;
export declare function addSectionRules({ block: { ruler } }: MarkdownIt): void;
