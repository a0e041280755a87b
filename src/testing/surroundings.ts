// The settings of one test: those of the run, then those of its entries in `tests`, seen from the test's own directory.

import path from 'node:path';
import { remembered } from '../base/collections.js';
import type { Host } from '../base/host.js';
import { isFolder, stemOf } from '../base/paths.js';
import type { ReadPolicy } from '../base/read-policy.js';
import type { Range } from '../downloads/releases/range.js';
import { readPolicyOf } from '../plan/readable.js';
import type { GivenOptions, OptionName } from '../settings/option-table.js';
import { badSetting } from '../settings/origin.js';
import type { OptionLayer, Setting } from '../settings/read-options.js';
import { resolveSettings, type Settings } from '../settings/settings.js';
import { expand, withSource } from '../settings/variables.js';
import { rangesIn } from './variants.js';

export interface Surroundings {
  /** Those of the whole run. */
  whole: Settings;
  /** With the test's directory as the working directory. */
  settings: Settings;
  /** The test's entries as one, and what gave `settings` with it. */
  entry: OptionLayer;
  given: GivenOptions;
  needs: Range[];
  readPolicy: ReadPolicy;
}

export const entriesOf = ({ layer }: Settings): OptionLayer[] => layer.tests?.entries ?? [];

/** A path as a setting, in which `$<` would start a variable. */
export const literal = (file: string): string => file.replaceAll('$<', () => '$$<');

/** A later entry wins, but these add up, as they do between other layers. */
const ADDING = ['args', 'metadata', 'variables'] as const;

function merged(entries: readonly OptionLayer[]): OptionLayer {
  return entries.reduce((lower, { files: _, ...upper }) => {
    const added = ADDING.flatMap((name) => {
      const [below, own] = [lower[name], upper[name]];
      return below && own ? [[name, { ...own, items: [...below.items, ...own.items] }]] : [];
    });
    return Object.assign(lower, upper, Object.fromEntries(added));
  }, {});
}

/** An input or a flag beats an entry, which beats the rest of the block. */
export function settingInEntry(name: OptionName, { layer }: Settings, entry: OptionLayer): Setting | undefined {
  return layer[name]?.origin.file === undefined ? (layer[name] ?? entry[name]) : (entry[name] ?? layer[name]);
}

/** The absolute path that a setting names for the test in this file. */
export function pathFor(file: string, { items, origin }: Setting, { scope, cwd }: Settings, format?: string): string {
  const own = withSource(
    { ...scope, builtins: { ...scope.builtins, FORMAT: format } },
    stemOf(file),
    path.dirname(file),
  );
  return path.resolve(cwd, expand(items[0] ?? '', own, origin, true));
}

/** `file` is absolute, and `entries` are places in `tests`. Tests with the same of both share the result. */
export function surroundingsMaker(
  whole: Settings,
  host: Host,
): (file: string, entries: number[]) => Promise<Surroundings> {
  const known = new Map<string, Promise<Surroundings>>();
  const pick = (settings: Settings, entries: number[]): OptionLayer =>
    merged(entriesOf(settings).filter((_, index) => entries.includes(index)));
  const make = async (workingDirectory: string, entries: number[]): Promise<Surroundings> => {
    const { files: _, ...others } = whole.given;
    const shared = { ...others, workingDirectory: literal(workingDirectory), defaults: whole.sharedFiles.map(literal) };
    // An entry knows its place by a path from the working directory, so it is read again from there.
    const entry = pick(workingDirectory === whole.cwd ? whole : await resolveSettings(shared, host), entries);
    const { items = [], origin = {} } = pick(whole, entries).defaults ?? {};
    const own = items.map((name) => literal(expand(name, whole.scope, origin, true)));
    const given = { ...shared, defaults: [...shared.defaults, ...own] };
    const settings = await resolveSettings(given, host, entry);
    const needs = rangesIn(settings.options.needs, settingInEntry('needs', whole, pick(whole, entries))?.origin ?? {});
    return { whole, settings, entry, given, needs, readPolicy: readPolicyOf(settings, [], []) };
  };
  return (file, entries) => {
    const setting = settingInEntry('test-directory', whole, pick(whole, entries));
    const folder = setting ? pathFor(file, setting, whole) : whole.cwd;
    if (!isFolder(folder))
      throw badSetting(
        'missing-file',
        `"${setting?.items[0]}" is not a folder. Correct "test-directory".`,
        setting?.origin ?? {},
      );
    return remembered(known, `${entries}\0${folder}`, () => make(folder, entries));
  };
}
