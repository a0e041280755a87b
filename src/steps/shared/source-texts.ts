import { readsMarkdown, readsText } from '../../plan/job-traits.js';
import type { Draft } from '../../run/draft.js';
import { mentionsOf } from '../../sources/address-mentions.js';
import { withoutCode } from '../../sources/markdown/code.js';

const known = new WeakMap<Draft, Map<string, string>>();

/** The part of a source's text in which addresses count. */
export function proseOf(draft: Draft, source: string): string {
  const texts = known.get(draft) ?? new Map<string, string>();
  known.set(draft, texts);
  if (!texts.has(source)) {
    const text = readsText(draft.job) ? (draft.readText(source) ?? '') : '';
    texts.set(source, readsMarkdown(draft.job) ? withoutCode(text) : text);
  }
  return texts.get(source) as string;
}

/** The first of these files that spells out an address. A note or a link may be defined in another file than it is used. */
export function authorAmong(draft: Draft, files: readonly string[], url: string): string | undefined {
  return files.find((file) => mentionsOf(proseOf(draft, file), url).length > 0);
}
