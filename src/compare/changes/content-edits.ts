import { shortHash } from '../../base/hash.js';
import { words } from '../../base/json.js';
import { type Passage, proseIn } from '../read/reading.js';
import { type Edit, fingerprintOf, signatureOf, surplus, type ViewDifference } from './edit.js';
import { cut, editsIn, segmentsBetween, wordsIn } from './excerpt.js';
import { type Hunk, hunksBetween, stretchesOf } from './hunks.js';
import { hunksWithoutEchoes } from './text-echoes.js';
import { unifiedLines } from './unified.js';

export interface ContentDifference extends ViewDifference {
  /** The words of every block that changed. */
  words: Set<string>;
  /** The edits without those that only follow from others. */
  causes(): Edit[];
}

function lineOf({ place, text }: Passage): string {
  return place.endsWith(']') && text !== '' ? `${place} ${text}` : place + text;
}

function keyOf({ place, text, endsLine }: Passage): string {
  return `${place}\n${text}${endsLine ? '\n' : ''}`;
}

/** The differences that a reader sees: in the words, or else in what holds them. */
export function contentDifference(old: Passage[], now: Passage[]): ContentDifference {
  const [oldKeys, newKeys] = [old.map(keyOf), now.map(keyOf)];
  const hunks = hunksBetween(oldKeys, newKeys);
  const sameWords = hunks.length === 0 || proseIn(old) === proseIn(now);
  const words = new Set<string>();
  const places = hunks.length > 0 ? placesOf(now) : [];
  const editsOf = (hunk: Hunk): Edit[] => {
    const [removed, added] = stretchesOf(hunk, old, now);
    for (const block of [...removed, ...added]) for (const word of wordsIn(lineOf(block))) words.add(word);
    if (sameWords || proseIn(removed) === proseIn(added)) return [structureEdit(removed, added, old[hunk.oldEnd])];
    if (removed.length !== added.length) return [textEdit(removed, added)];
    return removed.map((block, at) => {
      const pair: [Passage[], Passage[]] = [[block], added.slice(at, at + 1)];
      return proseIn(pair[0]) === proseIn(pair[1]) ? structureEdit(...pair) : textEdit(...pair);
    });
  };
  const placed = (hunk: Hunk): Edit[] =>
    editsOf(hunk).map((edit, at) => ({
      ...edit,
      place: places[Math.min(hunk.newStart + at, hunk.newEnd - 1)] ?? places[hunk.newStart],
    }));
  const edits = hunks.flatMap(placed);
  // Only the end of a line of code differs, which no single block shows.
  if (!sameWords && edits[0] !== undefined && !edits.some(({ kind }) => kind === 'text')) edits[0].kind = 'text';
  return {
    edits,
    words,
    causes: () => (hunks.length > 1 ? hunksWithoutEchoes(old, now, keyOf).flatMap(placed) : edits),
    fingerprint: ((old[0] ?? now[0])?.page ? fingerprintOfWords : fingerprintOf)(oldKeys, newKeys, hunks),
    unified: (name) => unifiedLines(name, old.map(lineOf), now.map(lineOf), hunks),
  };
}

/** A PDF does not tell where a heading or an item ends, so only the changed words count, with one on either side. */
function fingerprintOfWords(old: readonly string[], now: readonly string[], hunks: readonly Hunk[]): string {
  const edits = hunks.flatMap((hunk) => {
    const [before = [], after = []] = stretchesOf(hunk, old, now).map((keys) => words(keys.join(' ')));
    return hunksBetween(before, after).map((one) => [
      before.slice(Math.max(0, one.oldStart - 1), one.oldEnd + 1),
      after.slice(Math.max(0, one.newStart - 1), one.newEnd + 1),
    ]);
  });
  return shortHash(JSON.stringify(edits), 32);
}

/** For each block, the heading that it stands under, and its page or slide. */
function placesOf(blocks: readonly Passage[]): string[] {
  let [heading, slide, isAwaited] = ['', 0, false];
  return blocks.map(({ place, text, page, section }) => {
    if (place.includes('[slide]')) slide++;
    // In formats of plain text, the words of a heading follow its mark.
    isAwaited ||= /\[(heading|(sub)*section\]$|chapter|SH|SS)/.test(place) || (slide > 0 && place.includes('[title]'));
    if (isAwaited && text) [heading, isAwaited] = [cut(text.replace(/ ⟨.*?⟩/g, ''), 60), false];
    return [section ?? heading, page && `page ${page}`, slide && `slide ${slide}`].filter(Boolean).join(', ');
  });
}

/** Shown without the structure, so that it reads alike in every format. */
function textEdit(removed: Passage[], added: Passage[]): Edit {
  const textOf = (blocks: Passage[]): string => blocks.flatMap(({ text }) => text || []).join('\n');
  const [old, now] = [textOf(removed), textOf(added)];
  const segments = old === now ? segmentsBetween(proseIn(removed), proseIn(added)) : segmentsBetween(old, now);
  // Links that gain or lose their fragments have the same edit, though each fragment is another. So have those that lead
  // to one page in each format.
  const traits = editsIn(segments).map((edit) =>
    JSON.stringify(edit.includes('') ? edit.map((side) => side.replace(/^#\S+$/, '#')) : edit).replace(
      /(?<=⟨[^:⟩]*)\.(html|docx|odt|pdf|epub|pptx)(#[^⟩]*)?⟩/g,
      '⟩',
    ),
  );
  return { kind: 'text', signature: signatureOf(traits), segments: () => segments };
}

/** @param next Shows the place of an edit that has no words of its own. */
function structureEdit(removed: Passage[], added: Passage[], next?: Passage): Edit {
  const context = next === undefined || proseIn(removed) !== '' ? [] : [next];
  const linesOf = (blocks: Passage[]): string => [...blocks, ...context].map(lineOf).join('\n');
  const rolesOf = (blocks: Passage[]): string[] =>
    blocks.flatMap(({ place }) => place.replace(/\[(image|bookmark) .*/, '[$1').match(/\[[^\]]*/g) ?? []);
  const traits = surplus(rolesOf(removed), rolesOf(added));
  const replaced = replacedPictures(removed, added);
  return {
    kind: 'structure',
    signature: signatureOf(traits.length > 0 ? traits : rolesOf(removed)),
    segments: () => replaced ?? segmentsBetween(linesOf(removed), linesOf(added)),
  };
}

/** In words, where only the digests of pictures differ. */
function replacedPictures(removed: Passage[], added: Passage[]): [string] | undefined {
  const withoutDigests = (text: string): string => text.replace(/(?<=\[image )(media\/)?[\da-f]{12}\b/g, '');
  const [old, now] = [removed, added].map((blocks) => withoutDigests(blocks.map(lineOf).join('\n')));
  if (old !== now || !now?.includes('[image ')) return undefined;
  const description = /\[image +([^\]]*)/.exec(now)?.[1];
  return [
    `${added.length > 1 ? 'Pictures were' : 'A picture was'} replaced${description ? `: ${cut(description, 80)}` : ''}`,
  ];
}
