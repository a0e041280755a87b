// What each command does, whoever asks: the terminal, the Action or a program. The rarer ones load on demand.
import type { Host } from '../base/host.js';
import type { Comparison } from '../compare/change-report.js';
import type { Settings } from '../settings/settings.js';
import { saveReport } from './save-report.js';
import type { TestRun } from './test.js';

export { runBuild } from './build.js';
export { runPlan } from './plan.js';

export type ComparingCommand = 'compare' | 'diff' | 'bisect';

const COMPARISONS = {
  compare: async () => (await import('./compare.js')).runCompare,
  diff: async () => (await import('./diff.js')).runDiff,
  bisect: async () => (await import('./bisect.js')).runBisect,
};

export async function runComparison(
  command: ComparingCommand,
  settings: Settings,
  host: Host,
): Promise<Comparison & { text: string }> {
  const comparison = await (await COMPARISONS[command]())(settings, host);
  saveReport(comparison.report, settings);
  const { describeChanges } = await import('../compare/report/describe.js');
  return { ...comparison, text: describeChanges(comparison.report) };
}

export async function runInit(settings: Settings): Promise<string> {
  return (await import('./init/init.js')).init(settings);
}

export async function runTest(settings: Settings, host: Host): Promise<TestRun> {
  return (await import('./test.js')).testOnReleases(settings, host);
}

/** An answer for a person, and the same for a program. */
export interface Listing {
  text: string;
  json: { version: 1; matrix?: object };
}

export async function runVersions({ options, cwd }: Settings, host: Host): Promise<Listing> {
  const { listVersions, matrixOf, renderVersions } = await import('./versions.js');
  const listing = await listVersions(options, { ...host, cwd });
  return { text: renderVersions(listing), json: { version: 1, ...listing, matrix: matrixOf(listing) } };
}

export async function runFormats({ options, cwd }: Settings, host: Host): Promise<Listing> {
  const { listFormats, renderFormats } = await import('./formats.js');
  const listing = await listFormats(options, { ...host, cwd });
  return { text: renderFormats(listing), json: { version: 1, ...listing } };
}

export async function runSetup(
  { options, cwd }: Settings,
  host: Host,
): Promise<{ version: string; binary: string; text: string }> {
  const { setupPandoc, renderSetup } = await import('./setup.js');
  const installed = await setupPandoc(options, { ...host, cwd });
  return { ...installed, text: renderSetup(installed) };
}
