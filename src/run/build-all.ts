import path from 'node:path';
import { type Diagnostic, diagnosticOf, withoutRepeats } from '../base/diagnostics/diagnostic.js';
import { toList } from '../base/json.js';
import type { Job } from '../plan/job.js';
import { type Outcome, readersOf } from './outcome.js';
import { Ledger } from './ownership/ledger.js';
import { settleLeftovers } from './ownership/leftovers.js';
import type { BuildReport, DocumentReport } from './report.js';
import type { Run } from './run.js';
import { judge, judgeJob } from './verdict.js';
import { Writer } from './writer.js';

/** Builds the plan's jobs and writes their outputs. One that fails does not stop the others. */
export async function buildAll(run: Run): Promise<BuildReport> {
  const { plan, engine, settings, host } = run;
  const ledger = new Ledger(settings, plan, engine.version, host.env);
  run.ledger = ledger;
  const writer = new Writer(run, ledger);
  const documents = new Map<Job, DocumentReport>();
  host.onProgress?.({ type: 'planned', total: plan.jobs.length, pandoc: `${engine.version} (${engine.kind})` });
  const receive = (outcome: Outcome, ms: number): void => {
    const document = { ...write(outcome, writer), ms };
    documents.set(outcome.job, document);
    const { output, status } = document;
    host.onProgress?.({ type: 'finished', output, status, ms, printed: outcome.printed });
  };
  const ofShared: Diagnostic[] = [];
  await run.produceAll(plan.jobs, receive, (shared) => {
    const { files, diagnostics } = write(shared, writer);
    ofShared.push(...diagnostics);
    // Whoever uploads a build goes by its documents' files.
    const own = plan.jobs
      .filter(({ target }) => target === shared.job.target)
      .flatMap((job) => documents.get(job) ?? []);
    const first = own.find(({ status }) => status !== 'failed');
    if (first) first.files = [...new Set([...first.files, ...files])];
  });
  const judged = plan.jobs.map((job) => judgeDocument(documents.get(job) as DocumentReport, job, run));
  // What an optional job could not convert is no document of the build.
  const unmade = judged.filter(({ status }, at) => status === 'failed' && plan.jobs[at]?.isOptional);
  const leftovers = settleLeftovers(run, ledger);
  const general = [...plan.diagnostics, ...ofShared, ...leftovers, ...toList(run.cache.trouble ?? ledger.trouble)];
  return {
    version: 1,
    pandoc: { version: engine.version, engine: engine.kind },
    outputDir: plan.outputDir,
    documents: judged.filter((document) => !unmade.includes(document)),
    diagnostics: [
      ...judge(general, settings.options),
      ...withoutRepeats(unmade.flatMap(({ diagnostics }) => diagnostics)),
    ],
  };
}

function write(outcome: Outcome, writer: Writer): DocumentReport {
  const { job, status, outputs, diagnostics } = outcome;
  const { sources, format, output } = job;
  const readers = readersOf(job, outcome.facts);
  const document = { sources, readers, format, output, status, ms: 0, bytes: 0, files: [], diagnostics };
  try {
    diagnostics.push(...writer.write(outcome));
  } catch (error) {
    diagnostics.push({ file: sources[0], ...diagnosticOf(error) });
    return { ...document, status: 'failed' };
  }
  const isMain = (file: string): boolean => file === output || file.startsWith(`${output}/`);
  const isLog = (file: string): boolean => file === path.posix.normalize(job.pandoc['log-file'] ?? '');
  const files = [...outputs.keys()]
    .filter((file) => !isLog(file))
    .sort((a, b) => Number(isMain(b)) - Number(isMain(a)) || (a < b ? -1 : 1));
  return {
    ...document,
    files,
    bytes: files.filter(isMain).reduce((sum, file) => sum + (outputs.get(file)?.length ?? 0), 0),
  };
}

function judgeDocument(document: DocumentReport, job: Job, run: Run): DocumentReport {
  const diagnostics = judgeJob(document.diagnostics, job).map((diagnostic) => ({
    ...diagnostic,
    message: run.redact(diagnostic.message),
  }));
  return {
    ...document,
    diagnostics,
    status: diagnostics.some(({ severity }) => severity === 'error') ? 'failed' : document.status,
  };
}
