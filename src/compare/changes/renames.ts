import { fileTypeOf } from '../../base/paths.js';
import type { Reading } from '../read/reading.js';
import { overlapOf } from './excerpt.js';

/** As in git, a document is the same one if half of it is. */
const LEAST_SHARE = 0.5;
const MOST_PAIRS = 40_000;

/** For each document that came, the one of those that went which it is under a new name. */
export async function renamesAmong(
  gone: readonly string[],
  come: readonly string[],
  read: (document: string, isOld: boolean) => Promise<Reading | undefined>,
): Promise<Map<string, string>> {
  const renames = new Map<string, string>();
  if (gone.length * come.length === 0 || gone.length * come.length > MOST_PAIRS) return renames;
  const phrasesOf = async (names: readonly string[], isOld: boolean): Promise<[string, Set<string>][]> => {
    const all: [string, Set<string>][] = [];
    for (const name of names) {
      const words = (await read(name, isOld))?.blocks.flatMap(({ text, place }) => (text || place).split(' ')) ?? [];
      all.push([name, new Set(words.map((word, at) => `${word} ${words[at + 1]}`))]);
    }
    return all;
  };
  const [old, now] = [await phrasesOf(gone, true), await phrasesOf(come, false)];
  const pairs = now.flatMap(([to, after]) =>
    old
      .filter(([from]) => fileTypeOf(from) === fileTypeOf(to))
      .map(([from, before]) => ({ from, to, share: overlapOf(before, after) })),
  );
  for (const { from, to, share } of pairs.sort((a, b) => b.share - a.share))
    if (share >= LEAST_SHARE && !renames.has(to) && ![...renames.values()].includes(from)) renames.set(to, from);
  return renames;
}
