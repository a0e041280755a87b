import type { Diagnostic } from './diagnostics/diagnostic.js';
export type Environment = Readonly<Record<string, string | undefined>>;
/** All that the core knows of the process around it. */
export interface Host {
    /** The absolute folder that `working-directory` is relative to. */
    cwd: string;
    env: Environment;
    /** Stops the work, and every process that it started. */
    signal?: AbortSignal;
    onProgress?: (progress: Progress) => void;
    /** The process runs nothing but panpress, which may then set V8's flags to start pandoc sooner and to save memory. */
    ownsProcess?: boolean;
    /** Where the machine keeps nothing: lends a folder that holds what `use` left in it under this key, in any run, if it can. */
    withKeptFolder?: (key: string, use: (folder?: string) => Promise<void>) => Promise<void>;
}
export type Progress = 
/** Something slow or worth recording, such as a download and its hash. */
{
    type: 'note';
    message: string;
} | {
    type: 'planned';
    total: number;
    pandoc: string;
} | {
    type: 'finished';
    output: string;
    status: 'built' | 'cached' | 'failed';
    ms: number;
    printed?: string;
} | {
    type: 'tested';
    test: string;
    release: string;
}
/** A finding that belongs to no document. */
 | {
    type: 'diagnostic';
    diagnostic: Diagnostic;
};
export declare function isRunnerSecret(name: string): boolean;
/** The environment that an engine, a filter or a child process may see. */
export declare function withoutRunnerSecrets(env: Environment): Record<string, string>;
/** The variables that have a value, and a name that passes one of these tests. */
export declare function variablesNamed(env: Environment, ...patterns: Pick<RegExp, 'test'>[]): Record<string, string>;
/** Pandoc takes an EPUB's language from LANG, so a laptop and a runner would write different books. */
export declare function environmentForPandoc(env: Environment): Record<string, string>;
/** Windows spells it `Path`, and a copy of the environment no longer ignores case. */
export declare const pathVariableOf: (env: Environment) => string;
export declare function homeFolder(env: Environment, platform?: NodeJS.Platform): string;
