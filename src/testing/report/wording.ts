// The words and signs that the terminal, the job summary and the page share.

import { groupBy } from '../../base/collections.js';
import { counted } from '../../run/tally.js';
import { rowsOf } from '../variants.js';
import type { TestReport, TestResult, TestRow } from './report.js';

/** The releases of a run that are among some, with three neighbours or more told by their ends. */
export function describeReleases({ releases }: TestReport, some: readonly string[]): string {
  return rowsOf(releases, (release) => some.includes(release))
    .map((row) => (row.length > 2 ? `${row[0]} to ${row.at(-1)}` : row.join(', ')))
    .join(', ');
}

export function verdictOfTests(report: TestReport): string {
  const { releases, passing, tests } = report;
  const failing = releases.filter((_, at) => tests.some(({ results }) => results[at]?.status === 'failed'));
  if (passing.length === 0)
    return failing.length > 0 ? 'There is no release on which all tests pass.' : 'No test was run.';
  const count = releases.length > 1 ? ` (${passing.length} of ${counted(releases.length, 'release')})` : '';
  return `All tests pass on pandoc ${describeReleases(report, passing)}${count}.`;
}

export function tallyOfTests({ tests, releases }: TestReport): string {
  const results = tests.flatMap((test) => test.results);
  const counts = ['passed', 'failed', 'skipped'].flatMap((wanted) => {
    const count = results.filter(({ status }) => status === wanted).length;
    return count > 0 ? `${count} ${wanted}` : [];
  });
  return `${counted(tests.length, 'test')} on ${counted(releases.length, 'release')}: ${counts.join(', ') || 'none run'}.`;
}

const hasFailed = ({ results }: TestRow): boolean => results.some(({ status }) => status === 'failed');

/** All tests of a small suite. Of a large one, those that did not pass everywhere, the failed ones first. */
export function rowsToShow({ tests }: TestReport, most: number): { rows: TestRow[]; rest: string } {
  const notable = tests.filter(({ results }) => results.some(({ status }) => status !== 'passed'));
  const rows =
    tests.length <= most ? tests : notable.sort((a, b) => Number(hasFailed(b)) - Number(hasFailed(a))).slice(0, most);
  const [passed, unlisted] = rows === tests ? [0, 0] : [tests.length - notable.length, notable.length - rows.length];
  const rest = [
    unlisted > 0 && `The report has ${counted(unlisted, 'more test')} that failed or were skipped.`,
    passed > 0 && `${counted(passed, rows.length > 0 ? 'other test' : 'test')} passed on every release.`,
  ];
  return { rows, rest: rest.filter(Boolean).join(' ') };
}

/** Neighbouring releases share a column where there are many and no test tells them apart. Each is a list of places. */
export function columnsOf({ releases, tests }: TestReport, most: number): { title: string; places: number[] }[] {
  const keyAt = (at: number): string => tests.map(({ results }) => [results[at]?.status, results[at]?.diff]).join();
  const columns: number[][] = [];
  for (const at of releases.keys()) {
    if (releases.length > most && at > 0 && keyAt(at) === keyAt(at - 1)) columns.at(-1)?.push(at);
    else columns.push([at]);
  }
  return columns.map((places) => ({
    title: [...new Set([places[0], places.at(-1)])].map((at = 0) => releases[at]).join('..'),
    places,
  }));
}

/** A test's failures, with the releases that fail alike together. */
export function failuresOf({ results }: TestRow): TestResult[][] {
  return [
    ...groupBy(
      results.filter(({ status }) => status === 'failed'),
      ({ diff, expected }) => `${expected}\n${diff}`,
    ).values(),
  ];
}

/** The first lines of a difference. */
export function firstLinesOf({ diff = '', summary = '' }: TestResult, most: number): string[] {
  const lines = (diff || summary).trimEnd().split('\n');
  return lines.length > most + 1 ? [...lines.slice(0, most), `… and ${lines.length - most} more lines`] : lines;
}
