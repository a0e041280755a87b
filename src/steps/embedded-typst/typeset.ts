import { Failure } from '../../base/diagnostics/diagnostic.js';
import { isFixOn } from '../../plan/job-traits.js';
import { fontSetOf } from '../../resources/fonts/font-set.js';
import { pinnedFontsFor } from '../../resources/fonts/pinned.js';
import { scriptFontsOf } from '../../resources/fonts/scripts.js';
import { reportUnprintable } from '../../resources/fonts/unprintable.js';
import type { Draft } from '../../run/draft.js';
import { type CompilerConfiguration, Compilers, MEMORY_LIMIT_GB } from './compiler/compilers.js';
import { configurationOf } from './compiler/configuration.js';
import type { TypstRequest, TypstResponse } from './compiler/protocol.js';
import { engineOptionsOf } from './engine-options.js';
import { reportProblems } from './problems.js';
import { TypstProject } from './project.js';
import { repair } from './repairs.js';

/** Typst's own fonts have Latin letters and common punctuation. Anything else is worth a check. */
const BEYOND_LATIN =
  /[^\t\n\r -~\u00a0-\u017f\u2013\u2014\u2018\u2019\u201c\u201d\u2026]|\\u\{?\w|&#|emoji\.|from-unicode/;
/** The clock, and packages that can change under one version number. */
const UNKNOWABLE = /datetime\.today\(|"@(?!preview\/)[\w-]+\/[\w-]+:\d+\.\d+\.\d+"/;

/** Replaces the Typst that pandoc wrote, and its images, by the PDF. */
export async function typeset(draft: Draft): Promise<void> {
  const { job, services } = draft;
  const project = new TypstProject(draft);
  const fonts = fontSetOf(job, services);
  draft.dependOn('fonts', 'all', fonts.state);
  for (const file of fonts.refused) draft.disk.refused.add(file);
  const configuration = await configurationOf(draft);
  const scripts =
    project.holds(BEYOND_LATIN) && !job.options.plain ? await scriptFontsOf(draft) : { files: [], missing: [] };
  configuration.fonts = [...configuration.fonts, ...scripts.files];
  const fixed = { main: project.main, files: project.files, epoch: draft.epoch, ...engineOptionsOf(draft) };
  // Each further round has a new file or one fault less, and the job's time limits them all.
  for (;;) {
    draft.evidence.set(`${job.output}.typ`, Buffer.from(project.text));
    const request = { ...fixed, checkGlyphs: project.holds(BEYOND_LATIN) };
    const { pdf, problems, unprintable } = await compile(draft, configuration, request);
    if (!pdf && problems.some(({ missing }) => missing && project.supply(missing))) continue;
    if (!pdf && isFixOn(job, 'pdf-forgive') && repair(draft, project, problems)) continue;
    const more = await pinnedFontsFor(draft, unprintable, configuration.fonts);
    configuration.fonts = [...configuration.fonts, ...more];
    if (more.length > 0) continue;
    reportProblems(draft, project, problems);
    reportUnprintable(draft, [...unprintable, ...scripts.missing]);
    if (project.holds(UNKNOWABLE)) draft.neverCache();
    if (pdf) draft.outputs.set(job.output, pdf);
    return;
  }
}

async function compile(
  draft: Draft,
  configuration: CompilerConfiguration,
  request: TypstRequest,
): Promise<TypstResponse> {
  const { services } = draft;
  services.host.signal?.throwIfAborted();
  const compilers = services.worker('typst', () => new Compilers(services.width));
  const outcome = await compilers.compile(configuration, request, draft);
  if ('response' in outcome) {
    const { loadFailure } = outcome.response;
    if (loadFailure === undefined) return outcome.response;
    const message = `Typst's library does not load on this system (${process.platform}, ${process.arch}), whatever the document: ${loadFailure}. Remove ${configuration.folder} and install or run again, or set "pdf-engine" to a program that is installed.`;
    throw new Failure('broken-typst', message);
  }
  if ('timedOut' in outcome) {
    const message = `Typst was stopped after ${draft.job.options.timeout} s. Look for a long loop in raw Typst or the template, or raise "timeout".`;
    throw new Failure('timeout', message);
  }
  const message = `Typst crashed or needed more than ${MEMORY_LIMIT_GB} GB (${outcome.crash}). Look for raw Typst that grows without bound, split the document, or set another "pdf-engine".`;
  throw new Failure('engine-crash', message);
}
