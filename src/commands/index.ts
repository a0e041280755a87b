// What each command does, whoever asks: the terminal, the Action or a program. The rarer ones load on demand.
import type { Host } from '../base/host.js';
import type { Comparison } from '../compare/change-report.js';
import type { Settings } from '../settings/settings.js';
import { saveReport } from './save-report.js';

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

export async function runVersions({ options, cwd }: Settings, host: Host): Promise<string> {
  const { listVersions, renderVersions } = await import('./versions.js');
  return renderVersions(await listVersions(options, { ...host, cwd }));
}

export async function runFormats({ options, cwd }: Settings, host: Host): Promise<string> {
  const { listFormats, renderFormats } = await import('./formats.js');
  return renderFormats(await listFormats(options, { ...host, cwd }));
}

export async function runSetup(
  { options, cwd }: Settings,
  host: Host,
): Promise<{ version: string; binary: string; text: string }> {
  const { setupPandoc, renderSetup } = await import('./setup.js');
  const installed = await setupPandoc(options, { ...host, cwd });
  return { ...installed, text: renderSetup(installed) };
}
