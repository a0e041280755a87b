import path from 'node:path';
import { type Diagnostic, placeOf } from '../base/diagnostics/diagnostic.js';
import { didYouMean } from '../base/diagnostics/nearest.js';
import { type Environment, isRunnerSecret } from '../base/host.js';
import { isInside, realPath, relativeTo, withSlashes } from '../base/paths.js';
import { badSetting, type Origin, withOptionName } from './origin.js';

/** Those that differ from source to source, and those that differ from job to job. */
export const SOURCE_VARIABLES = ['SOURCE_DIR', 'FOLDER_NAME', 'STEM'] as const;
export const JOB_VARIABLES = [...SOURCE_VARIABLES, 'FORMAT', 'PANDOC_VERSION'] as const;

type Builtins = Partial<Record<(typeof JOB_VARIABLES)[number] | 'HOME' | 'USERDATA' | 'WORKSPACE', string>>;

export interface Scope {
  builtins: Builtins;
  env: Environment;
  /** What `.` is outside a defaults file. */
  cwd: string;
  warn: (diagnostic: Diagnostic) => void;
}

/** `folder` is the source's, and absolute. */
export function withSource(scope: Scope, stem: string, folder: string): Scope {
  const own = { STEM: stem, SOURCE_DIR: relativeTo(scope.cwd, folder), FOLDER_NAME: path.basename(folder) };
  return { ...scope, builtins: { ...scope.builtins, ...own } };
}

/** For what must be known before the sources are. */
export const withAnySource = (scope: Scope): Scope => withSource(scope, '_', path.join(scope.cwd, '_'));

const VARIABLE = /(?<escape>\$)?\$<(?<angled>\.|[A-Z_][A-Z0-9_]*)(?::-(?<fallback>[^>]*))?>|\$\{(?<braced>[^}]*)\}/g;

/** Expands `$<NAME>`, and in a path `${NAME}` too. It is one pass, so a value is never expanded again. */
export function expand(text: string, scope: Scope, origin: Origin, isPath: boolean): string {
  return text.replace(
    VARIABLE,
    (whole: string, escaped?: string, angled?: string, fallback?: string, braced?: string) => {
      if (escaped) return whole.slice(1);
      if (angled !== undefined) return expandAngled(angled, fallback, scope, origin);
      if (!isPath) return `$${expand(whole.slice(1), scope, origin, false)}`;
      const value = lookUp(braced ?? '', scope, origin);
      if (value === undefined) {
        const message = withOptionName(origin, `${whole} ${whyUndefined(braced ?? '')}, so it stands for empty text.`);
        scope.warn({ severity: 'warning', code: 'undefined-variable', message, ...placeOf(origin) });
      }
      return value ?? '';
    },
  );
}

export function variablesIn(text: string): string[] {
  return [...text.matchAll(VARIABLE)].flatMap(({ groups }) =>
    groups?.escape ? [] : (groups?.angled ?? groups?.braced ?? ''),
  );
}

export function mentions(text: string, names: readonly string[]): boolean {
  return variablesIn(text).some((name) => names.includes(name));
}

function expandAngled(name: string, fallback: string | undefined, scope: Scope, origin: Origin): string {
  const value = lookUp(name, scope, origin);
  if (fallback !== undefined) return value || fallback;
  if (value !== undefined) return value;
  const known = [...Object.keys(scope.builtins), ...JOB_VARIABLES].filter((other) => other !== name);
  const cure = `Give it a fallback as in $<${name}:-text>, or write $$<${name}> for the text itself.`;
  const hint = didYouMean(name, known);
  const message = `$<${name}> ${whyUndefined(name)}.${hint} ${cure}`;
  throw badSetting('undefined-variable', message, origin);
}

/** As in pandoc, links are followed. Those that lead to the working directory itself keep their spelling. */
function realFolderOf(file: string, cwd: string): string {
  const [folder, realCwd] = [path.dirname(realPath(path.resolve(cwd, file))), realPath(cwd)];
  return isInside(realCwd, folder) ? path.join(cwd, path.relative(realCwd, folder)) : folder;
}

function lookUp(name: string, scope: Scope, origin: Origin): string | undefined {
  if (name === '.')
    return withSlashes(origin.file ? realFolderOf(origin.file, scope.cwd) : (origin.folder ?? scope.cwd));
  if (Object.hasOwn(scope.builtins, name)) return scope.builtins[name as keyof Builtins];
  if (isRunnerSecret(name) || isJobVariable(name)) return undefined;
  const value: unknown = scope.env[name];
  return typeof value === 'string' ? value : undefined;
}

function isJobVariable(name: string): boolean {
  return (JOB_VARIABLES as readonly string[]).includes(name);
}

function whyUndefined(name: string): string {
  if (isRunnerSecret(name)) return "is one of the runner's secrets, which are never expanded";
  return isJobVariable(name) ? 'has no value here, before the jobs are known' : 'is not set in the environment';
}
