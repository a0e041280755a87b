import { remembered } from '../base/collections.js';
import type { Place } from '../base/diagnostics/diagnostic.js';
import { escapeRegExp } from '../base/escape.js';
import { forRecentTexts } from './recent-texts.js';

/** A page may have thousands of findings, and each asks for a line. */
export const lineStartsOf = forRecentTexts((text): readonly number[] => [
  0,
  ...Array.from(text.matchAll(/\n/g), ({ index }) => index + 1),
]);

/** How many of these ascending numbers are at most `limit`. */
export function countUpTo(numbers: readonly number[], limit: number): number {
  let [count, most] = [0, numbers.length];
  while (count < most) {
    const middle = (count + most) >> 1;
    if ((numbers[middle] as number) <= limit) count = middle + 1;
    else most = middle;
  }
  return count;
}

/** The line, from 1, that holds an offset. */
export function lineAt(text: string, offset: number): number {
  return Math.max(1, countUpTo(lineStartsOf(text), offset));
}

/** What to look for in a text: the words themselves, a pattern, or a function that gives the offsets. */
export type Needle = string | RegExp | ((text: string) => number[]);

const isBinary = forRecentTexts((text) => text.includes('\0'));

/** Thousands of findings may ask for the same needle, each for its own match. */
const foundIn = forRecentTexts(() => ({
  byName: new Map<string, number[]>(),
  byFunction: new WeakMap<object, number[]>(),
}));

/** The line of each match. Binary content has none. */
export function linesOf(text: string, needle: Needle): readonly number[] {
  if (needle === '' || isBinary(text)) return [];
  const { byName, byFunction } = foundIn(text);
  const find = (): number[] => offsetsOf(text, needle).map((offset) => lineAt(text, offset));
  if (typeof needle === 'function') return remembered(byFunction, needle, find);
  return remembered(byName, `${typeof needle} ${needle}`, find);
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
    let left = nth;
    for (const file of files) {
      const lines = linesOf(textOf(file) ?? '', needle);
      if (left <= lines.length) return { file, line: lines[left - 1] as number };
      left -= lines.length;
    }
  }
  return undefined;
}
