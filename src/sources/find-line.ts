import type { Place } from '../base/diagnostics/diagnostic.js';
import { escapeRegExp } from '../base/escape.js';

/** The line, from 1, that holds an offset. */
export function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let at = text.indexOf('\n'); at >= 0 && at < offset; at = text.indexOf('\n', at + 1)) line++;
  return line;
}

/** What to look for in a text: the words themselves, a pattern, or a function that gives the offsets. */
export type Needle = string | RegExp | ((text: string) => number[]);

/** The line of each match. Binary content has none. */
export function linesOf(text: string, needle: Needle): number[] {
  let [line, counted] = [1, 0];
  return (needle === '' || text.includes('\0') ? [] : offsetsOf(text, needle)).map((offset) => {
    line += lineAt(text.slice(counted, offset), offset - counted) - 1;
    counted = offset;
    return line;
  });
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
