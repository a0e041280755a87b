import type { Assignment } from './assignment.js';
import type { Origin } from './origin.js';
import { type OptionLayer, type SettingsEntry } from './read-options.js';
import { type Places } from './setting-files.js';
import { type Scope } from './variables.js';
/** Layers of settings, lowest first: what they assign to pandoc's options, and the last word on each of ours. */
export declare class SettingsStack {
    private readonly start;
    private readonly baseScope;
    private readonly fixed;
    assignments: Assignment[];
    options: OptionLayer;
    /** The defaults files that were read, absolute. */
    files: string[];
    /** For each of our options, how many assignments lie below the layer that set it. */
    setAt: Partial<Record<string, number>>;
    /** `fixed` holds what inputs say about finding and reading files, which no file can change. */
    constructor(start: Places, baseScope: Scope, fixed: {
        dataDir?: string;
        encoding?: string;
    });
    get places(): Places;
    get scope(): Scope;
    /** Adds the defaults file that a setting names, with the name's variables expanded. Returns where it was found. */
    addNamed(name: string, origin: Origin, includedBy?: readonly string[], dataDir?: string): string;
    /** Adds a defaults file: first those that it includes, then its keys, then its `panpress:` block. */
    addFile(name: string, origin: Origin, includedBy?: readonly string[], dataDir?: string): string;
    /** Adds inputs, flags or a block. `metadata`, `variables` and `args` add to lower layers; the rest replace. */
    addOptions(layer: OptionLayer, includedBy?: readonly string[]): void;
    /** Adds an entry of `overrides`, whose `files` and `to` only choose where it applies. */
    addOverride(entry: SettingsEntry): void;
    /** Adds the settings of each profile that an input names, or else the layers so far. */
    addProfiles(inputs: OptionLayer): void;
    /** In the order of a defaults file. */
    private addEntry;
    private addArgs;
    private dataDirAfter;
    private scopeWith;
}
