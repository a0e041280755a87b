import { type Diagnostic } from '../../base/diagnostics/diagnostic.js';
import type { ChangeKind } from '../../compare/change-report.js';
import type { Verdict } from '../verdicts.js';
export interface TestResult {
    release: string;
    status: 'passed' | 'failed' | 'skipped';
    ms: number;
    /** Why it was skipped. */
    reason?: string;
    /** The file, and for a command test the line, of the expected result that it differs from. */
    expected?: string;
    /** The gravest kind of difference. `fails` stands for an error. A test that passed may have a kind that is let pass. */
    kind?: ChangeKind;
    summary?: string;
    /** A unified diff from the expected to the actual result, or the errors. */
    diff?: string;
}
export interface TestRow {
    name: string;
    file: string;
    line?: number;
    /** In the order of `releases`. */
    results: TestResult[];
}
export interface TestReport {
    version: 1;
    /** Oldest first. */
    releases: string[];
    /** The commit of each nightly build. */
    commits?: Record<string, string>;
    /** The releases on which some test ran, and none failed. */
    passing: string[];
    tests: TestRow[];
    /** The files that `update` wrote or removed. */
    updated?: string[];
    diagnostics: Diagnostic[];
}
export declare function reportOf(verdicts: readonly Verdict[], diagnostics: Diagnostic[], updated?: string[]): TestReport;
