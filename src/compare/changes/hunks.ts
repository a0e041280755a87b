import { diffArrays } from 'diff';
import { chainFrom } from '../../base/collections.js';
import { countUpTo } from '../../sources/find-line.js';

/** A stretch of the old list, and the stretch of the new list that took its place. The ends are exclusive. */
export interface Hunk {
  oldStart: number;
  oldEnd: number;
  newStart: number;
  newEnd: number;
}

/** Bounds on work, never on time, so that every machine finds the same hunks. */
const LONGEST_EDIT = 400;
const SHORT_EDIT = 24;
const DEEPEST = 6;

/** Where two lists differ. Long edits are first split at the items that both lists have exactly once. */
export function hunksBetween(old: readonly string[], now: readonly string[]): Hunk[] {
  const hunks: Hunk[] = [];
  const search = (within: Hunk, depth: number): void => {
    const whole = narrowed(within, old, now);
    const { oldStart, oldEnd, newStart, newEnd } = whole;
    if (oldStart === oldEnd && newStart === newEnd) return;
    if (oldStart === oldEnd || newStart === newEnd) return void hunks.push(whole);
    const [left, right] = stretchesOf(whole, old, now);
    const short = shortestEdit(left, right, whole, SHORT_EDIT);
    const anchors = short === undefined && depth < DEEPEST ? anchorsOf(left, right) : [];
    if (anchors.length === 0)
      return void hunks.push(...(short ?? shortestEdit(left, right, whole, LONGEST_EDIT) ?? [whole]));
    let [oldFrom, newFrom] = [oldStart, newStart];
    for (const [oldAt, newAt] of [...anchors, [left.length, right.length] as const]) {
      search({ oldStart: oldFrom, oldEnd: oldStart + oldAt, newStart: newFrom, newEnd: newStart + newAt }, depth + 1);
      [oldFrom, newFrom] = [oldStart + oldAt + 1, newStart + newAt + 1];
    }
  };
  search({ oldStart: 0, oldEnd: old.length, newStart: 0, newEnd: now.length }, 0);
  return hunks;
}

/** What a hunk removes from the old list, and what it adds of the new. */
export function stretchesOf<Item>(hunk: Hunk, old: readonly Item[], now: readonly Item[]): [Item[], Item[]] {
  return [old.slice(hunk.oldStart, hunk.oldEnd), now.slice(hunk.newStart, hunk.newEnd)];
}

/** The places on both sides of each item that no hunk has. */
export function pairsOutside(hunks: readonly Hunk[], oldLength: number): [number, number][] {
  const pairs: [number, number][] = [];
  let [oldAt, newAt] = [0, 0];
  for (const { oldStart, oldEnd, newEnd } of [...hunks, { oldStart: oldLength, oldEnd: 0, newEnd: 0 }]) {
    while (oldAt < oldStart) pairs.push([oldAt++, newAt++]);
    [oldAt, newAt] = [oldEnd, newEnd];
  }
  return pairs;
}

/** Without what both stretches start or end with. */
export function narrowed(hunk: Hunk, old: readonly string[], now: readonly string[]): Hunk {
  let { oldStart, oldEnd, newStart, newEnd } = hunk;
  for (; oldStart < oldEnd && newStart < newEnd && old[oldStart] === now[newStart]; oldStart++) newStart++;
  for (; oldStart < oldEnd && newStart < newEnd && old[oldEnd - 1] === now[newEnd - 1]; oldEnd--) newEnd--;
  return { oldStart, oldEnd, newStart, newEnd };
}

function shortestEdit(left: string[], right: string[], within: Hunk, maxEditLength: number): Hunk[] | undefined {
  if (Math.abs(left.length - right.length) > maxEditLength) return undefined;
  const steps = diffArrays(left, right, { maxEditLength });
  if (steps === undefined) return undefined;
  const hunks: Hunk[] = [];
  let { oldStart, newStart } = within;
  for (const { added, removed, count } of steps) {
    const [oldEnd, newEnd] = [oldStart + (added ? 0 : count), newStart + (removed ? 0 : count)];
    const last = hunks.at(-1);
    if (added || removed) {
      if (last?.oldEnd === oldStart && last.newEnd === newStart) Object.assign(last, { oldEnd, newEnd });
      else hunks.push({ oldStart, oldEnd, newStart, newEnd });
    }
    [oldStart, newStart] = [oldEnd, newEnd];
  }
  return hunks;
}

interface Chain {
  pair: [oldAt: number, newAt: number];
  before: Chain | undefined;
}

/** The longest run, in both lists' order, of the items that each has once. */
function anchorsOf(left: string[], right: string[]): Chain['pair'][] {
  const [inLeft, inRight] = [placesOfSingles(left), placesOfSingles(right)];
  const [ends, endsInRight]: [Chain[], number[]] = [[], []];
  for (const [item, oldAt] of inLeft) {
    const newAt = inRight.get(item) ?? -1;
    if (oldAt < 0 || newAt < 0) continue;
    const low = countUpTo(endsInRight, newAt);
    endsInRight[low] = newAt;
    ends[low] = { pair: [oldAt, newAt], before: ends[low - 1] };
  }
  const longest = chainFrom(ends.at(-1), ({ before }) => before);
  return longest.map(({ pair }) => pair).reverse();
}

function placesOfSingles(items: string[]): Map<string, number> {
  const places = new Map<string, number>();
  for (const [at, item] of items.entries()) places.set(item, places.has(item) ? -1 : at);
  return places;
}
