import { groupBy } from '../../base/collections.js';
import { type Diagnostic, describePlace } from '../../base/diagnostics/diagnostic.js';
import type { ChangeKind } from '../../compare/change-report.js';
import type { Edit } from '../../compare/changes/edit.js';
import { sentenceOf } from '../../compare/changes/summary.js';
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

export function reportOf(verdicts: readonly Verdict[], diagnostics: Diagnostic[], updated?: string[]): TestReport {
  const columns = [...groupBy(verdicts, ({ release }) => release)];
  const has = (own: Verdict[], wanted: Verdict['status']): boolean => own.some(({ status }) => status === wanted);
  const commits = columns.flatMap(([{ label, commit }]) => (commit ? [[label, commit]] : []));
  return {
    version: 1,
    releases: columns.map(([{ label }]) => label),
    ...(commits.length > 0 && { commits: Object.fromEntries(commits) }),
    passing: columns.filter(([, own]) => has(own, 'passed') && !has(own, 'failed')).map(([{ label }]) => label),
    tests: [...groupBy(verdicts, ({ test }) => test)].map(([{ name, file, line }, own]) => ({
      ...{ name, file, line },
      results: own.map(resultOf),
    })),
    ...(updated && { updated }),
    diagnostics,
  };
}

function resultOf({ release, status, ms, attempt, expected, difference }: Verdict): TestResult {
  const result = { release: release.label, status, ms };
  if ('skipped' in attempt) return { ...result, reason: attempt.reason };
  if (!difference) return result;
  const { kind, edits, summary = sentenceOf(edits[0] as Edit), diff } = difference;
  const named = diff.replace(/^--- old\/(.*)\n\+\+\+ new\/.*$/gm, (_, part) =>
    `--- expected ${part}\n+++ actual ${part}`.replace(/ $/gm, ''),
  );
  return {
    ...result,
    ...(expected && { expected: describePlace(expected.place) }),
    kind,
    summary,
    diff: kind === 'fails' ? diff.replace(/^\+/gm, '') : named,
  };
}
