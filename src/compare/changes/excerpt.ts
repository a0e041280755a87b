import { type Hunk, hunksBetween, narrowed } from './hunks.js';

/** Text that both sides have, or what the old side has and what the new side has in its place. */
export type Segment = string | [removed: string, added: string];

/** The start of a tag is one word. Scripts that are written without spaces are compared letter by letter. */
const WORD = /<\/?[a-z][\w:-]*|[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]|[\p{L}\p{N}\p{M}_]+|\s+|./gsu;
const CONTEXT = 90;
const LONGEST_EDIT = 700;
const MOST_SEGMENTS = 25;

export function wordsIn(text: string): string[] {
  return text.match(WORD) ?? [];
}

/** Compares two texts word by word. Edits with no more than a space or a sign between them are one. */
export function segmentsBetween(old: string, now: string): Segment[] {
  const [left, right] = [wordsIn(old), wordsIn(now)];
  const hunks: Hunk[] = [];
  for (const hunk of hunksBetween(left, right)) {
    const last = hunks.at(-1);
    const isNear = last && /^[^\p{L}\p{N}]?$/u.test(left.slice(last.oldEnd, hunk.oldStart).join(''));
    if (isNear) Object.assign(last, { oldEnd: hunk.oldEnd, newEnd: hunk.newEnd });
    else hunks.push(hunk);
  }
  const segments: Segment[] = [];
  let done = 0;
  for (const hunk of hunks) {
    const { oldStart, oldEnd, newStart, newEnd } = narrowed(hunk, left, right);
    segments.push(left.slice(done, oldStart).join(''));
    segments.push([left.slice(oldStart, oldEnd).join(''), right.slice(newStart, newEnd).join('')]);
    done = oldEnd;
  }
  return joinSame([...segments, left.slice(done).join('')]);
}

/** Makes one segment of unchanged ones that follow each other. */
export function joinSame(segments: readonly Segment[]): Segment[] {
  const joined: Segment[] = [];
  for (const segment of segments) {
    if (typeof segment === 'string' && typeof joined.at(-1) === 'string') joined[joined.length - 1] += segment;
    else if (segment !== '') joined.push(segment);
  }
  return joined;
}

export function editsIn(segments: readonly Segment[]): [removed: string, added: string][] {
  return segments.filter((segment) => typeof segment !== 'string');
}

/** The edits with a little of the text around them. */
export function editsInContext(segments: readonly Segment[], context = CONTEXT, longest = LONGEST_EDIT): Segment[] {
  const shown = segments.slice(0, MOST_SEGMENTS).map((segment, at): Segment => {
    if (typeof segment !== 'string') return [cut(segment[0], longest), cut(segment[1], longest)];
    if (segments.length === 1) return cut(segment, longest);
    if (at === 0) return cutStart(segment, context);
    if (at === segments.length - 1) return cut(segment, context);
    return segment.length > 2 * context ? `${cut(segment, context)} ${cutStart(segment, context).slice(1)}` : segment;
  });
  return segments.length > MOST_SEGMENTS ? [...shown, ' …'] : shown;
}

/** The first edit, or all that fit, in one line, marked as `git diff --word-diff` does. */
export function summaryOf(segments: readonly Segment[]): string {
  const first = segments.findIndex((segment) => typeof segment !== 'string');
  const shown = segments.flat().join('').length <= 100 ? segments : segments.slice(0, Math.max(first, 0) + 2);
  return editsInContext(shown, 28, first < 0 ? 200 : 60)
    .map((segment) => {
      if (typeof segment === 'string') return segment;
      return `${segment[0] && `[-${segment[0]}-]`}${segment[1] && `{+${segment[1]}+}`}`;
    })
    .join('')
    .replace(/^\n+|\n+$/g, '')
    .replace(/\r/g, '␍')
    .replace(/\n/g, '↵');
}

/** The share of the larger set that the other has too. */
export function overlapOf(one: ReadonlySet<string>, other: ReadonlySet<string>): number {
  return [...one].filter((item) => other.has(item)).length / Math.max(one.size, other.size, 1);
}

export function cut(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length).replace(/[\ud800-\udbff]$/, '')}…` : text;
}

function cutStart(text: string, length: number): string {
  return text.length > length ? `…${text.slice(-length).replace(/^[\udc00-\udfff]|^\S{1,12} /, '')}` : text;
}
