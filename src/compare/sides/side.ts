import type { Diagnostic, Failure } from '../../base/diagnostics/diagnostic.js';
import type { ExpansionLimit, LazyFiles } from '../../packages/bounded-zip.js';
import type { Job } from '../../plan/job.js';

/** One set of outputs: a release's, a commit's, a folder's or a zip's. */
export interface Side {
  name: string;
  /** By path below the output folder, with `/`. */
  files: LazyFiles;
  /** Why each document that could not be built failed. */
  failures?: Map<string, Diagnostic[]>;
  /** Why no document could be built. */
  broken?: Failure;
  /** For an image or the like, a document that it came with. */
  owners?: Map<string, string>;
  /** The files that only optional jobs make, whose changes fail no comparison. */
  optional?: Set<string>;
  /** What each document is made of, where that is known. */
  sources?: Map<string, string[]>;
  /** Builds these documents once more as Word files, where the side has their sources. */
  inWord?(documents: ReadonlySet<string>): Promise<Map<string, Uint8Array>>;
  /** Builds these documents once more after a change to every job, where the side has their sources. */
  rebuild?(alter: (job: Job) => void, documents: ReadonlySet<string>): Promise<LazyFiles>;
  /** Set for a zip, whose documents expand within what is left of its limit. */
  expansionLimit?: ExpansionLimit;
}

export function failureOf({ broken, failures }: Side, document: string): Diagnostic[] | undefined {
  return broken ? [broken.diagnostic] : failures?.get(document);
}
