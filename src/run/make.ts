import path from 'node:path';
import { type Diagnostic, diagnosticOf, withoutRepeats } from '../base/diagnostics/diagnostic.js';
import { isInside, relativeTo } from '../base/paths.js';
import { type Attempt, convert } from './convert.js';
import type { Draft } from './draft.js';
import { diagnosticOfError } from './messages/pandoc-error.js';
import { diagnosticsOfLog } from './messages/pandoc-log.js';
import { diagnosticOfStop, reportRefusedReads } from './messages/stops.js';
import type { Outcome } from './outcome.js';
import type { Step } from './step.js';

/** Each step that revises needs one more run at most, and remote styles that name others a few. */
const MOST_RUNS = 8;

/** Builds one job in memory: the steps prepare, pandoc runs until no step revises, and the steps finish. */
export async function buildJob(draft: Draft, steps: readonly Step[]): Promise<Outcome> {
  const { job, facts, outputs } = draft;
  let printed = '';
  try {
    for (const step of steps) await step.prepare?.(draft);
    const attempt = await convertUntilSettled(draft, steps);
    printed = attempt.printed;

    if (attempt.error) draft.diagnostics.push(await explain(draft, steps, attempt.error));
    else {
      takeOutputs(draft, attempt);
      for (const step of steps) await step.finish?.(draft);
      draft.diagnostics.push(...diagnosticsOfLog(draft));
    }
  } catch (error) {
    draft.services.host.signal?.throwIfAborted();
    draft.diagnostics.push({ file: job.sources[0], ...diagnosticOf(error) });
  }
  reportRefusedReads(draft);
  const diagnostics = withoutRepeats(draft.diagnostics);
  const failed = diagnostics.some(({ severity }) => severity === 'error');
  return {
    job,
    status: failed ? 'failed' : 'built',
    outputs: failed ? draft.evidence : outputs,
    diagnostics,
    facts,
    copies: failed ? {} : draft.copies,
    printed,
  };
}

async function convertUntilSettled(draft: Draft, steps: readonly Step[]): Promise<Attempt> {
  for (let runs = 1; ; runs++) {
    const attempt = await convert(draft, draft.options, draft.lua);
    draft.log = attempt.log;
    draft.records = attempt.records;
    draft.failure = attempt.error?.text;
    if (runs === MOST_RUNS || (attempt.error && attempt.error.cause !== 'pandoc')) return attempt;
    let again = false;
    for (const step of steps) again = (await step.revise?.(draft)) || again;
    if (!again) return attempt;
  }
}

async function explain(
  draft: Draft,
  steps: readonly Step[],
  error: NonNullable<Attempt['error']>,
): Promise<Diagnostic> {
  if (error.cause !== 'pandoc') return diagnosticOfStop(draft, error);
  for (const step of steps) {
    const better = await step.explain?.(draft, error.text);
    if (better) return better;
  }
  return diagnosticOfError(draft, error.text);
}

/** Keeps what the options told pandoc to write and what a filter wrote beside that, and nothing that it wrote elsewhere. */
function takeOutputs(draft: Draft, { written, log }: Attempt): void {
  const { 'output-file': output, 'extract-media': media, 'log-file': logFile } = draft.options;
  const wanted = [output, media].flatMap((place) => (place === undefined ? [] : [draft.absolute(place)]));
  for (const [file, content] of Object.entries(written)) {
    const isWanted = wanted.some((place) => isInside(place, draft.absolute(file)));
    if (isWanted || mayKeep(draft, file, content)) draft.outputs.set(file, content);
    else if (!/^(\.\.\/)*(tmp|dev)\//.test(file) || isInside(draft.workspace, draft.absolute(file))) {
      const message = `A filter wrote ${file}, which was not kept: the embedded engine writes only into the output folder, and replaces no file among your sources. Set a native "pandoc-version" if you need it.`;
      draft.report('warning', 'write-refused', message);
    }
  }
  if (logFile !== undefined) {
    draft.outputs.set(relativeTo(draft.cwd, path.normalize(logFile)), Buffer.from(JSON.stringify(log, undefined, 4)));
  }
}

/** A filter is not trusted, so it gets no hidden name, and where the sources lie too, no place that has a file. */
function mayKeep(draft: Draft, file: string, content: Uint8Array): boolean {
  const { job } = draft;
  const [folder, place] = [draft.absolute(job.outputDir), draft.absolute(file)];
  if (!isInside(folder, place) || /(^|\/)(\.|node_modules\/)/.test(relativeTo(folder, place))) return false;
  if (draft.jobWriting(place)) return false;
  if (!job.sources.some((source) => isInside(folder, draft.absolute(source)))) return true;
  return !draft.isTaken(place) || draft.quietly(() => draft.read(place))?.equals(content) === true;
}
