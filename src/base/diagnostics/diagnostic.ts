import type { Code } from './codes.js';

export type Severity = 'error' | 'warning' | 'notice';

export interface Place {
  /** Relative to the working directory, with `/`. */
  file?: string;
  line?: number;
}

export interface Diagnostic extends Place {
  severity: Severity;
  code: Code;
  /** What is wrong, then the cure. */
  message: string;
}

/** A failure that we foresaw: it is shown as a diagnostic, with no stack trace, and exits with 1. */
export class Failure extends Error {
  readonly diagnostic: Diagnostic;
  readonly exitCode: 1 | 2 = 1;

  constructor(code: Code, message: string, place: Place = {}) {
    super(message);
    this.diagnostic = { severity: 'error', code, message, ...placeOf(place) };
  }
}

/** Wrong usage or settings, found before any document is built. */
export class UsageError extends Failure {
  override readonly exitCode = 2;
}

export function placeOf({ file, line }: Place): Place {
  return { ...(file === undefined ? {} : { file }), ...(line === undefined ? {} : { line }) };
}

export function messageOf(error: unknown): string {
  return String((error as Error | undefined)?.message ?? error);
}

export function diagnosticOf(error: unknown): Diagnostic {
  if (error instanceof Failure) return error.diagnostic;
  // Node's system errors (a full disk, a read-only folder) name their path and cause already.
  const fromSystem = typeof (error as NodeJS.ErrnoException | undefined)?.syscall === 'string';
  return { severity: 'error', code: fromSystem ? 'file-system' : 'internal-error', message: messageOf(error) };
}

export function describePlace({ file, line }: Place): string {
  return [file, file === undefined ? undefined : line].filter((part) => part !== undefined).join(':');
}

export function describeDiagnostic(diagnostic: Diagnostic): string {
  const place = describePlace(diagnostic);
  return `${place && `${place}: `}${diagnostic.severity}: ${diagnostic.message} [${diagnostic.code}]`;
}

export function withoutRepeats(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  return [...new Map(diagnostics.map((diagnostic) => [describeDiagnostic(diagnostic), diagnostic])).values()];
}
