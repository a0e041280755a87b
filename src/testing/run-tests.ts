import { availableParallelism } from 'node:os';
import { remembered } from '../base/collections.js';
import type { Host } from '../base/host.js';
import type { ReleaseUnderTest } from './releases.js';
import type { Attempt, Pandoc, Test } from './test.js';
import { covers, rangesInWords, variantFor } from './variants.js';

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
export async function runTests(
  tests: readonly Test[],
  releases: readonly ReleaseUnderTest[],
  how: Running,
): Promise<Trial[]> {
  const { host, jobs = availableParallelism() } = how;
  const queue = releases.flatMap((release) => tests.map((test) => ({ test, release })));
  const trials: (Trial | undefined)[] = [];
  const started = new Map<ReleaseUnderTest, ReturnType<ReleaseUnderTest['start']>>();
  const start = (release: ReleaseUnderTest): ReturnType<ReleaseUnderTest['start']> =>
    remembered(started, release, release.start);
  const left = new Map(releases.map((release) => [release, tests.length]));
  // A test may write files, so it never runs on two releases at once.
  const turns = new Map<Test, Promise<unknown>>();
  let next = 0;

  const work = async (): Promise<void> => {
    for (let at = next++; at < queue.length; at = next++) {
      const { test, release } = queue[at] as (typeof queue)[number];
      const pandoc = await start(release);
      // The next release is downloaded meanwhile. Its failure is told when its turn comes.
      const following = releases[releases.indexOf(release) + 1];
      if (following) start(following).catch(() => undefined);
      host.signal?.throwIfAborted();
      const trial = (turns.get(test) ?? Promise.resolve()).then(() => pandoc && trialOf(test, release, pandoc, how));
      turns.set(test, trial);
      trials[at] = await trial;
      host.onProgress?.({ type: 'tested', test: test.name, release: release.label });
      left.set(release, (left.get(release) ?? 0) - 1);
      if (left.get(release) === 0) await pandoc?.close();
    }
  };
  const stopOthers = (error: unknown): never => {
    next = queue.length;
    throw error;
  };
  const ends = await Promise.allSettled(Array.from({ length: jobs }, () => work().catch(stopOthers)));
  for (const [release, pandoc] of started)
    if (left.get(release) !== 0) await (await pandoc.catch(() => undefined))?.close();
  for (const end of ends) if (end.status === 'rejected') throw end.reason;
  host.signal?.throwIfAborted();
  return trials.filter((trial) => trial !== undefined);
}

async function trialOf(test: Test, release: ReleaseUnderTest, pandoc: Pandoc, { isExact }: Running): Promise<Trial> {
  const begun = performance.now();
  const attempt: Attempt =
    test.needs.length > 0 && !covers(test.needs, release.name)
      ? { skipped: 'release', reason: `it needs pandoc ${rangesInWords(test.needs)}` }
      : await test.run(pandoc, isExact ? undefined : variantFor(test.variants, release.name)?.content);
  return { test, release, attempt, ms: Math.round(performance.now() - begun) };
}
