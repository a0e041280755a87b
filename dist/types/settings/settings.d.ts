import { type Diagnostic } from '../base/diagnostics/diagnostic.js';
import { type Host } from '../base/host.js';
import type { Exported } from '../base/read-policy.js';
import { type PandocLocation } from '../downloads/locate.js';
import type { GivenOptions, Options } from './option-table.js';
import { type OptionLayer, type SettingsEntry } from './read-options.js';
import type { Places } from './setting-files.js';
import { type Target } from './target.js';
import { type Scope } from './variables.js';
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
export declare const HOME_FILE = "panpress.yaml";
/** `entry` holds the settings of some files alone, which lie above the defaults files and below what is given. */
export declare function resolveSettings(given: GivenOptions, host: Host, entry?: OptionLayer): Promise<Settings>;
/** The items of an entry's `to`. With none, its sources have those of all others. */
export declare const formatsOf: (override: SettingsEntry, scope: Scope) => string[];
