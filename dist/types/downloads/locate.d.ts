import type { Host } from '../base/host.js';
import { type ReleaseOptions } from './releases/spec.js';
/** The pandoc that a `pandoc-version` names, installed if need be. Each kind loads only its own code. */
export declare function locatePandoc(given: string, options: ReleaseOptions, host: Host): Promise<PandocLocation>;
/** A pandoc that is ready to start. The large embedded module is fetched only when its path is asked for. */
export type PandocLocation = {
    kind: 'embedded';
    version: string;
    modulePath: () => Promise<string>;
} | {
    kind: 'native';
    version: string;
    binary: string;
};
