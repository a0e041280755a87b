import { type Diagnostic } from '../base/diagnostics/diagnostic.js';
import { type Environment } from '../base/host.js';
import { type Origin } from './origin.js';
/** Those that differ from source to source, and those that differ from job to job. */
export declare const SOURCE_VARIABLES: readonly ["SOURCE_DIR", "FOLDER_NAME", "STEM"];
export declare const JOB_VARIABLES: readonly ["SOURCE_DIR", "FOLDER_NAME", "STEM", "FORMAT", "PANDOC_VERSION"];
type Builtins = Partial<Record<(typeof JOB_VARIABLES)[number] | 'HOME' | 'USERDATA' | 'WORKSPACE', string>>;
export interface Scope {
    builtins: Builtins;
    env: Environment;
    /** What `.` is outside a defaults file. */
    cwd: string;
    warn: (diagnostic: Diagnostic) => void;
}
/** `folder` is the source's, and absolute. */
export declare function withSource(scope: Scope, stem: string, folder: string): Scope;
/** For what must be known before the sources are. */
export declare const withAnySource: (scope: Scope) => Scope;
/** Expands `$<NAME>`, and in a path `${NAME}` too. It is one pass, so a value is never expanded again. */
export declare function expand(text: string, scope: Scope, origin: Origin, isPath: boolean): string;
export declare function variablesIn(text: string): string[];
export declare function mentions(text: string, names: readonly string[]): boolean;
export {};
