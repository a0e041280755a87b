/** What process.cjs is told first. */
export interface TypstSetup {
  /** The folder of the compiler's npm package. */
  folder: string;
  /** An empty folder. Typst cannot read above it, so it sees only the files that a request holds. */
  root: string;
  fonts: readonly string[];
  memoryLimit: number;
}

/** Paths are relative to the root, with `/`. */
export interface TypstRequest {
  main: string;
  files: ReadonlyMap<string, Uint8Array>;
  inputs: Record<string, string>;
  epoch: number;
  standard?: string;
  checkGlyphs: boolean;
}

/** Both count from 0. */
export interface TypstPosition {
  line: number;
  character: number;
}

export interface TypstProblem {
  /** A trace is a caller of the error before it. */
  kind: 'error' | 'warning' | 'trace';
  message: string;
  /** Set also where the place within the file is not known. */
  file?: string;
  at?: { file: string; start: TypstPosition; end: TypstPosition };
  /** The file that Typst asked for in vain. */
  missing?: string;
}

export interface TypstResponse {
  pdf?: Uint8Array;
  problems: TypstProblem[];
  /** Characters that no font has. */
  unprintable: string[];
  /** Why the library did not load, if it did not. */
  loadFailure?: string;
}
