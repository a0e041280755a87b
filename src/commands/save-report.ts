import path from 'node:path';
import { writeAtomically } from '../base/atomic-write.js';
import { writeFailure } from '../base/diagnostics/write-failure.js';
import type { Settings } from '../settings/settings.js';

export function saveReport(report: object, { cwd, options }: Settings): void {
  if (!options.report) return;
  try {
    writeAtomically([[path.resolve(cwd, options.report), `${JSON.stringify(report, undefined, 2)}\n`]]);
  } catch (error) {
    throw writeFailure(error, options.report, cwd, 'report');
  }
}
