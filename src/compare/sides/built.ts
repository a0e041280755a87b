import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { remembered } from '../../base/collections.js';
import { type Diagnostic, describeDiagnostic, UsageError, withoutRepeats } from '../../base/diagnostics/diagnostic.js';
import type { Host } from '../../base/host.js';
import { commonFolder, relativeTo } from '../../base/paths.js';
import type { LazyFiles } from '../../packages/bounded-zip.js';
import { pandocFor } from '../../plan/engine-choice.js';
import type { Job } from '../../plan/job.js';
import { type Outcome, readersOf } from '../../run/outcome.js';
import { type Run, withRun } from '../../run/run.js';
import { judge, judgeJob } from '../../run/verdict.js';
import type { Settings } from '../../settings/settings.js';
import { STEPS } from '../../steps/index.js';
import type { Setup } from '../change-report.js';
import { writeOutputs } from '../output-folder.js';
import { parseSources } from '../parsed-document.js';
import type { Side } from './side.js';

export type Warning = Diagnostic & { documents: string[] };

export interface BuiltSide extends Side {
  /** The absolute folder that holds its files. */
  folder: string;
  /** Findings that belong to no document. */
  diagnostics: Diagnostic[];
  /** Those of its documents. */
  warnings: Warning[];
  setup: Setup;
  /** The absolute files that the build read or sought. */
  askedFor: ReadonlySet<string>;
  /** Digests of what the reader makes of these documents, where it can be asked. */
  parse(documents: ReadonlySet<string>): Promise<Map<string, string>>;
}

/** Builds every job into a folder. A document that fails is a result, and so are settings that this side refuses. */
export async function buildSide(name: string, folder: string, settings: Settings, host: Host): Promise<BuiltSide> {
  await pandocFor(settings, host);
  try {
    return await withRun(settings, host, STEPS, async (run) => {
      const again =
        <Result>(work: (run: Run, jobs: Map<string, Job>) => Promise<Result>) =>
        (documents: ReadonlySet<string>): Promise<Result> =>
          withRun(settings, host, STEPS, (next) => {
            const nameOf = namesIn(next);
            const jobs = next.plan.jobs.map((job) => [nameOf(job.output), job] as const);
            return work(next, new Map(jobs.filter(([document]) => documents.has(document))));
          });
      const diagnostics = judge(run.plan.diagnostics, settings.options);
      return {
        name,
        folder,
        diagnostics,
        parse: again(parseSources),
        inWord: again(buildForWord),
        rebuild: (alter, documents) => again((next, jobs) => buildAltered(alter, next, jobs))(documents),
        ...(await produce(run, name, folder)),
        askedFor: run.filesAskedFor,
      };
    });
  } catch (error) {
    return brokenSide(name, folder, error);
  }
}

/** Of the settings, by a pandoc that there is. */
const isRefusal = (error: unknown): error is UsageError =>
  error instanceof UsageError && error.diagnostic.code !== 'release-not-found';

export function brokenSide(name: string, folder: string, error: unknown): BuiltSide {
  if (!isRefusal(error)) throw error;
  return {
    name,
    folder,
    files: new Map(),
    broken: error,
    diagnostics: [],
    warnings: [],
    setup: setupOfJobs([]),
    askedFor: new Set(),
    parse: async () => new Map(),
  };
}

async function produce(
  run: Run,
  name: string,
  folder: string,
): Promise<Pick<BuiltSide, 'files' | 'failures' | 'owners' | 'optional' | 'sources' | 'warnings' | 'setup'>> {
  const { plan, host, engine } = run;
  const nameOf = namesIn(run);
  const made = new Map<Job, { names: string[]; diagnostics: Diagnostic[] }>();
  const finished: Pick<Outcome, 'job' | 'facts'>[] = [];
  const pandoc = `${engine.version} (${engine.kind})${name === engine.version ? '' : `, for ${name}`}`;
  host.onProgress?.({ type: 'planned', total: plan.jobs.length, pandoc });
  const store = ({ job, status, outputs, diagnostics, facts }: Outcome): void => {
    // The copy of a README would tell each of its changes twice.
    const leftOut = [job.pandoc['log-file'], facts.folderIndex].flatMap((file) => (file ? nameOf(String(file)) : []));
    const kept = [...(status === 'failed' ? [] : outputs)]
      .map(([file, content]) => [nameOf(file), content] as const)
      .filter(([file]) => !leftOut.includes(file));
    writeOutputs(
      kept.map(([file, content]) => [path.join(folder, file), content]),
      host.cwd,
    );
    made.set(job, { names: kept.map(([file]) => file), diagnostics });
  };
  const keep = (outcome: Outcome, ms: number): void => {
    store(outcome);
    finished.push({ job: outcome.job, facts: outcome.facts });
    const output = relativeTo(host.cwd, path.join(folder, nameOf(outcome.job.output)));
    host.onProgress?.({ type: 'finished', output, status: outcome.status, ms });
  };
  const attempt = async (jobs: Job[]): Promise<void> => {
    try {
      await run.produceAll(jobs, keep, store);
    } catch (error) {
      if (!isRefusal(error)) throw error;
      // A release that refuses one target, as an old one does PDF, can still build the others.
      const targets = new Set(jobs.map(({ target }) => target));
      if (targets.size > 1) for (const target of targets) await attempt(jobs.filter((job) => job.target === target));
      else for (const job of jobs) made.set(job, { names: [], diagnostics: [error.diagnostic] });
    }
  };
  await attempt(plan.jobs);

  const side = { files: new Map(), failures: new Map(), owners: new Map(), sources: new Map() };
  const warnings = new Map<string, Warning>();
  // Only now have the checks across documents added their findings.
  for (const job of new Set([...plan.jobs, ...made.keys()])) {
    const { names = [], diagnostics = [] } = made.get(job) ?? {};
    const document = nameOf(job.output);
    const judged = judgeJob(diagnostics, job);
    const errors = judged.filter(({ severity }) => severity === 'error');
    side.sources.set(document, job.sources);
    for (const warning of withoutRepeats(judged.filter(({ severity }) => severity === 'warning')))
      remembered(warnings, describeDiagnostic(warning), () => ({ ...warning, documents: [] })).documents.push(document);
    if (errors.length > 0)
      side.failures.set(
        document,
        errors.map((error) => ({ ...error, message: run.redact(error.message) })),
      );
    for (const file of errors.length > 0 ? [] : names) {
      side.files.set(file, () => readFile(path.join(folder, file)));
      if (file !== document) side.owners.set(file, document);
    }
  }
  const namesOf = (jobs: Job[]): string[] => jobs.flatMap((job) => made.get(job)?.names ?? []);
  const optional = new Set(namesOf(plan.jobs.filter(({ isOptional }) => isOptional)));
  for (const file of namesOf(plan.jobs.filter(({ isOptional }) => !isOptional))) optional.delete(file);
  return { ...side, optional, warnings: [...warnings.values()], setup: setupOfJobs(finished, run) };
}

export function setupOfJobs(finished: readonly Pick<Outcome, 'job' | 'facts'>[], run?: Run): Setup {
  const jobs = finished.map(({ job }) => job);
  return {
    readers: finished.flatMap(({ job, facts }) => readersOf(job, facts).map(({ from }) => from)),
    filters: jobs.flatMap(({ pandoc }) => pandoc.filters ?? []).flatMap((one) => ('path' in one ? one.path : [])),
    fixes: jobs.flatMap((job) => run?.stepsOf(job) ?? []).flatMap(({ name, isFix }) => (isFix ? name : [])),
    without: jobs.flatMap(({ options }) => options.without),
  };
}

async function buildForWord(run: Run, jobs: ReadonlyMap<string, Job>): Promise<Map<string, Uint8Array>> {
  const files = new Map<string, Uint8Array>();
  await run.inParallel([...jobs], async ([document, job]) => {
    const output = `${job.output}.docx`;
    const { template: _, 'pdf-engine': __, ...rest } = job.pandoc;
    const writing = { ...rest, to: 'docx', 'output-file': output };
    const { outputs } = await run.produce({ ...job, format: 'docx', writer: 'docx', output, pandoc: writing });
    const bytes = outputs.get(output);
    if (bytes) files.set(document, bytes);
  });
  return files;
}

async function buildAltered(alter: (job: Job) => void, run: Run, jobs: ReadonlyMap<string, Job>): Promise<LazyFiles> {
  const files: LazyFiles = new Map();
  const nameOf = namesIn(run);
  for (const job of run.allJobs) alter(job);
  const keep = ({ job, status, outputs }: Outcome): void => {
    const bytes = outputs.get(job.output);
    if (bytes && status !== 'failed') files.set(nameOf(job.output), async () => bytes);
  };
  await run.produceAll([...jobs.values()], keep).catch((error: unknown) => {
    if (!isRefusal(error)) throw error;
  });
  return files;
}

/** Names outputs from the folder that holds them all, which may itself be named after the release. */
function namesIn({ plan, settings: { cwd } }: Run): (file: string) => string {
  const folder = commonFolder([...new Set(plan.allJobs.map((job) => path.resolve(cwd, job.outputDir)))]) ?? cwd;
  return (file) => relativeTo(folder, path.resolve(cwd, file)).replace(/(?<=^|\/)\.\.(?=\/)|^[a-z]:/gi, '_');
}
