import { type Diagnostic } from '../base/diagnostics/diagnostic.js';
import type { Difference } from '../compare/changes/difference.js';
import type { Trial } from './run-tests.js';
import type { StoredVariant } from './test.js';
export interface Verdict extends Trial {
    status: 'passed' | 'failed' | 'skipped';
    expected?: StoredVariant;
    /** A test that passed may have one of a kind that is no fault. */
    difference?: Difference;
}
export declare function verdictOn(trial: Trial): Promise<Verdict>;
export declare function differenceOfErrors(kind: 'fails' | 'recovers', errors: readonly Diagnostic[]): Difference;
