import { type Diagnostic } from '../base/diagnostics/diagnostic.js';
import { type Host } from '../base/host.js';
import { type PandocLocation } from '../downloads/locate.js';
import type { GivenOptions, Options } from './option-table.js';
import type { Places } from './setting-files.js';
import { type Target } from './target.js';
export interface Settings extends Places {
    given: GivenOptions;
    /** The options of the whole run. A target's own defaults file may change some for its jobs. */
    options: Options;
    targets: Target[];
    diagnostics: Diagnostic[];
    /** Set for the export of a commit, whose files git tracks though it is no checkout. */
    isAllTracked?: boolean;
    /** The release that `pandoc-version` names, or this one, installed on the first call. */
    pandoc(instead?: string): Promise<PandocLocation>;
}
export declare function resolveSettings(given: GivenOptions, host: Host): Promise<Settings>;
