import path from 'node:path';
import { writeAtomically } from '../base/atomic-write.js';
import type { Settings } from '../settings/settings.js';

export function saveReport(report: object, { cwd, options }: Settings): void {
  if (options.report)
    writeAtomically([[path.resolve(cwd, options.report), `${JSON.stringify(report, undefined, 2)}\n`]]);
}
