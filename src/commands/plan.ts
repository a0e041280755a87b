import { diagnosticsOf } from '../base/diagnostics/causes.js';
import type { Diagnostic } from '../base/diagnostics/diagnostic.js';
import type { Host } from '../base/host.js';
import type { PandocOptions } from '../formats/pandoc-options.js';
import type { Job } from '../plan/job.js';
import { type Run, withRun } from '../run/run.js';
import type { Settings } from '../settings/settings.js';
import { STEPS } from '../steps/index.js';
import { explainPlan, shownOptions } from './explain.js';

export interface PlannedJob extends Pick<Job, 'sources' | 'target' | 'format' | 'output' | 'diagnostics'> {
  /** As a pandoc defaults file. */
  options: PandocOptions;
}

export interface PlanReport {
  version: 1;
  pandoc: { version: string; engine: 'embedded' | 'native' };
  jobs: PlannedJob[];
  /** For a workflow's `strategy.matrix`. */
  matrix: { shard: string[] };
}

const JOBS_A_SHARD = 200;

/** GitHub's limit on a matrix. */
const MOST_SHARDS = 256;

/** For `plan` and `explain`, which differ only in what they print. */
export function runPlan(
  settings: Settings,
  host: Host,
): Promise<{ report: PlanReport; explain: () => string; diagnostics: Diagnostic[] }> {
  return withRun(settings, host, STEPS, (run) => ({
    report: describePlan(run),
    explain: () => explainPlan(run),
    diagnostics: diagnosticsOf({ diagnostics: run.plan.diagnostics, documents: run.plan.jobs }),
  }));
}

function describePlan(run: Run): PlanReport {
  const { plan, engine, settings } = run;
  const documents = new Set(plan.allJobs.map((job) => (job.sources.length === 1 ? job.sources[0] : job.output))).size;
  const count = Math.max(
    1,
    Math.min(settings.options.shards ?? Math.ceil(plan.allJobs.length / JOBS_A_SHARD), documents, MOST_SHARDS),
  );
  return {
    version: 1,
    pandoc: { version: engine.version, engine: engine.kind },
    jobs: plan.jobs.map((job) => {
      const { sources, target, format, output, diagnostics } = job;
      return { sources, target, format, output, options: shownOptions(job, run), diagnostics };
    }),
    matrix: { shard: Array.from({ length: count }, (_, index) => `${index + 1}/${count}`) },
  };
}
