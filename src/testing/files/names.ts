// How an expected file's name tells its test, its format and its releases.

import path from 'node:path';
import { fileTypeOf, namesIn, stemOf, withoutExtension } from '../../base/paths.js';

const RELEASES = /@([\d.,]+?)(?=\.[a-z]|$)/i;
/** A test may be called by its role alone, as `sample.md` beside `expected.html` is. */
const ROLE = /^(test|input|sample|source)$/;

const wordsOf = (name: string): string[] => name.toLowerCase().match(/\p{L}+|\p{N}+/gu) ?? [];

/** `expected.html` for `expected@2.9..2.17.html`. */
export const withoutReleases = (file: string): string =>
  path.join(path.dirname(file), path.basename(file).replace(RELEASES, ''));

export const isExpectedFile = (file: string): boolean => wordsOf(path.basename(file)).includes('expected');

/** The word may stand last, as in `a.html.expected`, and then there may be no extension. */
export const extensionOfExpected = (file: string): string =>
  path.extname(path.basename(file).replace(/\.expected$/i, '')).toLowerCase();

/** The file that holds the result of some releases. */
export function withReleases(expected: string, ranges: string): string {
  return ranges ? `${withoutExtension(expected)}@${ranges}${path.extname(expected)}` : expected;
}

/** The files that exist of an expected one, each with its releases as they are spelled. */
export function variantFilesOf(expected: string): { file: string; ranges?: string }[] {
  const folder = path.dirname(expected);
  const [stem, extension] = [stemOf(expected), path.extname(expected)];
  return namesIn(folder).flatMap((name) => {
    const between =
      name.startsWith(stem) && name.endsWith(extension) && name.slice(stem.length, name.length - extension.length);
    if (between === false || !/^(@[\d.,]+)?$/.test(between)) return [];
    return { file: path.join(folder, name), ranges: between.slice(1) || undefined };
  });
}

/** The words by which an expected file may name this file. */
export function namesOfTest(file: string): string[][] {
  const stem = wordsOf(stemOf(file));
  return [stem, [...stem, `.${fileTypeOf(file)}`], ...(ROLE.test(stem[0] ?? '') ? [stem.slice(1)] : [])];
}

/** The words by which an expected file names its test, the most telling first: `test-html.yaml` is for `expected.html`. */
export function namesInExpected(expected: string): string[][] {
  const all = wordsOf(path.basename(expected)).filter((word) => word !== 'expected');
  const named = all.slice(0, all.length - wordsOf(extensionOfExpected(expected)).length);
  return [all, [...named.slice(0, -1), `.${named.at(-1)}`], named];
}
