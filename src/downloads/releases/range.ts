import { UsageError } from '../../base/diagnostics/diagnostic.js';
import { compareReleases, isAtLeast } from '../../formats/version-order.js';
import { parseSpec } from './spec.js';

/** Both ends count. An end that is left out is open. */
export interface Range {
  text: string;
  first: string | undefined;
  last: string | undefined;
}

/** A path may hold two dots as well, but it has a slash. */
export function endsOf(text: string): string[] | undefined {
  return /^([^\\/]*?)\.\.([^\\/]*)$/.exec(text)?.slice(1);
}

/** One release by itself is a range too. */
export function parseRange(text: string): Range {
  const [first, last] = (endsOf(text) ?? [text, text]).map((typed, index) => {
    const end = typed.trim();
    if (end === '' || (end === 'latest' && index === 1)) return undefined;
    const spec = /^v?\d[\d.]*$/.test(end) ? parseSpec(end) : undefined;
    if (spec?.kind === 'native') return spec.version;
    throw new UsageError('bad-release', `"${text}" is no range. Write 2.17..3.1.11, 2.17..latest, 2.17.. or ..3.0.`);
  });
  if (first && last && !isAtLeast(last, first)) {
    throw new UsageError('bad-release', `The range ${text} runs backwards. Write ${last}..${first}.`);
  }
  return { text, first, last };
}

export function isInRange(release: string, { first = release, last = release }: Range): boolean {
  return compareReleases(first, release) <= 0 && compareReleases(release, last) <= 0;
}
