// Finds the neighbouring releases between which a test began to fail, or to pass.

import { type Diagnostic, UsageError } from '../base/diagnostics/diagnostic.js';
import { relativeTo } from '../base/paths.js';
import { setupOf } from '../compare/blame.js';
import type { Bisection, Comparison } from '../compare/change-report.js';
import { addChange, nothingCompared } from '../compare/changes/compare-sides.js';
import type { Difference } from '../compare/changes/difference.js';
import type { comparingOf } from '../compare/comparing.js';
import { conclude } from '../compare/conclude.js';
import { releaseNotesUrl } from '../downloads/releases/source.js';
import type { Settings } from '../settings/settings.js';
import { holdsCommandTests } from './command/command-test.js';
import { chosenFiles, findTests } from './discover.js';
import { isDefaultsFile } from './files/settings.js';
import { groupOf } from './groups.js';
import { type ReleaseUnderTest, releasesToTest } from './releases.js';
import { asDocument, outputIn, sideOf } from './report/page.js';
import { runTests } from './run-tests.js';
import type { Test } from './test.js';
import { covers } from './variants.js';
import { differenceOfErrors, type Verdict, verdictOn } from './verdicts.js';

type Ends = [Verdict, Verdict];

/** Those that `test` names, or else the `files`, if they are all defaults files or hold command tests. */
export async function testsToFollow(
  settings: Settings,
  how: ReturnType<typeof comparingOf>,
  diagnostics: Diagnostic[],
): Promise<Test[] | undefined> {
  const { layer, options, cwd } = settings;
  if (layer.test) return findTests(settings, layer.test, how, diagnostics);
  const chosen = chosenFiles(settings);
  // Whoever names a format or a text means the files as documents.
  if (!chosen || options.contains !== undefined || settings.given.to?.length) return undefined;
  const { files } = groupOf(chosen, settings);
  const isTest = (file: string): boolean => isDefaultsFile(file) || holdsCommandTests(relativeTo(cwd, file), cwd);
  return files.size > 0 && [...files].every(isTest) ? findTests(settings, chosen, how, diagnostics) : undefined;
}

/** Of several tests, it follows the first that passes at one end and fails at the other. */
export async function bisectTests(
  tests: readonly Test[],
  settings: Settings,
  how: ReturnType<typeof comparingOf>,
  diagnostics: Diagnostic[],
): Promise<Comparison> {
  const { options } = settings;
  const releases = await releasesToTest(settings, how.host, diagnostics);
  const tried = new Set<ReleaseUnderTest>();
  const judged = async (some: readonly Test[], release: ReleaseUnderTest): Promise<Verdict[]> => {
    const trials = await runTests(some, [release], { host: how.host, jobs: options.jobs, isExact: true });
    if (trials.length > 0) tried.add(release);
    return (await Promise.all(trials.map(verdictOn))).filter(({ status }) => status !== 'skipped');
  };
  /** Each test's verdict on the first of these releases that it runs on. */
  const firstOn = async (order: readonly ReleaseUnderTest[]): Promise<Map<Test, Verdict>> => {
    const verdicts = new Map<Test, Verdict>();
    for (const release of order) {
      const open = tests.filter(
        (test) => !verdicts.has(test) && (test.needs.length === 0 || covers(test.needs, release.name)),
      );
      for (const verdict of open.length > 0 ? await judged(open, release) : []) verdicts.set(verdict.test, verdict);
    }
    return verdicts;
  };
  const [oldest, newest] = [await firstOn(releases), await firstOn(releases.toReversed())];
  const spans = [...oldest]
    .map(([test, first]): Ends => [first, newest.get(test) as Verdict])
    .filter(([first, last]) => first.release !== last.release);
  const flips = ([first, last]: Ends): boolean => first.status !== last.status;
  const ends = spans.find(flips) ?? spans.find(([first]) => first.status === 'failed') ?? spans[0];
  if (!ends) {
    const message = 'The test runs on fewer than two of the releases. Name more in "versions", as in 2.17..latest.';
    throw new UsageError('nothing-to-compare', message);
  }
  const { test } = ends[0];
  const range = releases.slice(releases.indexOf(ends[0].release), releases.indexOf(ends[1].release) + 1);
  for (let between = range.slice(1, -1); flips(ends) && between.length > 0; ) {
    const middle = Math.floor(between.length / 2);
    const [verdict] = await judged([test], between[middle] as ReleaseUnderTest);
    const isLikeFirst = verdict?.status === ends[0].status;
    if (verdict) ends[isLikeFirst ? 0 : 1] = verdict;
    between = !verdict
      ? between.toSpliced(middle, 1)
      : isLikeFirst
        ? between.slice(middle + 1)
        : between.slice(0, middle);
  }

  const [from = '', to = ''] = ends.map(({ release }) => release.label);
  const turn = ends[1].status === 'failed' ? 'fails' : 'recovers';
  const bisect: Bisection = {
    releases: range.map(({ label }) => label),
    tried: [...tried].map(({ label }) => label),
    test: flips(ends) || ends[0].status === 'failed' || tests.length === 1 ? test.name : 'Each test',
    ...(flips(ends) && { found: { from, to, releaseNotes: releaseNotesUrl(ends[1].release.name), test: turn } }),
  };
  // The side that passes stands for the expected result, which the other one misses.
  const [before, after] = [
    turn === 'fails' ? ends[1].expected?.content : outputIn(ends[0]),
    turn === 'fails' ? outputIn(ends[1]) : ends[0].expected?.content,
  ];
  const compared = nothingCompared(
    [sideOf(flips(ends) || turn !== 'fails' ? from : 'expected', [[test, before]]), sideOf(to, [[test, after]])],
    [asDocument(test)],
  );
  const difference = turn === 'fails' ? ends[1].difference : flips(ends) && (await recoveryOf(ends[0]));
  if (difference) addChange(compared, 0, asDocument(test), difference);
  compared.diagnostics.push(...diagnostics);
  const setup = setupOf(ends.flatMap(({ attempt }) => (attempt.setup ? { setup: attempt.setup } : [])));
  const judging = { ...options, accept: undefined, update: false, redline: false, failOnChange: ['all' as const] };
  return conclude({ ...settings, options: judging }, how, compared, [], { bisect, setup });
}

async function recoveryOf({ test, attempt, expected, difference }: Verdict): Promise<Difference | undefined> {
  if ('errors' in attempt) return differenceOfErrors('recovers', attempt.errors);
  return 'output' in attempt && expected ? test.differenceBetween(attempt.output, expected.content) : difference;
}
