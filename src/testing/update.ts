import { groupBy } from '../base/collections.js';
import type { Diagnostic } from '../base/diagnostics/diagnostic.js';
import type { Trial } from './run-tests.js';
import { fewestVariants } from './variants.js';

/** Stores what the releases gave as the expected results, and tells the files that were written or removed. */
export async function updateExpected(trials: readonly Trial[], diagnostics: Diagnostic[]): Promise<string[]> {
  const isRelease = ({ release }: Trial): boolean => !release.name.includes('-');
  if (!trials.every(isRelease)) {
    const message = '`update` takes nothing from a development build, whose output may change before its release.';
    diagnostics.push({ severity: 'notice', code: 'update-refused', message });
  }
  const updated = new Set<string>();
  for (const [test, own] of groupBy(trials.filter(isRelease), (trial) => trial.test)) {
    const samples = own.flatMap(({ release, attempt }) =>
      'skipped' in attempt ? [] : { release: release.name, output: 'output' in attempt ? attempt.output : undefined },
    );
    const variants = await fewestVariants(test.variants, samples, async (expected, actual) => {
      const difference = await test.differenceBetween(expected, actual);
      return !difference || !test.isFault(difference);
    });
    for (const file of variants ? test.store(variants) : []) updated.add(file);
  }
  return [...updated].sort();
}
