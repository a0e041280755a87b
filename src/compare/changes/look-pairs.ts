import type { Looks, Subject, TextSubject } from '../looks/looks.js';
import { type Hunk, hunksBetween, pairsOutside, stretchesOf } from './hunks.js';

export type SubjectPair = [old: Subject | undefined, now: Subject | undefined];

/** A text of no more characters may well be another piece's too. */
const TELLING = 12;

/** What is the same thing on both sides, and what only one has by name. */
export function subjectPairsOf(old: Looks | undefined, now: Looks | undefined): SubjectPair[] {
  const names = new Set([...(now?.subjects.keys() ?? []), ...(old?.subjects.keys() ?? [])]);
  const named = [...names].map((name): SubjectPair => [old?.subjects.get(name), now?.subjects.get(name)]);
  return [...named, ...restyled(old?.pieces ?? [], now?.pieces ?? [])];
}

/** Pieces that are as they were come first, so that none of them is taken for another with the same text. */
function restyled(old: readonly TextSubject[], now: readonly TextSubject[]): SubjectPair[] {
  const whole = ({ identity, values }: TextSubject): string => `${identity}\n${JSON.stringify([...values])}`;
  const identities = (pieces: readonly TextSubject[]): string[] => pieces.map(({ identity }) => identity);
  return hunksBetween(old.map(whole), now.map(whole)).flatMap((hunk) => {
    const [left, right] = stretchesOf(hunk, old, now);
    const edited = hunksBetween(identities(left), identities(right));
    // Amid edited text, an empty paragraph or a number is not known again.
    const touches = (at: number, { oldStart, oldEnd }: Hunk): boolean => oldEnd === at || oldStart === at + 1;
    const isKnown = (at: number): boolean =>
      (left[at]?.weight ?? 0) > TELLING || !edited.some((one) => touches(at, one));
    return pairsOutside(edited, left.length)
      .filter(([at]) => isKnown(at))
      .map(([oldAt, newAt]): SubjectPair => [left[oldAt], right[newAt]]);
  });
}
