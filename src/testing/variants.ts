import { type Place, UsageError } from '../base/diagnostics/diagnostic.js';
import { isInRange, parseRange, type Range } from '../downloads/releases/range.js';
import { OLDEST_VERSION } from '../downloads/releases/spec.js';
import { compareReleases } from '../formats/version-order.js';
import type { Variant } from './test.js';

export const covers = (ranges: readonly Range[], release: string): boolean =>
  ranges.some((range) => isInRange(release, range));

export const spelledRanges = (ranges: readonly Range[]): string => ranges.map(({ text }) => text).join(',');

export function rangesInWords(ranges: readonly Range[]): string {
  const inWords = ({ first, last }: Range): string =>
    first && last ? [...new Set([first, last])].join(' to ') : first ? `${first} or later` : `${last} or earlier`;
  return ranges.map(inWords).join(', or ');
}

/** Reads ranges as they are typed at a place, with commas between them. */
export function rangesIn(typed: readonly string[], place: Place): Range[] {
  try {
    return typed.flatMap((text) => text.split(',')).map((text) => parseRange(text.trim()));
  } catch (error) {
    throw error instanceof UsageError ? new UsageError(error.diagnostic.code, error.message, place) : error;
  }
}

/** Where ranges overlap, the one that starts last counts. */
export function variantFor<One extends Variant>(variants: readonly One[], release: string): One | undefined {
  const startOf = ({ ranges }: Variant): string => ranges.find((range) => isInRange(release, range))?.first ?? '0';
  const own = variants.filter(({ ranges }) => covers(ranges, release));
  own.sort((a, b) => compareReleases(startOf(b), startOf(a)));
  return own[0] ?? variants.find(({ ranges }) => ranges.length === 0);
}

/** What a release gave. One that failed to run has no output. */
export interface ReleaseOutput {
  release: string;
  output?: Uint8Array;
}

/** Stands for the open end of a range. */
const BEYOND_ALL = '999';

/**
 * The fewest variants that let every output pass, or nothing where the old ones do as well. What is known of other
 * releases stays. `samples` are oldest first, and lack the releases on which the test was skipped.
 */
export async function fewestVariants(
  old: readonly Variant[],
  samples: readonly ReleaseOutput[],
  passes: (expected: Uint8Array, actual: Uint8Array) => Promise<boolean>,
): Promise<Variant[] | undefined> {
  const ran = samples.flatMap(({ release, output }) => (output ? { release, output } : []));
  const contentAt = new Map<string, Uint8Array>();
  let allPass = true;
  for (const { release, output } of ran.toReversed()) {
    const own = variantFor(old, release)?.content;
    allPass &&= own !== undefined && (await passes(own, output));
    // A file that still serves keeps its bytes, so that timestamps make no commit.
    const known = new Set([...contentAt.values(), own ?? [], ...old.map(({ content }) => content)].flat());
    let serving: Uint8Array | undefined;
    for (const content of known) if (!serving && (await passes(content, output))) serving = content;
    contentAt.set(release, serving ?? output);
  }
  if (ran.length === 0) return undefined;
  const tested = ran.map(({ release }) => release);
  for (const [release, content] of keptOf(old, samples, tested, contentAt))
    if (!contentAt.has(release)) contentAt.set(release, content);

  const oldBase = old.find(({ ranges }) => ranges.length === 0);
  const newest = tested.at(-1) as string;
  // The file without a range may be for releases that this run did not reach.
  const staysBase = oldBase && !tested.some((release) => variantFor(old, release) === oldBase);
  const base = staysBase ? oldBase.content : (contentAt.get(newest) as Uint8Array);
  const variants = [{ ranges: [], content: base }, ...spansOf(contentAt).filter(({ content }) => content !== base)];
  return allPass && variants.length >= old.length ? undefined : variants;
}

/** The expectations of the releases that gave no output: those that failed to run, and the ends of the old ranges. */
function keptOf(
  old: readonly Variant[],
  samples: readonly ReleaseOutput[],
  tested: readonly string[],
  contentAt: ReadonlyMap<string, Uint8Array>,
): [string, Uint8Array][] {
  const ofFailed = samples.flatMap(({ release, output }): [string, Uint8Array][] => {
    const content = output ? undefined : variantFor(old, release)?.content;
    return content ? [[release, content]] : [];
  });
  const span = { text: '', first: tested[0], last: tested.at(-1) };
  const ofEnds = old.flatMap(({ ranges, content }) =>
    ranges.flatMap((range) => {
      const within = tested.filter((release) => isInRange(release, range));
      // Between tested releases, an end goes with its nearest neighbour in the range.
      const at = (end: string, nearest = ''): [string, Uint8Array] => [
        end,
        (isInRange(end, span) && contentAt.get(nearest)) || content,
      ];
      return [at(range.first ?? OLDEST_VERSION, within[0]), at(range.last ?? BEYOND_ALL, within.at(-1))];
    }),
  );
  return [...ofFailed, ...ofEnds];
}

/** A variant for each content, with a range for each row of releases that have it. */
function spansOf(contentAt: ReadonlyMap<string, Uint8Array>): Variant[] {
  const releases = [...contentAt.keys()].sort(compareReleases);
  return [...new Set(releases.map((release) => contentAt.get(release) as Uint8Array))].map((content) => ({
    content,
    ranges: rowsOf(releases, (release) => contentAt.get(release) === content).map((row) => {
      const [first, last] = [row[0] === OLDEST_VERSION ? '' : row[0], row.at(-1) === BEYOND_ALL ? '' : row.at(-1)];
      return parseRange(first && first === last ? first : `${first}..${last}`);
    }),
  }));
}

/** The stretches of neighbours that all belong. */
export function rowsOf<Item>(items: readonly Item[], belongs: (item: Item) => boolean): Item[][] {
  const rows: Item[][] = [[]];
  for (const item of items) {
    if (belongs(item)) rows.at(-1)?.push(item);
    else rows.push([]);
  }
  return rows.filter((row) => row.length > 0);
}
