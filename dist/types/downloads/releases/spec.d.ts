import type { Host } from '../../base/host.js';
/** The options that say where downloads come from. */
export interface ReleaseOptions {
    mirror: string | undefined;
    checksum: string[];
    token: string | undefined;
    offline: boolean;
}
export declare const EMBEDDED_VERSION = "3.10";
export declare const OLDEST_VERSION = "2.8";
/** What a `pandoc-version` asks for. */
export type Spec = {
    kind: 'embedded' | 'latest' | 'system';
} | {
    kind: 'wasm' | 'native';
    version: string;
}
/** `wanted` is a date, the start of a commit, or empty for the newest. */
 | {
    kind: 'nightly';
    wanted: string;
} | {
    kind: 'path';
    path: string;
};
export declare function isVersion(text: string): boolean;
export declare function parseSpec(given: string): Spec;
export declare function refuseIfTooOld(version: string, where?: string): void;
/** YAML reads an unquoted 3.10 as 3.1, and both are releases. */
export declare function noticeLostZero(typed: readonly string[], host: Host): void;
/** From here on, a 3.1 in this run is one that we listed, not one that somebody typed. */
export declare function trustVersionsOf(host: Host): void;
