import path from 'node:path';
import { type Diagnostic, UsageError, withoutRepeats } from '../base/diagnostics/diagnostic.js';
import { type Host, homeFolder } from '../base/host.js';
import { isFile, isFolder, namesIn, withSlashes } from '../base/paths.js';
import type { Exported } from '../base/read-policy.js';
import { locatePandoc, type PandocLocation } from '../downloads/locate.js';
import { checkOptions, refuseHarmfulReports, refuseRunOptionsIn, warnOfMistypedLists } from './check-options.js';
import type { GivenOptions, Options } from './option-table.js';
import { parsePandocArgs } from './pandoc-args.js';
import { defaultDataDir, findWorkspace } from './places.js';
import {
  type OptionLayer,
  readOptionLayer,
  resolveOption,
  resolveOptions,
  type SettingsEntry,
} from './read-options.js';
import type { Places } from './setting-files.js';
import { SettingsStack } from './stack.js';
import { type Target, targetOf } from './target.js';
import { expand, mentions, type Scope } from './variables.js';

export interface Settings extends Places {
  given: GivenOptions;
  /** The options of the whole run. A target's own defaults file may change some for its jobs. */
  options: Options;
  /** The same as they were set. */
  layer: OptionLayer;
  scope: Scope;
  /** The defaults files that `defaults` names, absolute. */
  sharedFiles: string[];
  targets: Target[];
  /** The targets that only an entry of `overrides` names. */
  otherTargets: Target[];
  /** Both kinds, and each once more with each of its entries: all that some job may be told. */
  allTargets: Target[];
  diagnostics: Diagnostic[];
  /** Set where the sources are the export of a commit. */
  exported?: Exported;
  /** The release that `pandoc-version` names, or this one, installed on the first call. */
  pandoc(instead?: string): Promise<PandocLocation>;
}

export const HOME_FILE = 'panpress.yaml';

/** `entry` holds the settings of some files alone, which lie above the defaults files and below what is given. */
export async function resolveSettings(given: GivenOptions, host: Host, entry: OptionLayer = {}): Promise<Settings> {
  const inputs = readOptionLayer(given, (option) => ({ option: String(option) }));
  const diagnostics: Diagnostic[] = [];
  const newStack = stackMaker(inputs, host, (diagnostic) => diagnostics.push(diagnostic));
  const whole = newStack();
  const { cwd } = whole.places;
  const defaults = inputs.defaults ?? { items: isFile(path.join(cwd, HOME_FILE)) ? [HOME_FILE] : [], origin: {} };
  if (defaults.items.length === 0 && !inputs.defaults) diagnostics.push(...ofMisnamedHomeFile(cwd));
  const sharedFiles = defaults.items.map((name) => whole.addNamed(name, defaults.origin));
  whole.addProfiles(inputs);
  whole.addOptions(entry);
  whole.addOptions(inputs);

  const locations = new Map<string, Promise<PandocLocation>>();
  const pandoc = (instead?: string): Promise<PandocLocation> => {
    const { 'pandoc-version': version, mirror, checksum, token, offline } = whole.options;
    const release = resolveOptions({ 'pandoc-version': version, mirror, checksum, token, offline }, whole.scope);
    const spec = instead ?? release.pandocVersion;
    const location = locations.get(spec) ?? locatePandoc(spec, release, { ...host, cwd });
    locations.set(spec, location);
    return location;
  };
  const { report, 'artifact-name': artifactName, 'cache-dir': cacheDir } = whole.options;
  const needsVersion = [report, artifactName, cacheDir].some((setting) =>
    setting?.items.some((item) => mentions(item, ['PANDOC_VERSION'])),
  );
  const version = needsVersion ? { PANDOC_VERSION: (await pandoc()).version } : {};
  const optionsOf = ({ options, scope }: SettingsStack): Options =>
    checkOptions(resolveOptions(options, { ...scope, builtins: { ...scope.builtins, ...version } }), options);

  const options = optionsOf(whole);
  refuseHarmfulReports(options, cwd);
  diagnostics.push(...warnOfMistypedLists(whole.options, cwd));
  const items: (string | undefined)[] = options.to.length > 0 ? [...new Set(options.to)] : [undefined];
  const shared = { newStack, optionsOf, defaults, entry, inputs };
  const targets = items.map((item) => targetOf(item, whole.options.to?.origin ?? {}, shared));
  const others = new Map(
    (whole.options.overrides?.entries ?? []).flatMap((override) =>
      formatsOf(override, whole.scope).map((item) => [item, override.to?.origin ?? {}] as const),
    ),
  );
  const otherTargets = [...others].flatMap(([item, origin]) =>
    items.includes(item) ? [] : targetOf(item, origin, shared),
  );
  const allTargets = [...targets, ...otherTargets].flatMap((target) => [
    target,
    ...(target.layer.overrides?.entries ?? []).map((override) => target.with([override])),
  ]);
  for (const target of allTargets) refuseRunOptionsIn(target.layer, whole.options);
  const { scope, options: layer } = whole;
  return {
    ...whole.places,
    given,
    options,
    layer,
    scope,
    sharedFiles,
    targets,
    otherTargets,
    allTargets,
    diagnostics: withoutRepeats(diagnostics),
    pandoc,
  };
}

function ofMisnamedHomeFile(cwd: string): Diagnostic[] {
  const message = `This file is not read. Did you mean to call it "${HOME_FILE}"? Else name it in "defaults".`;
  return namesIn(cwd).flatMap((file) =>
    /^[._]?panpress\.ya?ml$/i.test(file) ? { severity: 'notice', code: 'missing-file', message, file } : [],
  );
}

/** The items of an entry's `to`. With none, its sources have those of all others. */
export const formatsOf = (override: SettingsEntry, scope: Scope): string[] =>
  resolveOption('to', override, scope) as string[];

/** Settles what inputs alone decide, before any file is read: the working directory and where files are sought. */
function stackMaker(inputs: OptionLayer, host: Host, warn: Scope['warn']): () => SettingsStack {
  const { env } = host;
  const scopeAt = (cwd: string, workspace: string): Scope => {
    const folders = { HOME: homeFolder(env), WORKSPACE: workspace, USERDATA: defaultDataDir(env) };
    return {
      cwd,
      env,
      warn,
      builtins: Object.fromEntries(Object.entries(folders).map(([name, folder]) => [name, withSlashes(folder)])),
    };
  };
  const named = resolveOption('working-directory', inputs, scopeAt(host.cwd, findWorkspace(host.cwd, host.cwd, env)));
  const cwd = path.resolve(host.cwd, String(named ?? '.'));
  if (!isFolder(cwd))
    throw new UsageError(
      'missing-file',
      `The working directory "${named}" is not a folder. Correct "working-directory".`,
    );
  const workspace = findWorkspace(cwd, host.cwd, env);
  const scope = scopeAt(cwd, workspace);
  const fromArgs = parsePandocArgs(inputs.args?.items ?? [], inputs.args?.origin ?? {}).findLast(
    ({ key }) => key === 'data-dir',
  );
  const dataDir = (fromArgs?.value as string | undefined) ?? inputs['data-dir']?.items[0];
  const fixed = dataDir && path.resolve(cwd, expand(dataDir, scope, { option: 'data-dir' }, true));
  const given = { dataDir: fixed || undefined, encoding: inputs.encoding?.items[0] };
  return () => new SettingsStack({ cwd, workspace, dataDir: defaultDataDir(env) }, scope, given);
}
