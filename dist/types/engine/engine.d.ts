import type { FileObservation } from '../base/disk.js';
import type { JsonObject } from '../base/json.js';
import type { ReadPolicy } from '../base/read-policy.js';
import type { PandocOptions } from '../formats/pandoc-options.js';
import type { Medium } from '../tree/nodes.js';
export type { Medium };
/** The folder of a conversion's own files. Each engine puts it where it likes, and rewrites paths that start so. */
export declare const SCRATCH = "/.panpress";
export declare function isScratch(file: string): boolean;
export declare const ASK_TIMEOUT_MS = 60000;
/** A document between two runs of pandoc. */
export interface Tree {
    /** In the release's own version of pandoc's JSON. */
    json: string;
    /** By the address that the document gives each. */
    media: ReadonlyMap<string, Medium>;
}
/** A piece of text for one of pandoc's readers. */
export interface Snippet {
    text: string;
    from: string;
}
/** One run of pandoc, as plain data. */
export interface Conversion {
    /** The absolute folder that relative paths start from. */
    cwd: string;
    options: PandocOptions;
    env: Record<string, string>;
    /** The time that pandoc is told, in seconds since 1970. */
    epoch: number;
    /** Files that pandoc finds below SCRATCH, by name. */
    scratch: Record<string, Uint8Array | string>;
    /** Content that pandoc gets in place of what is on disk, by the path as `options` spells it. */
    replacements: Record<string, Uint8Array | string>;
    readPolicy: ReadPolicy;
    timeoutMs: number;
    /** Conversions of one lane take turns, on one worker where they can, as it keeps the source of its last direct run. */
    lane?: number;
    /** Keeps the conversion from the resident loop, for a pandoc run of its own. */
    alone?: boolean;
    /** For a caller that knows the right result: only the resident loop tries, with no self-check of its kind. */
    loopOnly?: boolean;
    /** Takes the place of what `input-files` hold. Filters and templates still learn those names, and `from`. */
    tree?: Tree;
    /** Ends the run after the filters, which still learn `to` and `output-file`, and gives the tree. */
    givesTree?: boolean;
    /** Reads each of these by itself, in the place of any input, and writes nothing. */
    snippets?: readonly Snippet[];
}
/** An entry of pandoc's JSON log. */
export interface LogEntry extends JsonObject {
    type: string;
    verbosity: string;
}
/** Something that a conversion learned of the world, and that its result may depend on. */
export type Observation = FileObservation
/** The name `*` is the whole environment. */
 | {
    kind: 'env';
    name: string;
} | {
    kind: 'clock';
};
export interface Converted {
    /** Set where the conversion failed: pandoc's own words, or why it stopped. `exit` is a filter's, with status 0. */
    error?: {
        cause: 'pandoc' | 'exit' | 'timeout' | 'crash' | 'needs-native';
        text: string;
    };
    /** What pandoc wrote, by path relative to `cwd` with `/`. None of it has reached the disk. */
    written: Record<string, Uint8Array>;
    log: LogEntry[];
    /** What filters printed, on either stream. */
    printed: string;
    /** Absolute paths that the read policy kept from pandoc. */
    refused: string[];
    /** All that the conversion depended on, where the engine can see it. */
    observations?: Observation[];
    /** For `givesTree`. A source may add to the resource path, as LaTeX's `\graphicspath` does. */
    tree?: Tree & {
        resourcePath?: string[];
    };
    /** For `snippets`: the JSON of each, or nothing where its reader failed. */
    snippets?: (string | undefined)[];
    /** Set where the resident loop did the work. */
    resident?: true;
}
/** Pandoc's command line as somebody typed it. */
export interface TypedLine extends Pick<Conversion, 'cwd' | 'env' | 'readPolicy' | 'timeoutMs'> {
    args: readonly string[];
    input: Uint8Array;
    /** The data directory that the line will use. */
    dataDir: string;
}
export interface LineResult {
    stdout: Uint8Array;
    stderr: string;
    status: number;
    /** Why pandoc did not come to its own end. */
    error?: Converted['error'];
}
export interface Engine {
    readonly kind: 'embedded' | 'native';
    readonly version: string;
    /** The path of a native one that is installed. */
    readonly binary?: string;
    /** Downloads a native one, if it must be. Rejects where it cannot be had, which is no fault of any one document. */
    install?(): Promise<string>;
    /** The same for two engines only if they are the same program. */
    identity(): Promise<string>;
    /** Never rejects for a fault of the document, a filter or pandoc. */
    convert(conversion: Conversion): Promise<Converted>;
    /** Runs a line untouched. The files that it writes reach the disk only on a native pandoc. */
    runLine(line: TypedLine): Promise<LineResult>;
    /** What pandoc prints for flags that only inform, such as `--list-extensions=gfm`. Rejects where pandoc fails. */
    ask(args: readonly string[]): Promise<string>;
    close(): Promise<void>;
}
/** The result of a conversion that was stopped, or never started. */
export declare function stopped(cause: NonNullable<Converted['error']>['cause'], text: string): Converted;
export declare function lineStopped(...why: Parameters<typeof stopped>): LineResult;
export declare const notForLoop: () => Converted;
/** Pandoc writes its log last, so a failed conversion has none, or half of one. */
export declare function parseLog(content: Uint8Array | undefined): LogEntry[];
