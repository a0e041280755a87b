// Finds where each source begins in a document that filters have given back as new nodes.

import { groupBy } from '../base/collections.js';
import { idOf, urlOf } from './attributes.js';
import { Div } from './build.js';
import { sourceAt, startOf } from './chapters.js';
import type { Block, Document } from './nodes.js';
import { stringify } from './text.js';
import { collect } from './walk.js';

/** Puts blocks in the place of each, where a div counts only by what it holds. Marks that open a div move before it. */
function mapThroughDivs(blocks: readonly Block[], change: (block: Block) => Block[]): Block[] {
  return blocks.flatMap((block) => {
    if (block.t !== 'Div' || block.c[1].length === 0) return change(block);
    const inner = mapThroughDivs(block.c[1], change);
    const start = inner.findIndex((one) => sourceAt(one) === undefined);
    const marks = inner.splice(0, start < 0 ? inner.length : start);
    return [...marks, Div(inner, block.c[0])];
  });
}

/** Filters change words more often than ids and addresses. */
function keyOf(block: Block): string {
  if (block.t === 'Header' && idOf(block)) return `#${idOf(block)}`;
  const urls = collect([block], 'Image', 'Link').map(urlOf).join(' ');
  return (urls || (block.t === 'CodeBlock' || block.t === 'RawBlock' ? block.c[1] : stringify([block]))).slice(0, 200);
}

/** Gives `changed`, which filters have made of `marked` without its marks, those marks again. */
export function withMarksOf(marked: Document, changed: Document): Document {
  const sources = collect(marked.blocks, 'RawBlock').flatMap((raw) => sourceAt(raw) ?? []);
  if (sources.length < 2) return { ...changed, blocks: [...sources.map(startOf), ...changed.blocks] };
  const [old, begunAt, keys]: [string[], number[], string[]] = [[], [], []];
  let begun = 0;
  mapThroughDivs(marked.blocks, (block) => {
    if (sourceAt(block) !== undefined) begun++;
    else begunAt[old.push(keyOf(block)) - 1] = begun;
    return [];
  });
  mapThroughDivs(changed.blocks, (block) => {
    keys.push(keyOf(block));
    return [];
  });
  const earlier = earlierIndexes(old, keys);
  let [index, placed] = [0, 0];
  const marksUpTo = (count: number): Block[] => {
    const due = sources.slice(placed, Math.max(placed, count));
    placed += due.length;
    return due.map(startOf);
  };
  const blocks = mapThroughDivs(changed.blocks, (block) => [...marksUpTo(begunAt[earlier[index++] ?? 0] ?? 1), block]);
  return { ...changed, blocks: [...blocks, ...marksUpTo(sources.length)] };
}

/** For each block, the index that it had. Blocks that are not known again are counted from the known ones after them. */
function earlierIndexes(old: readonly string[], keys: readonly string[]): number[] {
  const placesOf = (all: readonly string[]): Map<string | undefined, number[]> => groupBy(all.keys(), (at) => all[at]);
  const before = placesOf(old);
  const known = new Map([[keys.length, old.length]]);
  for (const [key, places] of placesOf(keys)) {
    const was = before.get(key) ?? [];
    if (was.length === places.length) for (const [nth, index] of places.entries()) known.set(index, was[nth] ?? 0);
  }
  const indexes: number[] = [];
  for (const [index, was] of [...known].sort(([one], [other]) => one - other)) {
    const floor = indexes.at(-1) ?? -1;
    while (indexes.length < index) indexes.push(Math.max(floor, was - (index - indexes.length)));
    indexes.push(was);
  }
  return indexes;
}
