import type { Environment, Host } from '../../base/host.js';
export interface NativePandoc {
    kind: 'native';
    version: string;
    binary: string;
    /** Set for a development build, which has the number of the last release: `3.11-nightly-2026-01-20`. */
    name?: string;
    commit?: string;
}
/** The hash of the archive that an entry of the tool cache was unpacked from. */
export declare const HASH_FILE = "archive.sha256";
/** Asks a binary which release it is. */
export declare function inspectBinary(binary: string, host: Host, name?: string): Promise<NativePandoc>;
export declare function pandocsOnPath(host: Host): Promise<NativePandoc[]>;
export declare function systemPandoc(host: Host): Promise<NativePandoc>;
export declare function pandocAt(file: string, host: Host): Promise<NativePandoc>;
/** A release's place in the tool cache. The key is the exact version, so 3.1 never finds 3.1.11. */
export declare function releaseFolder(version: string, host: Pick<Host, 'env'>): string;
/** Whether we downloaded this binary as that release. */
export declare function isPublished({ version, binary }: NativePandoc, env: Environment): boolean;
export declare const isRelease: (pandoc: NativePandoc, version: string) => boolean;
export declare function cachedVersions(host: Host): string[];
/** The folders inside an archive differ by release and system. The binary nearest to the top is the one. */
export declare function binaryBelow(folder: string): string | undefined;
export declare function cachedPandoc(version: string, host: Host): Promise<NativePandoc | undefined>;
