import { type Diagnostic, UsageError } from '../base/diagnostics/diagnostic.js';
import { cureForList } from '../base/diagnostics/list-cure.js';
import { didYouMean } from '../base/diagnostics/nearest.js';
import type { Job } from '../plan/job.js';
import { isFixOn } from '../plan/job-traits.js';
import type { Target } from '../settings/target.js';
import type { Draft } from './draft.js';
import type { Finished, Outcome } from './outcome.js';
import type { RunView, Services } from './services.js';

type MaybeLater<T> = T | Promise<T>;

/**
 * One thing that we do around pandoc. A cached job runs none of `prepare`, `revise` and `finish`, so they must learn
 * about the world through the draft alone, which records what they asked. Throwing a `Failure` fails the job.
 */
export interface Step {
  name: string;
  /** A fix changes what pandoc would write. `plain` turns all off, and `without` one by its name. */
  isFix?: true;
  applies?(job: Job, services: Services): boolean;
  /** Once, before any job starts, with the jobs that it applies to. Throwing a `UsageError` stops the build. */
  begin?(jobs: readonly Job[], run: RunView): MaybeLater<void>;
  /** Before pandoc runs: changes the options, adds Lua and files. */
  prepare?(draft: Draft): MaybeLater<void>;
  /** After pandoc has run, also where it failed: returns true, having changed the draft, to run it again. */
  revise?(draft: Draft): MaybeLater<boolean>;
  /** Where pandoc failed: better words than pandoc's own text. */
  explain?(draft: Draft, error: string): MaybeLater<Diagnostic | undefined>;
  /** After pandoc's last, successful run: changes the outputs, reports, and leaves facts. */
  finish?(draft: Draft): MaybeLater<void>;
  /** For each document that was built or cached, before it is written: adds what depends on the other documents. */
  assemble?(outcome: Outcome, run: RunView): MaybeLater<void>;
  /** Once, after all jobs: the files that belong to many documents, as outcomes of jobs that no plan has. */
  gather?(finished: readonly Finished[], run: RunView): MaybeLater<Outcome[]>;
  /** Once, after all jobs, cached ones too: findings that span documents, from their facts. */
  check?(finished: readonly Finished[], run: RunView): MaybeLater<void>;
  /** For each kind that it gives to `draft.dependOn`: today's state of a name, or nothing if that cannot be told. */
  states?: Readonly<Record<string, (name: string, job: Job, services: Services) => MaybeLater<string | undefined>>>;
}

export function stepsFor(job: Job, steps: readonly Step[], services: Services): Step[] {
  return steps.filter((step) => (!step.isFix || isFixOn(job, step.name)) && (step.applies?.(job, services) ?? true));
}

export function refuseUnknownFixes({ options, layer }: Target, steps: readonly Step[]): void {
  const names = steps.filter(({ isFix }) => isFix).map(({ name }) => name);
  const wrong = options.without.find((name) => !names.includes(name));
  if (wrong === undefined) return;
  const message = `"without" names "${wrong}", which is no fix.${cureForList(wrong, 'commas') || didYouMean(wrong, names)} The fixes are: ${names.join(', ')}.`;
  throw new UsageError('bad-value', message, layer.without?.origin);
}
