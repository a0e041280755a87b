import { escapeHtml } from '../../base/escape.js';
import { cut } from '../../compare/changes/excerpt.js';
import { printable } from '../../compare/report/wording.js';
import type { TestReport, TestResult } from './report.js';
import { columnsOf, firstLinesOf, rowsToShow, tallyOfTests, verdictOfTests } from './wording.js';

const LARGEST = 400_000;
const MOST_ROWS = 100;
const MOST_COLUMNS = 10;
const MOST_LINES = 40;

const text = (words: string): string => escapeHtml(printable(cut(words, 400)));

/** The table for a job summary, in which a cell opens its difference: HTML without blank lines, as GitHub needs it. */
export function summarizeTests(report: TestReport, largest = LARGEST): string {
  const { rows, rest } = rowsToShow(report, MOST_ROWS);
  const columns = columnsOf(report, MOST_COLUMNS);
  // Half of the room is for the differences, so that the table itself is whole.
  let [forDifferences, forRows] = [largest / 2, largest];
  const cellOf = (result: TestResult): string => {
    if (result.status === 'passed') return '✅';
    const [sign, lines] = result.reason
      ? ['skipped', [`Since ${result.reason}.`]]
      : [`❌ ${result.kind}`, firstLinesOf(result, MOST_LINES)];
    const opened = `<details><summary>${sign}</summary><pre lang="diff">${lines.map(text).join('&#10;')}</pre></details>`;
    forDifferences -= Buffer.byteLength(opened);
    return forDifferences > 0 ? opened : sign;
  };
  const lines = rows.flatMap(({ name, results }) => {
    const cells = columns.map(({ places }) => cellOf(results[places[0] ?? 0] as TestResult));
    const line = `<tr><td><code>${text(name)}</code></td><td>${cells.join('</td><td>')}</td></tr>`;
    forRows -= Buffer.byteLength(line);
    return forRows > 0 ? line : [];
  });
  const head = `<tr><th>Test</th>${columns.map(({ title }) => `<th>${text(title)}</th>`).join('')}</tr>`;
  const left = lines.length < rows.length ? 'The rest is in the HTML report.' : rest;
  return [
    `<h3>${text(verdictOfTests(report))}</h3>`,
    `<p>${text(tallyOfTests(report))}</p>`,
    ...(lines.length > 0 ? ['<table>', head, ...lines, '</table>'] : []),
    ...(left ? [`<p>${text(left)}</p>`] : []),
    '',
  ].join('\n');
}
