import { dsvFormat } from 'd3-dsv';
import { countOneMore } from '../../base/collections.js';
import { escapeRegExp } from '../../base/escape.js';

type Row = string[];

interface Table {
  /** The cells that stand alone above the header. */
  titles: string[];
  rows: Row[];
  /** Whether pandoc reads just this from the text. */
  isPlain: boolean;
  /** Where another reading is likely too: which, and how to get it. */
  doubt?: string;
}

/** One way to cut a text. */
interface Cut {
  separator: string;
  /** The number of cells that most rows with several have, and the share of the rows that have it. */
  width: number;
  share: number;
  /** Whether all rows have the same number of cells. */
  isEven: boolean;
}

const NAMES: Readonly<Record<string, string>> = { ',': 'commas', ';': 'semicolons', '\t': 'tabs', '|': 'bars' };
/** It stands for a table of one column, since no text has it. */
const NO_SEPARATOR = '\0';
const SAMPLE_LINES = 200;

const filledCells = (row: Row = []): string[] => row.filter((cell) => cell.trim() !== '');
const isFilled = (row: Row | undefined): boolean => filledCells(row).length > 0;
const isEven = (rows: Row[]): boolean => rows.every(({ length }) => length === rows[0]?.length);

/** @param own The separator of pandoc's reader. */
export function tableIn(whole: string, own: string): Table {
  // Excel's own hint.
  const [hint = '', stated] = /^"?sep=(.)"?\n/.exec(whole) ?? [];
  const text = whole.slice(hint.length);
  const { separator, doubt } =
    stated || own === '\t' ? { separator: stated ?? own, doubt: undefined } : separatorOf(text);
  const written = own === '\t' ? text.replace(/\n$/, '').split('\n') : [];
  const lines = written.map((line) => line.split(own));
  // Pandoc's TSV has no quotation marks. A spreadsheet puts them around a cell that holds a line end or a tab.
  const hasQuoting = own === '\t' && !isEven(lines) && /(^|\t)"[^"\t\n]*(""[^"\t\n]*)*[\t\n]/m.test(text);
  const all = own === '\t' && !hint && !hasQuoting ? lines : rowsOf(text, separator);
  const width = all.reduce((most, row) => Math.max(most, row.length), 0);
  const header = headerOf(all, width);
  const rows = all.slice(header).filter(isFilled);
  const isWhole = rows.length === all.length && rows.every((row) => row.length === width);
  return {
    titles: all.slice(0, header).flatMap(filledCells),
    rows: rows.map((row) => Array.from({ length: width }, (_, column) => row[column] ?? '')),
    isPlain: separator === own && !hint && !hasQuoting && isWhole,
    doubt,
  };
}

export function csvOfRows(rows: Row[], own: string): string {
  return `${own === '\t' ? rows.map((row) => row.map((cell) => cell.replace(/[\t\n]+/g, ' ')).join(own)).join('\n') : dsvFormat(own).formatRows(rows)}\n`;
}

/** As in pandoc, spaces may stand before a quoted cell. */
function rowsOf(text: string, separator: string): Row[] {
  const quoted = new RegExp(`(^|${escapeRegExp(separator)}) *("[^"]*(?:""[^"]*)*")`, 'gm');
  const tight = text.replace(quoted, '$1$2');
  return dsvFormat(separator).parseRows(tight);
}

/** The index of the header. A first row with one heading is the header itself, unless the next looks more like one. */
function headerOf(rows: Row[], width: number): number {
  const at = rows.findIndex(
    (row) => filledCells(row).length > 1 || (isFilled(row) && row.length === width && row[0] === ''),
  );
  const isApart = rows.slice(0, at).some((row) => row.length < width || !isFilled(row));
  const cells = filledCells(rows[at]);
  const hasHeadings = width > 2 && cells.length >= width - 1 && cells.every((cell) => /\p{L}/u.test(cell));
  return at > 0 && (isApart || hasHeadings) ? at : 0;
}

function cutAt(separator: string, sample: string): Cut {
  const all = rowsOf(sample, separator);
  // A title may stand above an empty row.
  const gap = all.findIndex((row) => !isFilled(row) || filledCells(row).length > 1);
  const rows = all.slice(isFilled(all[gap]) ? 0 : Math.max(0, gap)).filter(isFilled);
  const counts = new Map<number, number>();
  for (const { length } of rows) if (length > 1) countOneMore(counts, length);
  const [width = 1, count = 0] = [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0] ?? [];
  const share = rows.filter(({ length }) => length > 1).length > rows.length / 2 ? count / rows.length : 0;
  return { separator, width, share, isEven: isEven(rows) };
}

/** Commas, where they cut all rows alike, give way only to a separator that does so too. */
function separatorOf(text: string): { separator: string; doubt?: string } {
  const sample = text.split('\n', SAMPLE_LINES).join('\n');
  const [comma, ...others] = Object.keys(NAMES).map((separator) => cutAt(separator, sample)) as [Cut, Cut, ...Cut[]];
  const [other] = others.sort((a, b) => b.share - a.share || b.width - a.width);
  const choose = (separator: string, rival?: string): { separator: string; doubt?: string } => {
    const isWhole = separator === NO_SEPARATOR || (separator === ',' && comma.width === 1);
    const how = isWhole ? 'read as one column' : `cut at its ${NAMES[separator]}`;
    const doubt =
      rival &&
      `This file is ${how}, but could be cut at its ${NAMES[rival]}. For that, make "sep=${rival}" its first line.`;
    return { separator, doubt };
  };
  const [first = '', ...below] = sample.replace(/"[^"]*"/g, '').split('\n');
  const hasOnly = (commas: RegExp): boolean => !below.join('\n').replace(commas, '').includes(',');
  const areDecimal = hasOnly(/(?<=\d),(?=\d)/g);
  if (comma.isEven && other.share < 1)
    return choose(',', comma.width === 1 && other.share > 0 ? other.separator : undefined);
  if (comma.isEven && comma.width > 1) {
    const isOther =
      other.separator === '\t' || other.width > comma.width || (areDecimal && other.width === comma.width);
    return isOther ? choose(other.separator, ',') : choose(',', other.separator);
  }
  if (other.share > 0 && (other.share - comma.share || other.width - comma.width) > 0) {
    const headsCommas = comma.share > 0.5 && !areDecimal && first.includes(',') && !first.includes(other.separator);
    return headsCommas ? choose(',', other.separator) : choose(other.separator);
  }
  // Under a heading without a comma, those of sentences and numbers separate nothing.
  const isOneColumn =
    !first.includes(',') &&
    below[0]?.trim() &&
    (comma.share === 0 || (hasOnly(/, |(?<=\d),(?=\d+$)/gm) && comma.width < 3));
  return isOneColumn ? choose(NO_SEPARATOR, comma.share > 0 ? ',' : undefined) : choose(',');
}
