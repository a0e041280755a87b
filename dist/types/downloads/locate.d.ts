import type { Host } from '../base/host.js';
import type { NativePandoc } from './releases/installed.js';
import { type ReleaseOptions } from './releases/spec.js';
/** The pandoc that a `pandoc-version` names. Each kind loads only its own code. */
export declare function locatePandoc(given: string, options: ReleaseOptions, host: Host): Promise<PandocLocation>;
/** The embedded module, and a release that the machine lacks, are fetched only when a document needs them. */
export type PandocLocation = {
    kind: 'embedded';
    version: string;
    modulePath: () => Promise<string>;
} | NativeLocation;
export type NativeLocation = NativePandoc | {
    kind: 'native';
    version: string;
    binary?: undefined;
    download: () => Promise<string>;
};
export declare function binaryOf(location: NativeLocation): Promise<string>;
