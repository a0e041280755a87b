import type { Comparing } from '../../compare/changes/compare-sides.js';
import { type Difference, differenceBetween } from '../../compare/changes/difference.js';
import { withMasks } from '../../compare/read/masks.js';
import { readBytes, readOutput } from '../../compare/read/read-output.js';
import type { Reading } from '../../compare/read/reading.js';
import { textOf } from '../exact.js';
import { readTree } from './trees.js';

/** How an output differs from its expected file, as `diff` would tell it. `name` has the extension of their format. */
export async function differenceOfFiles(
  name: string,
  expected: Uint8Array,
  actual: Uint8Array,
  how: Comparing,
): Promise<Difference | undefined> {
  if (Buffer.compare(expected, actual) === 0) return undefined;
  const both = [expected, actual].map(withUnixLineEnds);
  const extension = /\.(native|json)$/.exec(name)?.[0];
  const trees = both.flatMap((bytes) => (extension && readTree(extension, textOf(bytes))) || []);
  const readings =
    trees.length === 2
      ? trees.map((tree) => withMasks(tree, how.masks ?? []))
      : await Promise.all(both.map((bytes) => readOutput(name, bytes, how))).catch(() => both.map(readBytes));
  return differenceBetween(name, ...(readings as [Reading, Reading]));
}

/** Git gives text files other line ends on Windows. */
function withUnixLineEnds(bytes: Uint8Array): Uint8Array {
  const text = Buffer.from(bytes).toString('latin1');
  return text.includes('\0') || text.startsWith('%PDF') ? bytes : Buffer.from(text.replaceAll('\r\n', '\n'), 'latin1');
}
