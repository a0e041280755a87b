import type { Difference } from '../compare/changes/difference.js';
import { type Edit, fingerprintOf } from '../compare/changes/edit.js';
import { joinSame, segmentsBetween } from '../compare/changes/excerpt.js';
import { type Hunk, hunksBetween, stretchesOf } from '../compare/changes/hunks.js';
import { joinUpTo, unifiedLines } from '../compare/changes/unified.js';
import { masked } from '../compare/read/masks.js';

const DIFF_SIZE = 20_000;

/** Git and pandoc both end lines with CR LF on Windows. */
export const textOf = (bytes: Uint8Array): string => Buffer.from(bytes).toString().replaceAll('\r', '');

/** Compares two texts sign for sign. */
export function exactDifference(
  expected: Uint8Array,
  actual: Uint8Array,
  masks: readonly RegExp[] = [],
): Difference | undefined {
  const [old = [], now = []] = [expected, actual].map((bytes) => linesOf(masked(textOf(bytes), masks)));
  const hunks = hunksBetween(old, now);
  if (hunks.length === 0) return undefined;
  const edits = hunks.map((hunk): Edit => {
    const [removed = '', added = ''] = stretchesOf(hunk, old, now).map((lines) => lines.join('\n'));
    const before = hunk.oldStart > 0 ? `${old[hunk.oldStart - 1]}\n` : '';
    // An empty line that came or went has no words.
    const segments: Edit['segments'] = () =>
      joinSame([before, ...(removed === added ? [lineEndsOf(hunk)] : segmentsBetween(removed, added))]);
    return { kind: 'text', signature: JSON.stringify([removed, added]), segments };
  });
  const diff = joinUpTo(unifiedLines('', old, now, hunks), DIFF_SIZE);
  return { kind: 'text', edits, fingerprint: fingerprintOf(old, now, hunks), diff };
}

function linesOf(text: string): string[] {
  const lines = text.split('\n');
  const unended = lines.pop();
  return unended ? [...lines, `${unended} (no line end)`] : lines;
}

const lineEndsOf = ({ oldStart, oldEnd }: Hunk): [string, string] => (oldEnd > oldStart ? ['\n', ''] : ['', '\n']);
