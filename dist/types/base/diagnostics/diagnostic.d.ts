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
export declare class Failure extends Error {
    readonly diagnostic: Diagnostic;
    readonly exitCode: 1 | 2;
    constructor(code: Code, message: string, place?: Place);
}
/** Wrong usage or settings, found before any document is built. */
export declare class UsageError extends Failure {
    readonly exitCode = 2;
}
export declare function placeOf({ file, line }: Place): Place;
export declare function messageOf(error: unknown): string;
export declare function diagnosticOf(error: unknown): Diagnostic;
export declare function describePlace({ file, line }: Place): string;
export declare function describeDiagnostic(diagnostic: Diagnostic): string;
export declare function withoutRepeats(diagnostics: readonly Diagnostic[]): Diagnostic[];
