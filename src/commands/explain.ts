import { Failure } from '../base/diagnostics/diagnostic.js';
import { entryOf, isObject, type Json } from '../base/json.js';
import { commandLineOf } from '../formats/command-line.js';
import type { PandocOptions } from '../formats/pandoc-options.js';
import type { Job } from '../plan/job.js';
import { Draft } from '../run/draft.js';
import { readersOf, type SourceReader } from '../run/outcome.js';
import type { Run } from '../run/run.js';
import { stepsFor } from '../run/step.js';
import { describeOrigin } from '../settings/origin.js';
import { quoteWord } from '../settings/shell-words.js';
import { READING_STEPS } from '../steps/index.js';
import { whyUnobservable } from '../steps/native-reads.js';

/** Each job's final options, where each came from, and the pandoc command that equals it but for our fixes. */
export function explainPlan(run: Run): string {
  return run.plan.jobs.map((job) => explainJob(job, run)).join('\n');
}

function readersFor(job: Job, run: Run): SourceReader[] {
  const draft = new Draft(job, run);
  try {
    for (const step of stepsFor(job, READING_STEPS, run)) for (const view of draft.viewsFor(step)) step.prepare?.(view);
  } catch (error) {
    // The build will report it.
    if (!(error instanceof Failure)) throw error;
  }
  return readersOf(job, draft.facts);
}

function explainJob(job: Job, run: Run): string {
  const options = shownOptions(job, run);
  const values = Object.entries(options).flatMap(([key, value]): [string, Json | undefined][] =>
    (key === 'metadata' || key === 'variables') && isObject(value)
      ? Object.entries(value).map(([field, item]) => [`${key}.${field}`, item])
      : [[key, value]],
  );
  const lines = values.map(([key, value]) => {
    const origins = new Set(
      entryOf(job.origins, key)?.map(describeOrigin) ?? [key === 'input-files' ? 'files' : 'built-in'],
    );
    return `  ${key}: ${JSON.stringify(value)}  # ${[...origins].join(', ')}`;
  });
  const fixes = stepsFor(job, run.steps, run)
    .filter(({ isFix }) => isFix)
    .map(({ name }) => name);
  const uncached = job.options.cache ? whyUnobservable(job, run) : '"cache" is off';
  return [
    `${job.output}  (pandoc ${run.engine.version}, ${run.engine.kind})`,
    ...(job.overrides ?? []).map((origin) => `  overrides: the entry at ${describeOrigin(origin)} applies`),
    ...lines,
    ...new Set(job.sources.map((source) => explainGenerator(source, job, run))),
    ...readersFor(job, run).map(({ source, from, reason }) => `  reader: ${from} for ${source}, because ${reason}`),
    `  fixes: ${fixes.join(', ') || 'none'}`,
    `  cache: ${uncached ? `rebuilt every time, since ${uncached}` : 'reused while nothing that it reads has changed'}`,
    `  $ ${['pandoc', ...commandLineOf(options, run.engine.version)].map(quoteWord).join(' ')}`,
    '',
  ].join('\n');
}

function explainGenerator(source: string, { options }: Job, { project }: Run): string {
  const { name, file } = project.generatorOf(source, options);
  const { name: title, language } = project.about(source, options);
  const shown = file ? `${file} shows it` : "no generator's settings claim the source";
  const details = [title && JSON.stringify(title), language].filter(Boolean).join(', ');
  return `  generator: ${name}${details && ` (${details})`}, because ${options.generator ? '"generator" names it' : shown}`;
}

/** A job's options without the secrets in them. */
export function shownOptions({ pandoc }: Job, run: Run): PandocOptions {
  const shown = JSON.parse(JSON.stringify(pandoc), (_key, value: unknown) =>
    typeof value === 'string' ? run.redact(value) : value,
  ) as PandocOptions;
  if (shown['request-headers']) shown['request-headers'] = shown['request-headers'].map(([name]) => [name, '***']);
  return shown;
}
