import type { Host } from '../base/host.js';
import type { ReleaseUnderTest } from './releases.js';
import type { Attempt, Test } from './test.js';
/** One test on one release. */
export interface Trial {
    test: Test;
    release: ReleaseUnderTest;
    attempt: Attempt;
    ms: number;
}
export interface Running {
    host: Host;
    jobs: number | undefined;
    /** For a caller that keeps the outputs: no shortcut may stand in for pandoc's command line. */
    isExact: boolean;
}
/** Runs each test on each release that can be had. One queue feeds all cores, so none waits for a release to end. */
export declare function runTests(tests: readonly Test[], releases: readonly ReleaseUnderTest[], how: Running): Promise<Trial[]>;
