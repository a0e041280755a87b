import path from 'node:path';
import { UsageError } from '../base/diagnostics/diagnostic.js';
import { realPath } from '../base/paths.js';
import { pathsOf, WRITTEN_KEYS } from '../formats/path-keys.js';
import { scriptsOf } from '../formats/spec.js';
import type { Settings } from '../settings/settings.js';
import type { Job } from './job.js';

/** One name for all spellings of a file: through links, and in any case where the system ignores case. */
export function identityOf(cwd: string, file: string): string {
  const real = realPath(path.resolve(cwd, file));
  return process.platform === 'linux' ? real : real.toLowerCase();
}

/** The identities of all files that the jobs are told to read. */
export function inputsOf(jobs: readonly Job[], { cwd, allTargets }: Settings): Set<string> {
  const named = jobs.flatMap(({ pandoc }) => [
    ...pathsOf(pandoc).flatMap(({ key, file }) => (WRITTEN_KEYS.includes(key) ? [] : [file])),
    ...scriptsOf(pandoc),
  ]);
  const files = new Set([...named, ...allTargets.flatMap((target) => target.defaultsFiles)]);
  return new Set([...files].map((file) => identityOf(cwd, file)));
}

/** An optional job gives way where it would write a file of the build, or where its source is an output of the last one. */
export function withoutOptionalConflicts(planned: Job[], settings: Settings): Job[] {
  if (!planned.some(({ isOptional }) => isOptional)) return planned;
  const identityOfOutput = ({ output }: Job): string => identityOf(settings.cwd, output);
  const usual = new Set(planned.filter(({ isOptional }) => !isOptional).map(identityOfOutput));
  const jobs = planned.filter(
    ({ isOptional, sources }) => !isOptional || !sources.some((source) => usual.has(identityOf(settings.cwd, source))),
  );
  const taken = new Set([...inputsOf(jobs, settings), ...usual]);
  return jobs.filter(
    (job) => !job.isOptional || (!taken.has(identityOfOutput(job)) && taken.add(identityOfOutput(job))),
  );
}

export function refuseConflicts(jobs: readonly Job[], settings: Settings): void {
  const { cwd, options } = settings;
  const inputs = inputsOf(jobs, settings);
  const writers = new Map<string, Job>();
  const describe = (job: Job): string =>
    `${job.sources[0]}${job.sources.length > 1 ? ' and others' : ''} (to ${job.target})`;
  for (const job of jobs) {
    const identity = identityOf(cwd, job.output);
    const place = job.origins['output-file']?.[0];
    if (inputs.has(identity)) {
      const message = `The output ${job.output} would replace a file that the build reads. Choose another "output-dir" or output file, or leave it out of "files" with "!".`;
      throw new UsageError('output-conflict', message, place);
    }
    const other = writers.get(identity);
    if (other) {
      const cure = place
        ? 'Put $<FORMAT> or $<SOURCE_DIR> in the output file, or give each target its own.'
        : 'Rename one source, or leave it out of "files" with "!".';
      const message = `${describe(other)} and ${describe(job)} would both write ${job.output}. ${cure}`;
      throw new UsageError('output-conflict', message, place);
    }
    writers.set(identity, job);
  }
  const report = options.report === undefined ? '' : identityOf(cwd, options.report);
  if (inputs.has(report) || writers.has(report)) {
    const message = `The report would replace ${options.report}, which is a file of the build. Give "report" another path.`;
    throw new UsageError('output-conflict', message);
  }
}
