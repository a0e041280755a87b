import type { Diagnostic } from '../base/diagnostics/diagnostic.js';
/** The name of the new side where a commit is the old one. */
export declare const WORKING_TREE = "working tree";
/** Gravest first. */
export declare const CHANGE_KINDS: readonly ["fails", "removed", "text", "structure", "added", "recovers", "markup"];
export type ChangeKind = (typeof CHANGE_KINDS)[number];
/** `reader` where the parsed documents differ too, `writer` where only the outputs do. */
export type Cause = 'reader' | 'writer';
/** Who brings about a change between releases that pandoc by itself does not have. */
export type Blame = 'filters' | 'fixes';
/** What stood between the sources and the outputs, on any side. */
export interface Setup {
    /** As pandoc's `from` takes them. */
    readers: string[];
    filters: string[];
    /** Those that applied to some document. With `plain` there are none. */
    fixes: string[];
    /** The fixes that were turned off by name. */
    without: string[];
}
/** How one document differs between two neighbouring sides. */
export interface Change {
    /** The output's path below the output folder. */
    document: string;
    /** Its path on the old side, where that is another. */
    renamedFrom?: string;
    from: string;
    to: string;
    /** The index of `from` in `sides`, which may name a release twice. */
    step: number;
    kind: ChangeKind;
    /** The same for the same edits to the same document, on any machine and between any sides. */
    id: string;
    accepted: boolean;
    /** Unknown to `diff`, which has only outputs. */
    cause?: Cause;
    blame?: Blame;
    /** The first edit, in one line. */
    summary: string;
    /** A unified diff of what a reader sees, then of each part's markup. A long one is cut. */
    diff: string;
}
/** Edits that recur, told once. */
export interface Finding {
    step: number;
    kind: ChangeKind;
    /** For markup, the format and the kind of part. */
    where?: string;
    cause?: Cause;
    blame?: Blame;
    /** Whether every change that it is part of was accepted. */
    accepted: boolean;
    documents: string[];
    /** How many different edits it stands for. */
    edits: number;
    /** The most visible or most common edit, in one line. */
    summary: string;
    /** The changes of look in words, the most visible first. */
    looks?: string[];
    /** The section and page of the first edit. */
    place?: string;
}
/** A warning that only one of two neighbouring sides has. */
export interface ChangedWarning extends Diagnostic {
    step: number;
    change: 'new' | 'cured';
    /** The outputs that have it. */
    documents: string[];
}
/** What `bisect` found. */
export interface Bisection {
    releases: string[];
    /** The releases that were built, in that order. */
    tried: string[];
    contains?: string;
    /** The test that was followed. */
    test?: string;
    /** Set where nothing was found, and yet pandoc's own output differs. */
    differsWhenPlain?: true;
    /** The neighbouring releases between which it happened. */
    found?: {
        from: string;
        to: string;
        releaseNotes: string;
        text?: 'came' | 'went';
        test?: 'fails' | 'recovers';
    };
}
export interface ChangeReport {
    version: 1;
    sides: string[];
    /** Every document that any side has. */
    documents: string[];
    changes: Change[];
    findings: Finding[];
    /** Unknown to `diff`. */
    setup?: Setup;
    warnings?: ChangedWarning[];
    /** The files with tracked changes that `redline` wrote. */
    redlines?: string[];
    bisect?: Bisection;
    /** The files that `update` wrote or removed. */
    updated?: string[];
    diagnostics: Diagnostic[];
}
/** What `compare`, `diff` and `bisect` resolve to. Paths are relative to the working directory, with `/`. */
export interface Comparison {
    report: ChangeReport;
    changed: boolean;
    /** After `fail-on-change` and `accept`. */
    failed: boolean;
    outputDir: string;
    /** The HTML report. */
    page: string;
    /** The page and each side's outputs. */
    files: string[];
    diagnostics: Diagnostic[];
}
