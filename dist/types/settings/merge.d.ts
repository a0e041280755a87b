import type { PandocOptions } from '../formats/pandoc-options.js';
import type { Assignment } from './assignment.js';
import type { Origin } from './origin.js';
import { type Scope } from './variables.js';
/** The origins of each final value, by key, or by `key.field` in metadata and variables. */
export type Origins = Record<string, Origin[]>;
/** Expands an assignment's variables and checks its value. A switch that is off assigns nothing. */
export declare function evaluate(assignment: Assignment, scope: Scope): Assignment[];
/** Applies evaluated assignments in order, by pandoc's rules. */
export declare function merge(assignments: readonly Assignment[], plain: boolean): {
    options: PandocOptions;
    origins: Origins;
};
