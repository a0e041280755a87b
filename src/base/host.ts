import { homedir } from 'node:os';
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
  | { type: 'note'; message: string }
  | { type: 'planned'; total: number; pandoc: string }
  | { type: 'finished'; output: string; status: 'built' | 'cached' | 'failed'; ms: number; printed?: string }
  | { type: 'tested'; test: string; release: string }
  /** A finding that belongs to no document. */
  | { type: 'diagnostic'; diagnostic: Diagnostic };

const RUNNER_SECRET = /^(INPUT_.*|ACTIONS_.*(TOKEN|URL)|GITHUB_TOKEN|GH_TOKEN)$/i;

export function isRunnerSecret(name: string): boolean {
  return RUNNER_SECRET.test(name);
}

/** The environment that an engine, a filter or a child process may see. */
export function withoutRunnerSecrets(env: Environment): Record<string, string> {
  return variablesNamed(env, { test: (name) => !isRunnerSecret(name) });
}

/** The variables that have a value, and a name that passes one of these tests. */
export function variablesNamed(env: Environment, ...patterns: Pick<RegExp, 'test'>[]): Record<string, string> {
  const isWanted = (name: string): boolean => patterns.some((pattern) => pattern.test(name));
  return Object.fromEntries(
    Object.entries(env).flatMap(([name, value]) => (value !== undefined && isWanted(name) ? [[name, value]] : [])),
  );
}

/** Pandoc takes an EPUB's language from LANG, so a laptop and a runner would write different books. */
export function environmentForPandoc(env: Environment): Record<string, string> {
  const { LANG: _, ...rest } = withoutRunnerSecrets(env);
  return rest;
}

/** Windows spells it `Path`, and a copy of the environment no longer ignores case. */
export const pathVariableOf = (env: Environment): string =>
  Object.keys(env).find((key) => key.toUpperCase() === 'PATH') ?? 'PATH';

export function homeFolder(env: Environment, platform: NodeJS.Platform = process.platform): string {
  return (platform === 'win32' ? env.USERPROFILE || env.HOME : env.HOME) || homedir();
}
