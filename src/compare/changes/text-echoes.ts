// A section that comes or goes moves the numbers after it, and has its lines in the contents. None of that is news.

import type { Passage } from '../read/reading.js';
import { surplus } from './edit.js';
import { type Hunk, hunksBetween, pairsOutside, stretchesOf } from './hunks.js';
import { bookmarksIn, endsInInnerLink, isBookmark, type Label, labelsIn } from './labels.js';

type Labelled = ReturnType<typeof labelsIn>[number];

/** Where two lists of blocks differ, but for what only follows from another edit. */
export function hunksWithoutEchoes(old: Passage[], now: Passage[], keyOf: (block: Passage) => string): Hunk[] {
  const [left, right] = [labelsIn(old), labelsIn(now)];
  const keysOf = (side: Labelled[]): string[] => side.map(({ block }) => keyOf(block));
  const hunks = slidForward(keysOf(left), keysOf(right));
  const stretches = hunks.map((hunk) => stretchesOf(hunk, left, right));
  const seriesIn = (side: Labelled[]): string[] =>
    side.flatMap(({ labels }) => labels.flatMap((one) => one.series ?? []));
  const moved = new Set(stretches.flatMap(([a, b]) => surplus(seriesIn(a), seriesIn(b)).map((name) => name.slice(1))));

  const renumbered = pairsOutside(hunks, old.length).flatMap(([oldAt, newAt]) => {
    const before = left[oldAt]?.labels ?? [];
    const changes = (right[newAt]?.labels ?? [])
      .map((label, at) => ({ ...label, move: `${before[at]?.number} ${label.number}`, was: before[at]?.number }))
      .filter(({ was, number }) => was !== number);
    return changes.length > 0 ? { oldAt, newAt, changes } : [];
  });
  const isInMoved = ({ series }: Label): boolean => series !== undefined && moved.has(series);
  const moves = new Set(renumbered.flatMap(({ changes }) => changes.filter(isInMoved).map(({ move }) => move)));
  const typed = renumbered
    .filter(({ changes }) => !changes.every(({ move, isLinked }) => isLinked || moves.has(move)))
    .map(({ oldAt, newAt }) => ({ oldStart: oldAt, oldEnd: oldAt + 1, newStart: newAt, newEnd: newAt + 1 }));
  const isEcho = listingTest(stretches.map((sides) => sides.flat().map(({ block }) => block)));
  const isOneSided = ([removed, added]: Labelled[][]): boolean => removed?.length === 0 || added?.length === 0;
  const own = hunks.filter((_, at) => !(isOneSided(stretches[at] ?? []) && isEcho(at)));
  return [...own, ...typed].sort((a, b) => a.newStart - b.newStart);
}

/** A section that ends as the one before it does could as well start at that end. It should start at its heading. */
function slidForward(old: readonly string[], now: readonly string[]): Hunk[] {
  return hunksBetween(old, now).map((hunk, at, all) => {
    const isAdded = hunk.oldStart === hunk.oldEnd;
    if (!isAdded && hunk.newStart < hunk.newEnd) return hunk;
    const [keys, start, end] = isAdded ? [now, hunk.newStart, hunk.newEnd] : [old, hunk.oldStart, hunk.oldEnd];
    const room = (all[at + 1]?.oldStart ?? old.length) - hunk.oldEnd;
    let by = 0;
    while (by < room && keys[start + by] === keys[end + by]) by++;
    return {
      oldStart: hunk.oldStart + by,
      oldEnd: hunk.oldEnd + by,
      newStart: hunk.newStart + by,
      newEnd: hunk.newEnd + by,
    };
  });
}

/** Tells whether a stretch only lists what another has: lines of the contents, or a PDF's bookmarks and pictures. */
function listingTest(stretches: readonly Passage[][]): (at: number) => boolean {
  const titleOf = (text: string): string => text.replace(/ ?⟨[^⟩]*⟩|^#\.?\s|\.$/g, '').trim();
  const all = stretches.flat();
  const titles = new Set(all.flatMap(bookmarksIn).map(titleOf));
  const unlinked = all.flatMap((block) => (endsInInnerLink(block) ? [] : block.text)).join('\n');
  const words = all.flatMap(({ page, text }) => (page ? text : [])).join(' ');
  const hasSection = [...titles].some((title) => words.includes(title));
  const isListed = (block: Passage): boolean => {
    if (isBookmark(block) || block.place.startsWith('[image ')) return hasSection;
    if (block.page) return titles.has(titleOf(block.text));
    return block.text === ''
      ? /\[(item|list)/.test(block.place)
      : endsInInnerLink(block) && unlinked.includes(titleOf(block.text));
  };
  return (at) => stretches[at]?.every(isListed) ?? false;
}
