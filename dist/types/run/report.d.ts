import type { Diagnostic } from '../base/diagnostics/diagnostic.js';
import type { SourceReader } from './outcome.js';
export interface DocumentReport {
    sources: string[];
    readers: SourceReader[];
    /** The format as it was asked for, without extensions. */
    format: string;
    output: string;
    status: 'built' | 'cached' | 'failed';
    ms: number;
    /** The size of the output; 0 where none was written. */
    bytes: number;
    /** Every file that this job put on disk: the output, then images, stylesheets and the like. */
    files: string[];
    diagnostics: Diagnostic[];
}
/** Paths are relative to the working directory, with `/`. */
export interface BuildReport {
    version: 1;
    pandoc: {
        version: string;
        engine: 'embedded' | 'native';
    };
    /** The folder that holds every output. */
    outputDir: string;
    documents: DocumentReport[];
    /** Findings that belong to no document. */
    diagnostics: Diagnostic[];
}
export declare function hasFailed(report: BuildReport): boolean;
