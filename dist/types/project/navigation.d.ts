import type { Diagnostic } from '../base/diagnostics/diagnostic.js';
import { type Json } from '../base/json.js';
import type { SettingsFile } from './settings-file.js';
export interface NavEntry {
    title?: string;
    /** A path from the folder of the pages, or a URL. A part, a section or a draft has none. */
    address?: string;
    line?: number;
    /** A part's title stands above its pages, which never fold away. */
    isPart?: boolean;
    /** What it is in a book, where its place does not tell. */
    role?: 'part' | 'appendices' | 'unnumbered';
    children: NavEntry[];
}
export interface NavFile {
    file: string;
    /** The folder that its addresses start from. */
    folder: string;
    entries: NavEntry[];
    /** Whether it says more than the pages' names and order. */
    hasProse: boolean;
    /** Set where nobody typed its entries, so that one whose page is not built is no fault. */
    isWorkedOut?: boolean;
    /** About the file's encoding. */
    doubt?: Diagnostic;
}
export declare const mkdocsFolder: (settings: Json) => string;
export declare function navOfMkdocs(settings: SettingsFile, file: string): NavFile;
export declare function navOfSummary(source: string, file: string): NavFile;
/** The sources that an address may mean, from the working directory. */
export declare function sourcesMeantBy(address: string, { folder }: NavFile): string[];
/** Those of the sources that a file lists, in its order. */
export declare function inOrderOf(nav: NavFile, sources: readonly string[]): string[];
/** Each entry, and then those below it. */
export declare function inReadingOrder<Entry extends {
    children: Entry[];
}>(entries: readonly Entry[]): Entry[];
