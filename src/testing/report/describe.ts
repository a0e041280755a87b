import { groupBy } from '../../base/collections.js';
import { inColumns } from '../../base/columns.js';
import { printable } from '../../compare/report/wording.js';
import { counted } from '../../run/tally.js';
import type { TestReport, TestResult } from './report.js';
import {
  columnsOf,
  describeReleases,
  failuresOf,
  firstLinesOf,
  rowsToShow,
  tallyOfTests,
  verdictOfTests,
} from './wording.js';

const MOST_ROWS = 40;
const MOST_COLUMNS = 10;
const MOST_DIFFERENCES = 10;
const MOST_LINES = 20;
const MOST_NAMES = 10;

/** For a terminal or a log: the differences, then the table, whose cells have their numbers, and then the verdict. */
export function describeTests(report: TestReport): string {
  const { rows, rest } = rowsToShow(report, MOST_ROWS);
  const failures = rows
    .flatMap((row) => failuresOf(row).map((results) => ({ row, results })))
    .slice(0, MOST_DIFFERENCES);
  const differences = failures.flatMap(({ row, results }, at) => {
    const first = results[0] as TestResult;
    const releases = describeReleases(
      report,
      results.map(({ release }) => release),
    );
    const against =
      first.expected && !row.name.endsWith(first.expected.replace(/.*\//, '')) ? `, against ${first.expected}` : '';
    return [
      `[${at + 1}] ${row.name} on ${releases}${against}:`,
      ...firstLinesOf(first, MOST_LINES).map((line) => `    ${line}`),
      '',
    ];
  });
  const cellOf = (result: TestResult): string => {
    const number = failures.findIndex(({ results }) => results.includes(result)) + 1;
    return { passed: 'ok', skipped: 'skip', failed: number > 0 ? `FAIL[${number}]` : 'FAIL' }[result.status];
  };
  const columns = columnsOf(report, MOST_COLUMNS);
  const table = inColumns([
    ['', ...columns.map(({ title }) => title)],
    ...rows.map(({ name, results }) => [
      name,
      ...columns.map(({ places }) => cellOf(results[places[0] ?? 0] as TestResult)),
    ]),
  ]);
  const skips = report.tests.flatMap(({ name, results }) =>
    [...new Set(results.flatMap(({ reason }) => reason ?? []))].map((reason) => ({ name, reason })),
  );
  const reasons = [...groupBy(skips, ({ reason }) => reason)].map(
    ([reason, own]) => `Skipped, since ${reason}: ${own.length > 1 ? counted(own.length, 'test') : own[0]?.name}`,
  );
  const { updated } = report;
  const names = updated && (updated.length > MOST_NAMES ? counted(updated.length, 'file') : updated.join(', '));
  return [
    ...differences,
    ...(rows.length > 0 ? [...table, ''] : []),
    ...[
      rest,
      ...reasons.slice(0, MOST_NAMES),
      updated && (names ? `Updated: ${names}` : 'Nothing needed an update.'),
    ].filter(Boolean),
    tallyOfTests(report),
    verdictOfTests(report),
  ]
    .map((line = '') => line.split('\t').map(printable).join('\t'))
    .join('\n');
}
