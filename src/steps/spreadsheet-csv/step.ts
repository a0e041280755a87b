import { dsvFormat } from 'd3-dsv';
import { readerOf } from '../../plan/job-traits.js';
import { editSource, textForPandoc } from '../../run/inputs/source-text.js';
import type { Step } from '../../run/step.js';

const SEPARATORS = { csv: [',', ';', '\t', '|'], tsv: ['\t'] };
const SAMPLE_ROWS = 200;

type Rows = string[][];

/** Reads a table as a spreadsheet saves it. Pandoc knows only commas, and drops every cell beyond the first row's. */
export const spreadsheetCsv: Step = {
  name: 'spreadsheet-csv',
  applies: (job) => Object.hasOwn(SEPARATORS, readerOf(job)),
  prepare(draft) {
    const separators = SEPARATORS[readerOf(draft.job) as keyof typeof SEPARATORS];
    const titles: string[] = [];
    for (const source of draft.job.sources) {
      const text = textForPandoc(draft, source);
      // Excel's own hint.
      const [hint = '', stated] = /^"?sep=(.)"?\n/.exec(text) ?? [];
      const separator = stated ?? likeliestOf(separators, text);
      const all = dsvFormat(separator).parseRows(text.slice(hint.length));
      const rows = all.filter((row) => filledCells(row).length > 0);
      const width = rows.reduce((most, row) => Math.max(most, row.length), 0);
      const header = Math.max(
        0,
        rows.findIndex((row) => filledCells(row).length > 1 || (row.length === width && row[0] === '')),
      );
      const isPlain = separator === separators[0] && !hint && header === 0 && all.length === rows.length;
      if (isPlain && rows.every((row) => row.length === width)) continue;
      titles.push(...rows.slice(0, header).flatMap(filledCells));
      const table = rows.slice(header).map((row) => Array.from({ length: width }, (_, column) => row[column] ?? ''));
      editSource(draft, source, [
        { start: 0, end: text.length, text: `${dsvFormat(separators[0] as string).formatRows(table)}\n` },
      ]);
    }
    if (titles.length > 0) draft.addLua('before', 'steps/spreadsheet-csv/titles.lua', { titles });
  },
};

function filledCells(row: readonly string[]): string[] {
  return row.filter((cell) => cell.trim() !== '');
}

/** The one that gives the most rows the same number of cells. Decimal commas do that too, but not to the header. */
function likeliestOf(separators: readonly string[], text: string): string {
  const scoreOf = (rows: Rows): number => {
    const counts = new Map<number, number>();
    for (const { length } of rows) if (length > 1) counts.set(length, (counts.get(length) ?? 0) + 1);
    const [width = 0, count = 0] = [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0] ?? [];
    return count + width / 1000;
  };
  const sample = text.split('\n', SAMPLE_ROWS).join('\n');
  const scores = separators.map((separator) => scoreOf(dsvFormat(separator).parseRows(sample)));
  return separators[scores.indexOf(Math.max(...scores))] as string;
}
