import type { Place } from '../base/diagnostics/diagnostic.js';
import { escapeRegExp } from '../base/escape.js';
import { forRecentTexts } from './recent-texts.js';

/** A page may have thousands of findings, and each asks for a line. */
const lineStartsOf = forRecentTexts((text) => [0, ...Array.from(text.matchAll(/\n/g), ({ index }) => index + 1)]);

/** The line, from 1, that holds an offset. */
export function lineAt(text: string, offset: number): number {
  const starts = lineStartsOf(text);
  let [line, beyond] = [1, starts.length + 1];
  while (beyond - line > 1) {
    const middle = (line + beyond) >> 1;
    if ((starts[middle - 1] as number) <= offset) line = middle;
    else beyond = middle;
  }
  return line;
}

/** What to look for in a text: the words themselves, a pattern, or a function that gives the offsets. */
export type Needle = string | RegExp | ((text: string) => number[]);

const isBinary = forRecentTexts((text) => text.includes('\0'));

/** The line of each match. Binary content has none. */
export function linesOf(text: string, needle: Needle): number[] {
  return needle === '' || isBinary(text) ? [] : offsetsOf(text, needle).map((offset) => lineAt(text, offset));
}

function offsetsOf(text: string, needle: Needle): number[] {
  if (typeof needle === 'function') return needle(text);
  const { source, flags } = typeof needle === 'string' ? new RegExp(escapeRegExp(needle)) : needle;
  return [...text.matchAll(new RegExp(source, `${flags.replace('g', '')}g`))].map(({ index }) => index);
}

/** The `nth` match through all the files, of the first needle that has so many. */
export function findPlace(
  files: readonly string[],
  textOf: (file: string) => string | undefined,
  needles: Needle | readonly Needle[],
  nth = 1,
): Required<Place> | undefined {
  for (const needle of [needles].flat()) {
    const place = files.flatMap((file) => linesOf(textOf(file) ?? '', needle).map((line) => ({ file, line })))[nth - 1];
    if (place) return place;
  }
  return undefined;
}
