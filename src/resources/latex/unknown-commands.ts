import type { Draft } from '../../run/draft.js';
import { parse } from '../../run/shared-readings.js';
import { collect } from '../../tree/walk.js';

/** Asks this release of pandoc which commands it cannot read. */
export async function unknownCommandsAmong(draft: Draft, names: readonly string[]): Promise<Set<string>> {
  const trials = await parse(
    draft,
    names.map((name) => ({ text: `x \\${name}{en}{a}{a} x`, from: 'latex+raw_tex' })),
  );
  const isLeft = (name: string, at: number): boolean =>
    collect(trials[at]?.blocks ?? [], 'RawInline', 'RawBlock').some(({ c }) => c[1].startsWith(`\\${name}`));
  return new Set(names.filter((name, at) => isLeft(name, at) && !/cite/i.test(name)));
}
