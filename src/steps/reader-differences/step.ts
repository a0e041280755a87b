import type { Diagnostic, Place } from '../../base/diagnostics/diagnostic.js';
import { type Json, toList } from '../../base/json.js';
import { asJsonJob, type Job } from '../../plan/job.js';
import { readerOf } from '../../plan/job-traits.js';
import { readersOf } from '../../run/outcome.js';
import type { RunView } from '../../run/services.js';
import type { Step } from '../../run/step.js';
import { findPlace } from '../../sources/find-line.js';
import { documentOf } from '../../tree/versions.js';
import { collect } from '../../tree/walk.js';
import { firstDifference, type StructureElement, structureOf } from './structure.js';

interface Reading {
  from: string;
  'tab-stop': number;
}

const OPTIONS = ['tab-stop', 'from'] as const;

/** Warns where one source is one document in one target, and another in the next. Nothing is parsed unless settings differ. */
export const readerDifferences: Step = {
  name: 'reader-differences',
  async check(finished, run) {
    const firsts = new Map(run.allJobs.toReversed().map((job) => [job.sources.join('\n'), job]));
    const chosen = new Map(finished.map(({ job, facts }) => [job, readersOf(job, facts)[0]?.from]));
    await run.inParallel(finished, async ({ job, diagnostics }) => {
      const first = firsts.get(job.sources.join('\n'));
      // Where we chose both readers, the source has been warned of their differences already.
      const fromOf = (one: Job): string => one.pandoc.from ?? chosen.get(job.pandoc.from ? one : job) ?? readerOf(one);
      const readingOf = (one: Job): Reading => ({ from: fromOf(one), 'tab-stop': Number(one.pandoc['tab-stop'] ?? 4) });
      const finding = first && (await compare(first, job, readingOf, run));
      if (finding) diagnostics.push(finding);
    });
  },
};

async function compare(
  first: Job,
  job: Job,
  read: (job: Job) => Reading,
  run: RunView,
): Promise<Diagnostic | undefined> {
  const [theirs, ours] = [read(first), read(job)];
  const differing = OPTIONS.filter((option) => theirs[option] !== ours[option]);
  if (differing.length === 0) return undefined;
  const [one, other] = [await parse(first, theirs, run), await parse(first, ours, run)];
  const index = one && other && firstDifference(one, other);
  if (!one || !other || index === undefined) return undefined;
  // Where both differ, a reading with the one's `from` and the other's `tab-stop` shows which matters.
  const between =
    differing.length > 1 ? await parse(first, { ...theirs, 'tab-stop': ours['tab-stop'] }, run) : undefined;
  const ends = { 'tab-stop': one, from: other };
  const causes = differing.filter((option) => !between || firstDifference(ends[option], between) !== undefined);
  const settings = causes.map(
    (option) => `"${option}" is ${theirs[option]} for ${first.target} and ${ours[option]} for ${job.target}`,
  );
  const message = `The targets read this source with different structures, because ${settings.join(', and ')}. Set it once, in the defaults that they share.`;
  const place = placeOfPart(job, one[index] ?? other[index], run);
  return { severity: 'warning', code: 'read-differently', message, ...place };
}

/** Through the cache, so that an unchanged source is not parsed again. */
function parse(job: Job, reading: Reading, run: RunView): Promise<StructureElement[] | undefined> {
  return run.remember(`structure of ${JSON.stringify([job.sources, reading])}`, async () => {
    const { 'input-files': files, 'data-dir': dataDir } = job.pandoc;

    const pandoc = { ...reading, 'input-files': files, 'data-dir': dataDir };
    const parsing = asJsonJob(job, pandoc, { ...job.options, plain: true });
    const json = (await run.produce(parsing)).outputs.get(parsing.output);
    return json && structureOf(documentOf(Buffer.from(json).toString()).document.blocks as Json);
  });
}

function placeOfPart(job: Job, part: StructureElement | undefined, run: RunView): Place {
  const texts = collect(toList(part?.node), 'Str', 'CodeBlock').map((one) => (one.t === 'Str' ? one.c : one.c[1]));
  const words = texts.flatMap((text) => text.match(/\p{L}+/gu) ?? []).slice(0, 4);
  const pattern = new RegExp(`(?<!\\p{L})${words.join('\\P{L}+')}`, 'u');
  const textOf = (file: string): string | undefined => run.readText(file, job.options.encoding);
  return findPlace(job.sources, textOf, words.length > 0 ? pattern : []) ?? { file: job.sources[0] };
}
