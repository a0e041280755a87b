// Gives a file and a line to what pandoc's document and messages place badly, or not at all.

import type { Place } from '../base/diagnostics/diagnostic.js';
import { portablePath } from '../base/paths.js';
import { isScratch, SCRATCH } from '../engine/engine.js';
import { findPlace, linesOf, type Needle } from '../sources/find-line.js';
import { wordInProse } from '../sources/markdown/code.js';
import type { Draft } from './draft.js';
import { includedFilesOf } from './inputs/included-files.js';
import { metadataFilesOf } from './inputs/metadata-blocks.js';
import { sourceTextOf, textForPandoc } from './inputs/source-text.js';

export interface Clue {
  /** Text of the source, or several spellings of it to try in turn. */
  find?: Needle | readonly Needle[];
  /** Which match, from 1; or, with a position, the earliest that can be meant. */
  nth?: number;
  /** Pandoc's position is the start of whatever follows the thing. */
  isPast?: boolean;
}

/** A place as pandoc gives it. */
export interface PandocPosition {
  source?: string;
  line?: number;
}

export function placeAmong(draft: Draft, files: readonly string[], find: Clue['find'], nth = 1): Place | undefined {
  return findPlace(files, (file) => draft.readText(file), find ?? [], nth);
}

/** The place in the job's sources. Failing that, the first of them. */
export function locate(draft: Draft, { find, nth }: Clue): Place {
  return placeAmong(draft, draft.job.sources, find, nth) ?? { file: draft.job.sources[0] };
}

/** Like `locate`, but passes over code where it can. */
export function placeInProse(draft: Draft, word: string, nth = 1): Place {
  return placeAmong(draft, draft.job.sources, wordInProse(word), nth) ?? locate(draft, { find: word });
}

/** The line of a defaults file that holds a setting, or else the document. */
export function placeOfSetting({ job }: Draft, key: string): Place {
  const origin = job.origins[key]?.at(-1);
  return origin?.file ? origin : { file: job.sources[0] };
}

/** A variable may come from the settings, a metadata file or front matter. */
export function placeOfVariable(draft: Draft, name: string): Place {
  const { origins, sources, pandoc } = draft.job;
  const key = [`variables.${name}`, `metadata.${name}`].find((candidate) => origins[candidate]);
  if (key) return placeOfSetting(draft, key);
  const files = [...sources, ...(pandoc['metadata-files'] ?? [])];
  return placeAmong(draft, files, new RegExp(`^${name}:`, 'm')) ?? { file: sources[0] };
}

/** The user's name for a file that pandoc names, which may be a copy of ours. */
export function originalOf(draft: Draft, file: string): string {
  const original = draft.originals.get(file) ?? file;
  return isScratch(original) ? original : portablePath(original, draft);
}

/**
 * The real place of something. Pandoc's positions are often some lines off, or count through all sources at once, so
 * the text decides: the last match that the position does not precede.
 */
export function placeAt(draft: Draft, position: PandocPosition, { find = [], nth = 1, isPast }: Clue = {}): Place {
  const needles = [find].flat();
  const stated = position.line === undefined ? undefined : inFile(draft, position.source ?? '', position.line);
  if (stated === undefined) return anywhere(draft, needles, nth) ?? { file: draft.job.sources[0] };
  const text = draft.readText(stated.file) ?? '';
  const limit = stated.line - Number(isPast === true);
  for (const needle of needles) {
    const lines = linesOf(text, needle);
    const line = lines.slice(nth - 1).findLast((candidate) => candidate <= limit) ?? lines[nth - 1] ?? lines.at(-1);
    if (line !== undefined) return { file: stated.file, line };
  }
  const lastWithText =
    text
      .split('\n')
      .slice(0, limit)
      .findLastIndex((row) => row.trim() !== '') + 1;
  return anywhere(draft, needles, nth) ?? { file: stated.file, line: Math.max(1, lastWithText) };
}

/** In the sources, and then in what they include and in the metadata files. */
function anywhere(draft: Draft, needles: readonly Needle[], nth: number): Place | undefined {
  const { sources } = draft.job;
  const inSources = placeAmong(draft, sources, needles, nth) ?? placeAmong(draft, sources, needles);
  if (inSources || needles.length === 0) return inSources;
  const others = [...includedFilesOf(draft), ...metadataFilesOf(draft)];
  return others.map((file) => placeAmong(draft, [file], needles)).find(Boolean);
}

function inFile(draft: Draft, source: string, line: number): Required<Place> | undefined {
  // Nested content, such as a list item, is read again under this name.
  const name = source.replace(/(_chunk)+$/, '');
  const file = name && originalOf(draft, name);
  if (isScratch(file)) return undefined;
  if (file && draft.presence(file) === 'file') return asWritten(draft, file, line);
  // Releases before 2.14, and some readers still, join the sources and count the lines of the whole.
  let left = line;
  let last: Required<Place> | undefined;
  const inputs = draft.readTogether ?? draft.options['input-files'] ?? [];
  for (const [index, candidate] of inputs.entries()) {
    // A fix may have put files of its own between the sources.
    const ours = draft.scratch[candidate.slice(SCRATCH.length + 1)];
    const text =
      ours === undefined ? draft.readText(candidate) && textForPandoc(draft, candidate) : Buffer.from(ours).toString();
    if (text === undefined || text.includes('\0')) return undefined;
    const count = text.split('\n').length;
    if (left <= count || index === inputs.length - 1)
      return ours === undefined ? asWritten(draft, candidate, left) : last;
    if (ours === undefined) last = asWritten(draft, candidate, count);
    left -= count;
  }
  return undefined;
}

/** The place that a line of the text for pandoc was written in. */
function asWritten(draft: Draft, file: string, line: number): Required<Place> {
  if (!draft.edited.has(file)) return { file, line };
  const { text, placeOf } = sourceTextOf(draft, file);
  return placeOf(text.split('\n', line).join('\n').length);
}
