import type { Host } from '../base/host.js';
import { buildAll } from '../run/build-all.js';
import type { BuildReport } from '../run/report.js';
import { withRun } from '../run/run.js';
import type { Settings } from '../settings/settings.js';
import { STEPS } from '../steps/index.js';
import { saveReport } from './save-report.js';

export async function runBuild(settings: Settings, host: Host): Promise<BuildReport> {
  const report = await withRun(settings, host, STEPS, buildAll);
  saveReport(report, settings);
  return report;
}
