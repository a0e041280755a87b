import type { Diagnostic, Place } from '../base/diagnostics/diagnostic.js';
import type { Host } from '../base/host.js';
import type { Setup } from '../compare/change-report.js';
import type { Difference } from '../compare/changes/difference.js';
import type { Range } from '../downloads/releases/range.js';
import type { Workers } from '../run/workers.js';
/** An expected result, and the releases that it is for. The one without ranges is for all others. */
export interface Variant {
    ranges: Range[];
    content: Uint8Array;
}
export interface StoredVariant extends Variant {
    place: Place;
}
/** One release, started. */
export interface Pandoc {
    workers: Workers;
    host: Host;
}
export type Attempt = ({
    output: Uint8Array;
} | {
    errors: Diagnostic[];
}
/** `reason` follows the words "It was skipped, since". */
 | {
    skipped: 'release' | 'shell' | 'native';
    reason: string;
}) & {
    setup?: Setup;
};
export interface Test {
    name: string;
    /** The source, the defaults file or the file of command tests, relative to the working directory. */
    file: string;
    line?: number;
    /** Of the result, with its dot. It says how the result is read. */
    extension: string;
    /** None stands for all releases. */
    needs: Range[];
    variants: StoredVariant[];
    /** Where `expected` is given, any cheaper way to that very result will do. */
    run(pandoc: Pandoc, expected?: Uint8Array): Promise<Attempt>;
    differenceBetween(expected: Uint8Array, actual: Uint8Array): Promise<Difference | undefined>;
    isFault(difference: Difference): boolean;
    /** Stores these, reads `variants` back, and tells the files that it wrote or removed. */
    store(variants: Variant[]): string[];
}
