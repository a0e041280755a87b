import { Failure } from '../base/diagnostics/diagnostic.js';
import type { Draft } from '../run/draft.js';

// The date that a document asks for.

export const showingToday = new WeakSet<Draft>();

/** Pandoc has one clock for the text and for the stamps, and the text counts for more. */
export function setToToday(draft: Draft): void {
  const given = givenEpochOf(draft);
  showingToday.add(draft);
  draft.epoch = given ?? Math.floor(Date.now() / 1000);
  if (given === undefined) draft.neverCache();
}

export function givenEpochOf(draft: Draft): number | undefined {
  const given = draft.env('SOURCE_DATE_EPOCH');
  if (!given || /^\d+$/.test(given)) return given ? Number(given) : undefined;
  throw new Failure('bad-value', `SOURCE_DATE_EPOCH is "${given}". Set it to whole seconds since 1970, or unset it.`);
}
