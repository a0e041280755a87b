import { resolve } from 'node:path';
import type { Host } from './base/host.js';
import type { ComparingCommand } from './commands/index.js';
import type { PlanReport } from './commands/plan.js';
import type { ChangeReport } from './compare/change-report.js';
import type { BuildReport } from './run/report.js';
import type { GivenOptions } from './settings/option-table.js';
import type { Settings } from './settings/settings.js';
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
export async function build(options: GivenOptions = {}, host: Partial<Host> = {}): Promise<BuildReport> {
  const { commands, settings, surroundings } = await prepare(options, host);
  return commands.runBuild(settings, surroundings);
}

/** The jobs that `build` would run. */
export async function plan(options: GivenOptions = {}, host: Partial<Host> = {}): Promise<PlanReport> {
  const { commands, settings, surroundings } = await prepare(options, host);
  return (await commands.runPlan(settings, surroundings)).report;
}

/** Runs the tests on each of `versions`. */
export async function test(options: GivenOptions = {}, host: Partial<Host> = {}): Promise<TestOutcome> {
  const { commands, settings, surroundings } = await prepare(options, host);
  const { report, failed, page } = await commands.runTest(settings, surroundings);
  return { ...report, failed, page };
}

/** Builds on each of `versions`, or at `base` and now, and reports the differences. */
export function compare(options: GivenOptions, host: Partial<Host> = {}): Promise<CompareResult> {
  return comparing('compare', options, host);
}

/** Compares the folders or artifact zips `old` and `new`. */
export function diff(options: GivenOptions, host: Partial<Host> = {}): Promise<CompareResult> {
  return comparing('diff', options, host);
}

/** Finds the neighbours among `versions` between which an output changed. */
export function bisect(options: GivenOptions, host: Partial<Host> = {}): Promise<CompareResult> {
  return comparing('bisect', options, host);
}

async function comparing(
  command: ComparingCommand,
  options: GivenOptions,
  host: Partial<Host>,
): Promise<CompareResult> {
  const { commands, settings, surroundings } = await prepare(options, host);
  const { report, changed, failed, page } = await commands.runComparison(command, settings, surroundings);
  return { ...report, changed, failed, page };
}

interface Prepared {
  commands: typeof import('./commands/index.js');
  settings: Settings;
  surroundings: Host;
}

/** The core loads on first use, so that importing the library, or starting one of our threads, costs nothing. */
async function prepare(options: GivenOptions, host: Partial<Host>): Promise<Prepared> {
  const [commands, { resolveSettings }] = await Promise.all([
    import('./commands/index.js'),
    import('./settings/settings.js'),
  ]);
  const surroundings = { ...host, cwd: resolve(host.cwd ?? '.'), env: host.env ?? process.env };
  return { commands, surroundings, settings: await resolveSettings(options, surroundings) };
}
