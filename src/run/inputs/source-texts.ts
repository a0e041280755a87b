import { remembered } from '../../base/collections.js';
import type { Place } from '../../base/diagnostics/diagnostic.js';
import { readsMarkdown, readsText } from '../../plan/job-traits.js';
import { linesOfAddress, mentionsOf } from '../../sources/address-mentions.js';
import { withoutCode } from '../../sources/markdown/code.js';
import type { Draft } from '../draft.js';
import { sourceTextOf } from './source-text.js';

const known = new WeakMap<Draft, Map<string, string>>();

/** The part of a source's text in which addresses count. */
export function proseOf(draft: Draft, source: string): string {
  const texts = remembered(known, draft, () => new Map());
  return remembered(texts, source, () => {
    const text = readsText(draft.job, source) ? (draft.readText(source) ?? '') : '';
    return readsMarkdown(draft.job, source) ? withoutCode(text) : text;
  });
}

/** The first of these files that spells out an address. A note or a link may be defined in another file than it is used. */
export function authorAmong(draft: Draft, files: readonly string[], url: string): string | undefined {
  return files.find((file) => mentionsOf(proseOf(draft, file), url).length > 0);
}

/** Where a source spells out an address. It may do so in a file that it includes, or in a generator's own syntax. */
export function placesOfAddress(draft: Draft, source: string, url: string, count: number): Place[] {
  const prose = proseOf(draft, source);
  if (draft.edited.has(source) && mentionsOf(prose, url).length === 0) {
    const { text, placeOf } = sourceTextOf(draft, source);
    const mentions = mentionsOf(withoutCode(text), url).slice(0, count);
    if (mentions.length > 0) return mentions.map(({ index }) => placeOf(index));
  }
  return linesOfAddress(prose, url, count).map((line) => ({ file: source, line }));
}
