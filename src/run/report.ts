import type { Diagnostic } from '../base/diagnostics/diagnostic.js';
import type { JsonObject } from '../base/json.js';
import type { Job } from '../plan/job.js';
import { readerOf } from '../plan/job-traits.js';

/** How one source is read. */
export type SourceReader = {
  source: string;
  /** As pandoc's `from` takes it. */
  from: string;
  /** Ends the sentence "It is read so because …". */
  reason: string;
};

/** The readers that a fix has chosen, or else the one of the settings. */
export function readersOf(job: Job, facts: JsonObject): SourceReader[] {
  if (facts.readers) return facts.readers as SourceReader[];
  const from = job.pandoc.from ?? readerOf(job);
  const reason = job.pandoc.from ? '"from" says so' : "that is pandoc's choice for the name of the first source";
  return job.sources.map((source) => ({ source, from, reason }));
}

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
  pandoc: { version: string; engine: 'embedded' | 'native' };
  /** The folder that holds every output. */
  outputDir: string;
  documents: DocumentReport[];
  /** Findings that belong to no document. */
  diagnostics: Diagnostic[];
}

export function hasFailed(report: BuildReport): boolean {
  return (
    report.documents.some((document) => document.status === 'failed') ||
    report.diagnostics.some((diagnostic) => diagnostic.severity === 'error')
  );
}
