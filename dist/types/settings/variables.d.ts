import { type Diagnostic } from '../base/diagnostics/diagnostic.js';
import { type Environment } from '../base/host.js';
import { type Origin } from './origin.js';
/** Those that differ from job to job. */
export declare const JOB_VARIABLES: readonly ["SOURCE_DIR", "STEM", "FORMAT", "PANDOC_VERSION"];
type Builtins = Partial<Record<(typeof JOB_VARIABLES)[number] | 'HOME' | 'USERDATA' | 'WORKSPACE', string>>;
export interface Scope {
    builtins: Builtins;
    env: Environment;
    /** What `.` is outside a defaults file. */
    cwd: string;
    warn: (diagnostic: Diagnostic) => void;
}
/** Expands `$<NAME>`, and in a path `${NAME}` too. It is one pass, so a value is never expanded again. */
export declare function expand(text: string, scope: Scope, origin: Origin, isPath: boolean): string;
export declare function variablesIn(text: string): string[];
export declare function mentions(text: string, names: readonly string[]): boolean;
export {};
