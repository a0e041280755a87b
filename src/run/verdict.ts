import { type Diagnostic, withoutRepeats } from '../base/diagnostics/diagnostic.js';
import type { Job } from '../plan/job.js';
import type { Options } from '../settings/option-table.js';

/** These say nothing of the documents, so `fail-on: warning` leaves them alone. */
const OF_THE_MACHINE: readonly string[] = ['cache-failure', 'no-artifact-service'];

/** Applies `ignore` and `fail-on`: what fails a build is an error, and an error is never left out. */
export function judge(
  diagnostics: readonly Diagnostic[],
  { ignore, failOn }: Pick<Options, 'ignore' | 'failOn'>,
): Diagnostic[] {
  return withoutRepeats(diagnostics)
    .filter(({ severity, code }) => severity === 'error' || !ignore.includes(code))
    .map((diagnostic) =>
      failOn.includes(diagnostic.code) ||
      (failOn.includes(diagnostic.severity) && !OF_THE_MACHINE.includes(diagnostic.code))
        ? { ...diagnostic, severity: 'error' }
        : diagnostic,
    );
}

/** The same for a job, where pandoc's own `fail-if-warnings` counts as `fail-on: warning`, and `--quiet` leaves errors. */
export function judgeJob(diagnostics: readonly Diagnostic[], { options, pandoc, isOptional }: Job): Diagnostic[] {
  const failOn = pandoc['fail-if-warnings'] ? [...options.failOn, 'warning'] : options.failOn;
  const lowered = (one: Diagnostic): Diagnostic => (one.severity === 'error' ? { ...one, severity: 'warning' } : one);
  const judged = isOptional
    ? judge(diagnostics.map(lowered), { ...options, failOn: [] })
    : judge(diagnostics, { ...options, failOn });
  return pandoc.verbosity === 'ERROR' ? judged.filter(({ severity }) => severity === 'error') : judged;
}
