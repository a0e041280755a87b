import path from 'node:path';
import { UsageError } from '../base/diagnostics/diagnostic.js';
import { entryOf } from '../base/json.js';
import { portablePath, realPath, withSlashes } from '../base/paths.js';
import { addMetadata, addVariable } from '../formats/pandoc-flags.js';
import type { Assignment } from './assignment.js';
import { readDefaultsFile } from './defaults-file.js';
import type { Origin } from './origin.js';
import { parsePandocArgs } from './pandoc-args.js';
import { type OptionLayer, resolveOption, type Setting, type SettingsEntry } from './read-options.js';
import { notFound, type Places, searchFor } from './setting-files.js';
import { expand, type Scope } from './variables.js';

/** Far more than any real setup has; it stops files that include each other twice over, level after level. */
const MOST_FILES = 1000;

/** Layers of settings, lowest first: what they assign to pandoc's options, and the last word on each of ours. */
export class SettingsStack {
  assignments: Assignment[] = [];
  options: OptionLayer = {};
  /** The defaults files that were read, absolute. */
  files: string[] = [];
  /** For each of our options, how many assignments lie below the layer that set it. */
  setAt: Partial<Record<string, number>> = {};

  /** `fixed` holds what inputs say about finding and reading files, which no file can change. */
  constructor(
    private readonly start: Places,
    private readonly baseScope: Scope,
    private readonly fixed: { dataDir?: string; encoding?: string },
  ) {}

  get places(): Places {
    return { ...this.start, dataDir: this.fixed.dataDir ?? this.dataDirAfter(this.assignments) };
  }

  get scope(): Scope {
    return this.scopeWith(this.places.dataDir);
  }

  /** Adds the defaults file that a setting names, with the name's variables expanded. Returns where it was found. */
  addNamed(name: string, origin: Origin, includedBy: readonly string[] = [], dataDir = this.places.dataDir): string {
    return this.addFile(expand(name, this.scopeWith(dataDir), origin, true), origin, includedBy, dataDir);
  }

  /** Adds a defaults file: first those that it includes, then its keys, then its `panpress:` block. */
  addFile(name: string, origin: Origin, includedBy: readonly string[] = [], dataDir = this.places.dataDir): string {
    const places = { ...this.start, dataDir };
    const names = path.extname(name) ? [name, `${name}.yaml`] : [`${name}.yaml`, `${name}.yml`];
    const search = { names, subfolders: ['defaults'], origin };
    const file = searchFor(search, places);
    if (file === undefined) throw notFound('the defaults file', search, places);
    const chain = [...includedBy, realPath(file)];
    if (includedBy.includes(realPath(file)) || this.files.push(file) > MOST_FILES) {
      const shown = chain.map((link) => portablePath(link, places)).join(' → ');
      const message = `Defaults files include each other without end: ${shown}. Remove one "defaults" entry.`;
      throw new UsageError('defaults-cycle', message, origin);
    }
    const encoding = this.fixed.encoding ?? this.options.encoding?.items[0];
    const { includes, assignments, block, notice } = readDefaultsFile(file, portablePath(file, places), encoding);
    if (notice) this.baseScope.warn(notice);
    // As in pandoc, a file's own data-dir decides where its includes are sought.
    const forIncludes = this.fixed.dataDir ?? this.dataDirAfter([...this.assignments, ...assignments], dataDir);
    for (const include of includes) this.addNamed(include.name, include.origin, chain, forIncludes);
    this.assignments.push(...assignments);
    this.addOptions(block, chain);
    return file;
  }

  /** Adds inputs, flags or a block. `metadata`, `variables` and `args` add to lower layers; the rest replace. */
  addOptions(layer: OptionLayer, includedBy: readonly string[] = []): void {
    this.options = { ...this.options, ...layer };
    for (const name of Object.keys(layer)) this.setAt[name] = this.assignments.length;
    for (const key of ['data-dir', 'pdf-engine'] as const) {
      const setting = layer[key];
      if (setting) this.assignments.push({ key, value: setting.items[0] ?? '', merge: 'set', origin: setting.origin });
    }
    const pairs = (setting: Setting | undefined, change: typeof addMetadata): Assignment[] =>
      setting?.items.map((pair) => ({ ...change(pair), origin: setting.origin })) ?? [];
    this.assignments.push(
      ...overriding([...pairs(layer.metadata, addMetadata), ...pairs(layer.variables, addVariable)]),
    );
    if (layer.args) this.addArgs(layer.args, includedBy);
  }

  /** Adds an entry of `overrides`, whose `files` and `to` only choose where it applies. */
  addOverride(entry: SettingsEntry): void {
    const { files, to, overrides } = this.options;
    const { files: _, to: __, ...own } = entry;
    this.addEntry(own);
    Object.assign(this.options, { files, to, overrides });
  }

  /** Adds the settings of each profile that an input names, or else the layers so far. */
  addProfiles(inputs: OptionLayer): void {
    const named = this.options.profiles?.named ?? {};
    for (const name of resolveOption('profile', { ...this.options, ...inputs }, this.scope) as string[])
      this.addEntry(entryOf(named, name) ?? {});
  }

  /** In the order of a defaults file. */
  private addEntry({ defaults, assignments = [], ...options }: Partial<SettingsEntry>): void {
    for (const name of defaults?.items ?? []) this.addNamed(name, defaults?.origin ?? {});
    this.assignments.push(...assignments);
    this.addOptions(options);
  }

  private addArgs({ items, origin }: Setting, includedBy: readonly string[]): void {
    const below = this.assignments.length;
    for (const assignment of parsePandocArgs(items, origin)) {
      if (assignment.key === 'defaults') this.addNamed(String(assignment.value), origin, includedBy);
      else this.assignments.push(assignment);
    }
    const own = this.assignments.splice(below);
    this.assignments.push(
      ...overriding(own).map((assignment, index) => ({
        ...assignment,
        isFromArgs: true,
        ...(assignment !== own[index] && { addsWhenPlain: true }),
      })),
    );
  }

  private dataDirAfter(assignments: readonly Assignment[], otherwise = this.start.dataDir): string {
    const last = assignments.findLast(({ key }) => key === 'data-dir');
    if (typeof last?.value !== 'string') return otherwise;
    return path.resolve(this.start.cwd, expand(last.value, this.scopeWith(this.start.dataDir), last.origin, true));
  }

  private scopeWith(dataDir: string): Scope {
    return { ...this.baseScope, builtins: { ...this.baseScope.builtins, USERDATA: withSlashes(dataDir) } };
  }
}

/** Makes the first mention of each field replace what lower layers gave it. Later mentions still make a list. */
function overriding(assignments: readonly Assignment[]): Assignment[] {
  return assignments.map((assignment, index) => {
    const first = assignments.findIndex(
      ({ key, field, merge }) => merge === 'add' && key === assignment.key && field === assignment.field,
    );
    return first === index ? { ...assignment, merge: 'set' } : assignment;
  });
}
