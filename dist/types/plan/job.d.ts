import type { Diagnostic } from '../base/diagnostics/diagnostic.js';
import type { ReadPolicy } from '../base/read-policy.js';
import type { PandocOptions } from '../formats/pandoc-options.js';
import type { BookChapter } from '../project/chapters.js';
import type { Project } from '../project/project.js';
import type { Origins } from '../settings/merge.js';
import type { Options } from '../settings/option-table.js';
import type { Origin } from '../settings/origin.js';
/** One output to make, as plain data. Paths are relative to the working directory, with `/`. */
export interface Job {
    sources: string[];
    /** The name of the item of `to` that it belongs to. */
    target: string;
    /** The format as it was asked for, without extensions: `pdf`, `odt`. */
    format: string;
    /** The format that pandoc writes, without extensions. For a PDF it is the one on the way: `typst`, `latex`. */
    writer: string;
    output: string;
    /** The folder that mirrors `root`. Files that go with the output belong below it. */
    outputDir: string;
    root: string;
    /** The file that orders the pages of its site. */
    nav?: string;
    /** Of a combined document that follows a navigation: its parts and its sources, in order. */
    chapters?: BookChapter[];
    /** Set for a page of a site whose settings have the same title for other pages, or none. */
    sharesTitle?: true;
    /** Set where it only finds the numbers and citations of a site's pages, and writes nothing. */
    isSurvey?: true;
    /** Set where a folder has it beside its Markdown. It cannot fail the build. */
    isOptional?: true;
    /** Whether `args` names the sources, and so is a line of pandoc's that was pasted. Fixes only add to what it gives. */
    isPasted: boolean;
    /** The final options, with `input-files`, `output-file` and `data-dir`, before any fix. */
    pandoc: PandocOptions;
    origins: Origins;
    /** Our own options, as they stand for this target. */
    options: Options;
    /** Where the entries of `overrides` stand that it has. */
    overrides?: Origin[];
    /** Set where one of them has chosen its source's formats. */
    hasOwnFormats?: true;
    /** Findings of planning. With an error among them, the job fails without running. */
    diagnostics: Diagnostic[];
}
export interface Plan {
    /** The jobs to run: one shard's, where `shard` is set. */
    jobs: Job[];
    /** The jobs of all shards. */
    allJobs: Job[];
    project: Project<Job>;
    /** The folder that holds every output. */
    outputDir: string;
    readPolicy: ReadPolicy;
    diagnostics: Diagnostic[];
}
/** The same job with these options of pandoc, but giving the parsed document as JSON. */
export declare function asJsonJob(job: Job, pandoc: PandocOptions, options?: Options): Job;
