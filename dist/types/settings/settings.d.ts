import { type Diagnostic } from '../base/diagnostics/diagnostic.js';
import { type Host } from '../base/host.js';
import { type PandocLocation } from '../downloads/locate.js';
import type { GivenOptions, Options } from './option-table.js';
import { type OptionLayer } from './read-options.js';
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
    diagnostics: Diagnostic[];
    /** Set for the export of a commit, whose files git tracks though it is no checkout. */
    isAllTracked?: boolean;
    /** The release that `pandoc-version` names, or this one, installed on the first call. */
    pandoc(instead?: string): Promise<PandocLocation>;
}
/** `entry` holds the settings of some files alone, which lie above the defaults files and below what is given. */
export declare function resolveSettings(given: GivenOptions, host: Host, entry?: OptionLayer): Promise<Settings>;
