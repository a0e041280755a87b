import type { Diagnostic } from '../base/diagnostics/diagnostic.js';
import type { Disk } from '../base/disk.js';
import { type PageFile } from './generator.js';
import type { assignedInPython } from './python-literals.js';
import type { exportsOf } from './script-literals.js';
import { type SettingsFile } from './settings-file.js';
/** They take time to load, and few projects need one. */
export interface ProgramParsers {
    script: typeof exportsOf;
    python: typeof assignedInPython;
}
export declare class ProjectFiles {
    private readonly cwd;
    private readonly disk;
    private readonly encoding;
    /** Absolute folders that hold no pages, such as the output folder. */
    private readonly skipped;
    private readonly parsers;
    /** Set once a script or a Python file was to be read, and the parsers were not given. */
    lacksScriptParser: boolean;
    private readonly known;
    constructor(cwd: string, disk: Disk, encoding: string | undefined, 
    /** Absolute folders that hold no pages, such as the output folder. */
    skipped: readonly string[], parsers: ProgramParsers | undefined);
    named(folder: string, name: string): string;
    text(file: string): {
        text: string;
        doubt?: Diagnostic;
    };
    settings(file: string): SettingsFile;
    /** A file that imports itself, through others, has no exports there. */
    private exportsOf;
    pageOf(source: string, folder: string): PageFile;
    textIfAny(file: string): string | undefined;
    pagesBelow(folder: string, types?: readonly string[]): string[];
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
