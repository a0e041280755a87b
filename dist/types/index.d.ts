import type { Host } from './base/host.js';
import type { PlanReport } from './commands/plan.js';
import type { ChangeReport } from './compare/change-report.js';
import type { BuildReport } from './run/report.js';
import type { GivenOptions } from './settings/option-table.js';
import type { TestReport } from './testing/report/report.js';
export type { Code } from './base/diagnostics/codes.js';
export { type Diagnostic, Failure, type Severity, UsageError } from './base/diagnostics/diagnostic.js';
export type { Host, Progress } from './base/host.js';
export type { PlannedJob, PlanReport } from './commands/plan.js';
export type { Change, ChangeReport } from './compare/change-report.js';
export type { BuildReport, DocumentReport } from './run/report.js';
export type { GivenOptions as Options } from './settings/option-table.js';
export type { TestReport, TestResult, TestRow } from './testing/report/report.js';
/** The report of a comparison, with what came of it. */
export interface CompareResult extends ChangeReport {
    changed: boolean;
    /** Whether the command would exit with 1. */
    failed: boolean;
    /** The HTML report, relative to the working directory. */
    page: string;
}
/** The report of a run of tests, with what came of it. */
export interface TestOutcome extends TestReport {
    /** Whether the command would exit with 1. */
    failed: boolean;
    /** The HTML report, relative to the working directory. */
    page: string;
}
/** Converts the documents. One that fails is in the report; wrong settings reject with a `UsageError`. */
export declare function build(options?: GivenOptions, host?: Partial<Host>): Promise<BuildReport>;
/** The jobs that `build` would run. */
export declare function plan(options?: GivenOptions, host?: Partial<Host>): Promise<PlanReport>;
/** Runs the tests on each of `versions`. */
export declare function test(options?: GivenOptions, host?: Partial<Host>): Promise<TestOutcome>;
/** Builds on each of `versions`, or at `base` and now, and reports the differences. */
export declare function compare(options: GivenOptions, host?: Partial<Host>): Promise<CompareResult>;
/** Compares the folders or artifact zips `old` and `new`. */
export declare function diff(options: GivenOptions, host?: Partial<Host>): Promise<CompareResult>;
/** Finds the neighbours among `versions` between which an output changed. */
export declare function bisect(options: GivenOptions, host?: Partial<Host>): Promise<CompareResult>;
