import { type Diagnostic } from '../base/diagnostics/diagnostic.js';
import { type Host } from '../base/host.js';
import type { Settings } from '../settings/settings.js';
import type { Pandoc } from './test.js';
export interface ReleaseUnderTest {
    /** Its number, and of a development build also its date. */
    name: string;
    /** The name, told apart where two have it. */
    label: string;
    commit?: string;
    /** Downloads it if need be. Nothing, where it is part of a range and has no archive for this system. */
    start(): Promise<(Pandoc & {
        close(): Promise<void>;
    }) | undefined>;
}
/** Oldest first: those of `versions`, or else the one that a build would use. */
export declare function releasesToTest(settings: Settings, host: Host, diagnostics: Diagnostic[]): Promise<ReleaseUnderTest[]>;
