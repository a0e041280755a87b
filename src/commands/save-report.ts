import path from 'node:path';
import { writeAtomically } from '../base/atomic-write.js';
import { writeFailure } from '../base/diagnostics/write-failure.js';
import type { Settings } from '../settings/settings.js';

export function saveReport(report: object, settings: Settings): void {
  saveText('report', () => `${JSON.stringify(report, undefined, 2)}\n`, settings);
}

/** Writes the file that an option names, if it is set. */
export function saveText(option: 'report' | 'junit', textOf: () => string, { cwd, options }: Settings): void {
  const file = options[option];
  try {
    if (file) writeAtomically([[path.resolve(cwd, file), textOf()]]);
  } catch (error) {
    throw writeFailure(error, file ?? '', cwd, option);
  }
}
