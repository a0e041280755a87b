import { readFileSync } from 'node:fs';
import path from 'node:path';
import { type Diagnostic, Failure, UsageError } from '../../base/diagnostics/diagnostic.js';
import type { Host } from '../../base/host.js';
import { isFolder, relativeTo, stemOf } from '../../base/paths.js';
import { comparingOf } from '../../compare/comparing.js';
import type { PagePainter } from '../../compare/pictures/page-painter.js';
import { setupOfJobs } from '../../compare/sides/built.js';
import type { Job } from '../../plan/job.js';
import { Run } from '../../run/run.js';
import { judgeJob } from '../../run/verdict.js';
import type { Settings } from '../../settings/settings.js';
import { STEPS } from '../../steps/index.js';
import { exactDifference } from '../exact.js';
import { storeFiles } from '../store.js';
import type { Surroundings } from '../surroundings.js';
import type { Attempt, Pandoc, StoredVariant, Test } from '../test.js';
import { rangesIn, spelledRanges } from '../variants.js';
import { differenceOfFiles } from './judge.js';
import { extensionOfExpected, variantFilesOf, withReleases } from './names.js';
import { buildOf } from './settings.js';

/** A source or a defaults file, and the file that holds its right output, or what its filters print. Both are absolute. */
export interface Pair {
  file: string;
  expected: string;
  isPrinted: boolean;
}

export async function fileTestOf(pair: Pair, around: Surroundings, host: Host, painter: PagePainter): Promise<Test> {
  const { whole } = around;
  const { expected, isPrinted } = pair;
  const file = relativeTo(whole.cwd, pair.file);
  const build = await buildOf(pair.file, isPrinted ? '' : extensionOfExpected(expected), around, host);
  const { settings } = build;
  const { failOnChange, needs } = settings.options;
  const how = { ...comparingOf(settings, host), painter };
  const extension = isPrinted ? '.txt' : build.extension;
  const readVariants = (): StoredVariant[] =>
    variantFilesOf(expected).map(({ file: own, ranges }) => {
      const place = { file: relativeTo(whole.cwd, own) };
      if (isFolder(own)) throw new UsageError('bad-test', 'This is a folder. Name the expected file in it.', place);
      return { ranges: ranges ? rangesIn([ranges], place) : [], content: readFileSync(own), place };
    });
  const test: Test = {
    name: `${file} → ${relativeTo(path.dirname(pair.file), expected)}`,
    file,
    extension,
    needs: rangesIn(needs, { file }),
    variants: readVariants(),
    async run(pandoc) {
      const attempt = await attemptOf(settings, isPrinted, pandoc);
      if (!('errors' in attempt)) return attempt;
      const fromWhole = (error: Diagnostic): Diagnostic => ({
        ...error,
        file: relativeTo(whole.cwd, path.resolve(settings.cwd, error.file ?? pair.file)),
      });
      return { ...attempt, errors: attempt.errors.map(fromWhole) };
    },
    differenceBetween: async (old, now) =>
      isPrinted ? exactDifference(old, now, how.masks) : differenceOfFiles(stemOf(file) + extension, old, now, how),
    isFault: ({ edits }) =>
      failOnChange.includes('all') || edits.some(({ kind }) => (failOnChange as string[]).includes(kind)),
    store(variants) {
      const files = new Map<string, Uint8Array | undefined>(
        variantFilesOf(expected).map((one) => [one.file, undefined]),
      );
      for (const { ranges, content } of variants) files.set(withReleases(expected, spelledRanges(ranges)), content);
      const changed = storeFiles(whole, files);
      test.variants = readVariants();
      return changed;
    },
  };
  return test;
}

async function attemptOf(settings: Settings, isPrinted: boolean, { workers, host }: Pandoc): Promise<Attempt> {
  try {
    const run = await Run.plan(settings, workers, host, STEPS);
    const job = run.allJobs[0] as Job;
    const outcome = await run.produce(job);
    const setup = setupOfJobs([outcome], run);
    const errors = judgeJob(outcome.diagnostics, job).filter(({ severity }) => severity === 'error');
    const program = errors.find(({ code }) => code === 'needs-native');
    if (program) return { skipped: 'native', reason: 'it starts a program, which needs a native pandoc' };
    // A filter that only counts or checks prints its result, and then ends pandoc.
    if (isPrinted && (errors.length === 0 || outcome.facts.hasExited))
      return { output: Buffer.from(outcome.printed), setup };
    if (errors.length > 0) return { errors, setup };
    const output = outcome.outputs.get(job.output);
    const message = `Pandoc writes a folder for ${job.format}, and a test expects one file. Name a .zip file.`;
    return output ? { output, setup } : { errors: [{ severity: 'error', code: 'bad-test', message }] };
  } catch (error) {
    // Settings that one release refuses may suit the next.
    if (error instanceof Failure) return { errors: [error.diagnostic] };
    throw error;
  }
}
