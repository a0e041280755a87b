import { type Diagnostic, UsageError } from '../base/diagnostics/diagnostic.js';
import { cureForList } from '../base/diagnostics/list-cure.js';
import { didYouMean } from '../base/diagnostics/nearest.js';
import type { Job } from '../plan/job.js';
import { isFixOn, jobsByKind } from '../plan/job-traits.js';
import type { Target } from '../settings/target.js';
import type { Document } from '../tree/nodes.js';
import type { Draft } from './draft.js';
import type { Finished, Outcome } from './outcome.js';
import type { RunView, Services } from './services.js';

type MaybeLater<T> = T | Promise<T>;

/** Gives the document as it is to be, or nothing to keep it. */
type Change = (document: Document, draft: Draft) => MaybeLater<Document | undefined>;

/** The phases in which steps change the tree, in their order. */
interface Changes {
  /** On the sources as they were read and joined, with only their own metadata. */
  read?: Change;
  /** With the settings' metadata, before the user's filters. */
  before?: Change;
  /** After the user's filters, but before citeproc and those that follow it: numbers and references. */
  meaning?: Change;
  /** Only in the survey of a site's pages, which ends here: leaves what the pages need among the facts. */
  survey?: Change;
  /** After all filters, while each block still knows its source: HTML, pictures, links, diagrams and formulas. */
  content?: Change;
  /** What one writer needs. */
  format?: Change;
  /** On the finished body: what the template gets, and the files that the writer takes in. */
  template?: Change;
}

export type Phase = keyof Changes;

/**
 * One thing that we do around pandoc. A cached job runs no hook from `prepare` to `finish`, so these must learn about
 * the world through the draft alone, which records what they asked. Throwing a `Failure` fails the job.
 */
export interface Step extends Changes {
  name: string;
  /** A fix changes what pandoc would write. `plain` turns all off, and `without` one by its name. */
  isFix?: true;
  applies?(job: Job, services: Services): boolean;
  /** Once, before any job starts, with the jobs that it applies to. Throwing a `UsageError` stops the build. */
  begin?(jobs: readonly Job[], run: RunView): MaybeLater<void>;
  /** Where a job mixes kinds of source, this step sees it as one job for each kind. */
  isForOneKind?: true;
  /** Before pandoc runs: changes the options and the text of the sources. */
  prepare?(draft: Draft): MaybeLater<void>;
  /** Before and after the one run of a `plain` job: whether it must go through the tree after all. */
  needsTree?(draft: Draft): MaybeLater<boolean>;
  /** After the filters or the writer have run or failed: returns true, having changed the draft, to try again. */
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
  const applies = (step: Step): boolean =>
    (step.isForOneKind ? jobsByKind(job) : [job]).some((one) => step.applies?.(one, services) ?? true);
  return steps.filter((step) => (!step.isFix || isFixOn(job, step.name)) && applies(step));
}

export function refuseUnknownFixes({ options, layer }: Target, steps: readonly Step[]): void {
  const names = steps.filter(({ isFix }) => isFix).map(({ name }) => name);
  const wrong = options.without.find((name) => !names.includes(name));
  if (wrong === undefined) return;
  const message = `"without" names "${wrong}", which is no fix.${cureForList(wrong, 'commas') || didYouMean(wrong, names)} The fixes are: ${names.join(', ')}.`;
  throw new UsageError('bad-value', message, layer.without?.origin);
}
