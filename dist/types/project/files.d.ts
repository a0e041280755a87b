import type { Diagnostic } from '../base/diagnostics/diagnostic.js';
import type { Disk } from '../base/disk.js';
import { type PageFile } from './generator.js';
import type { exportsOf } from './script-literals.js';
import { type SettingsFile } from './settings-file.js';
export declare class ProjectFiles {
    private readonly cwd;
    private readonly disk;
    private readonly encoding;
    /** Absolute folders that hold no pages, such as the output folder. */
    private readonly skipped;
    private readonly parseScript;
    /** Set once a program was to be read, whose parser was not given. */
    lacksScriptParser: boolean;
    private readonly known;
    constructor(cwd: string, disk: Disk, encoding: string | undefined, 
    /** Absolute folders that hold no pages, such as the output folder. */
    skipped: readonly string[], parseScript: typeof exportsOf | undefined);
    named(folder: string, name: string): string;
    text(file: string): {
        text: string;
        doubt?: Diagnostic;
    };
    settings(file: string): SettingsFile;
    /** A file that imports itself, through others, has no exports there. */
    private exportsOf;
    pageOf(source: string, folder: string): PageFile;
    pagesBelow(folder: string): string[];
    /** As a wildcard finds them, and in its order. */
    filesBelow(folder: string): string[];
    entriesIn(folder: string): {
        name: string;
        file: string;
        isFolder: boolean;
    }[];
    /** By the listing, so that `_Sidebar.md` is not `_sidebar.md` on any system. */
    isThere(file: string): boolean;
    namesIn(folder: string): Set<string> | undefined;
    /** A folder and those above it, as far as they may be read. */
    foldersFrom(folder: string): string[];
    private once;
}
