import { stemOf } from '../base/paths.js';
import type { Assignment } from './assignment.js';
import type { Options } from './option-table.js';
import type { Origin } from './origin.js';
import { addPlugin } from './plugins.js';
import type { OptionLayer, Setting, SettingsEntry } from './read-options.js';
import type { Places } from './setting-files.js';
import type { SettingsStack } from './stack.js';
import type { Scope } from './variables.js';

/** One item of `to`, with every layer that counts for it. */
export interface Target {
  /** The format, or the stem of the defaults file. Unset where `to` is, and pandoc's options decide. */
  name?: string;
  /** The defaults file that `to` names, as it was typed. */
  file?: string;
  /** The format that `to` names. */
  format?: { name: string; origin: Origin };
  options: Options;
  /** The options as they were set, for those that are expanded job by job. */
  layer: OptionLayer;
  assignments: Assignment[];
  /** Where the assignments of the target's own file start, those of inputs, and those above `files` and `combine`. */
  starts: { own: number; inputs: number; files: number; combine: number };
  /** The defaults files that were read, absolute. */
  defaultsFiles: string[];
  places: Places;
  scope: Scope;
  /** The entries of `overrides` that are part of it. */
  overrides: readonly SettingsEntry[];
  /** The same target with these entries on top. */
  with(overrides: readonly SettingsEntry[]): Target;
  /** Whether its own file names its sources. */
  hasOwnSources: boolean;
  /** The same target as it is where no input names the sources. */
  whole(): Target;
}

/** The layers that all targets share. */
export interface Shared {
  newStack(): SettingsStack;
  optionsOf(stack: SettingsStack): Options;
  defaults: Setting;
  entry: OptionLayer;
  inputs: OptionLayer;
}

/** `item` is a format or a defaults file, or unset where `to` is. */
export function targetOf(
  item: string | undefined,
  origin: Origin,
  shared: Shared,
  overrides: readonly SettingsEntry[] = [],
): Target {
  const { newStack, optionsOf, defaults, entry, inputs } = shared;
  let hasOwnSources = false;
  const file = item !== undefined && /\.(ya?ml|json)$/i.test(item) ? item : undefined;
  const addLayers = (stack: SettingsStack): Target['starts'] => {
    for (const name of defaults.items) stack.addNamed(name, defaults.origin);
    const own = stack.assignments.length;
    const { files } = stack.options;
    if (file) stack.addFile(file, origin);
    hasOwnSources =
      stack.options.files !== files || stack.assignments.slice(own).some(({ key }) => key === 'input-files');
    stack.addProfiles(inputs);
    const below = stack.assignments.length;
    stack.addOptions(entry);
    stack.addOptions(inputs);
    for (const override of overrides) stack.addOverride(override);
    return { own, inputs: below, files: stack.setAt.files ?? 0, combine: stack.setAt.combine ?? 0 };
  };
  // Any layer may name plugins, and yet they lie below all others: so the layers are read twice.
  const [first, stack] = [newStack(), newStack()];
  addLayers(first);
  for (const plugin of optionsOf(first).plugins)
    addPlugin(stack, plugin, first.options.plugins?.origin ?? {}, first.places);
  const starts = addLayers(stack);
  return {
    name: file ? stemOf(file) : item,
    file,
    format: item !== undefined && !file ? { name: item, origin } : undefined,
    options: optionsOf(stack),
    layer: stack.options,
    assignments: stack.assignments,
    starts,
    defaultsFiles: stack.files,
    places: stack.places,
    scope: stack.scope,
    overrides,
    with: (entries) => targetOf(item, origin, shared, entries),
    hasOwnSources,
    whole() {
      const { files: _, ...others } = inputs;
      return targetOf(item, origin, { ...shared, inputs: others });
    },
  };
}
