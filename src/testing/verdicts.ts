import { type Diagnostic, describeDiagnostic } from '../base/diagnostics/diagnostic.js';
import type { Difference } from '../compare/changes/difference.js';
import { failureInWords } from '../compare/changes/failures.js';
import type { Trial } from './run-tests.js';
import type { StoredVariant } from './test.js';
import { variantFor } from './variants.js';

export interface Verdict extends Trial {
  status: 'passed' | 'failed' | 'skipped';
  expected?: StoredVariant;
  /** A test that passed may have one of a kind that is no fault. */
  difference?: Difference;
}

export async function verdictOn(trial: Trial): Promise<Verdict> {
  const { test, release, attempt } = trial;
  if ('skipped' in attempt) return { ...trial, status: 'skipped' };
  if ('errors' in attempt)
    return { ...trial, status: 'failed', difference: differenceOfErrors('fails', attempt.errors) };
  const expected = variantFor(test.variants, release.name);
  if (!expected) {
    const words = 'The test has no expected file for this release. `update` writes it.';
    return { ...trial, status: 'failed', difference: failureInWords('fails', '', words) };
  }
  const difference = await test.differenceBetween(expected.content, attempt.output);
  return { ...trial, status: difference && test.isFault(difference) ? 'failed' : 'passed', expected, difference };
}

export function differenceOfErrors(kind: 'fails' | 'recovers', errors: readonly Diagnostic[]): Difference {
  const words = errors.map(describeDiagnostic).join('\n');
  return failureInWords(kind, words, words);
}
