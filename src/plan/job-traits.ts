import path from 'node:path';
import { toList } from '../base/json.js';
import { includesOf } from '../formats/include-options.js';
import type { PandocOptions } from '../formats/pandoc-options.js';
import { baseFormat } from '../formats/spec.js';
import { extensionOf, formatOfSource, hasKnownFileType, hasTrait, writesLanguage } from '../formats/table.js';
import type { Job } from './job.js';

/** The format that pandoc reads a job's sources as, without extensions. */
export function readerOf({ pandoc, sources }: Job): string {
  return pandoc.from ? baseFormat(pandoc.from) : formatOfSource(sources[0] ?? '');
}

/** The same for one source. Pandoc reads all as it reads the first, which holds for a pasted line and an unknown name. */
export function readerOfSource(job: Job, source: string): string {
  const [first, own] = [readerOf(job), formatOfSource(source)];
  if (job.pandoc.from || job.options.plain) return first;
  const canJoin = ![first, own].some((reader) => hasTrait(reader, 'read-as-bytes') || reader === 'ipynb');
  return canJoin && (job.isPasted || !hasKnownFileType(source)) ? first : own;
}

/** The job as one job for each kind of source that it has. */
export function jobsByKind(job: Job): Job[] {
  const readers = job.sources.length < 2 ? [] : job.sources.map((source) => readerOfSource(job, source));
  if (new Set(readers).size < 2) return [job];
  return [...new Set(readers)].map((reader) => {
    const sources = job.sources.filter((_, index) => readers[index] === reader);
    return { ...job, sources, pandoc: { ...job.pandoc, 'input-files': sources } };
  });
}

export function readsText(job: Job, source = job.sources[0] ?? ''): boolean {
  return !hasTrait(readerOfSource(job, source), 'read-as-bytes');
}

export function readsMarkdown(job: Job, source = job.sources[0] ?? ''): boolean {
  return /^(markdown(_\w+)?|commonmark(_x)?|gfm)$/.test(readerOfSource(job, source));
}

export const readsNotebook = (job: Job): boolean => job.sources.some((one) => readerOfSource(job, one) === 'ipynb');

/** One HTML file. */
export function isWebPage({ format }: Job): boolean {
  return extensionOf(format) === 'html';
}

/** What is read as it is, and cannot hold TeX. Markup for other tools keeps what it is given. */
export function isReadByPeople({ writer }: Job): boolean {
  return /^(html[45]?|chunkedhtml|epub[23]?|revealjs|slidy|typst|docx|odt|pptx|rtf|plain)$/.test(writer);
}

/** A whole page in today's HTML. */
export function isWholePage({ format, pandoc }: Job): boolean {
  return /^html5?$/.test(format) && pandoc.standalone === true;
}

export function isEpub({ format }: Job): boolean {
  return extensionOf(format) === 'epub';
}

export function writesHtml({ writer }: Job): boolean {
  return writesLanguage(writer, 'html');
}

export function showsImages({ format }: Job): boolean {
  return !hasTrait(format, 'no-images');
}

/** Whether pandoc, with these options, reads what the document refers to. Otherwise the output only links to it. */
export function takesFilesIn({ job, options }: { job: Job; options: PandocOptions }): boolean {
  const isSelfContained = Boolean(options['embed-resources'] || options['self-contained']);
  if (job.format === 'chunkedhtml') return /\.zip$/i.test(job.output);
  return hasTrait(job.format, 'holds-images') || (isWebPage(job) && isSelfContained);
}

/** The file that a reader opens. */
export function entryOfOutput({ format, output }: Job): string {
  return format === 'chunkedhtml' && !/\.zip$/i.test(output) ? path.posix.join(output, 'index.html') : output;
}

/** Whether our own Typst makes the PDF. A path to a `typst` program is an engine like any other. */
export function usesEmbeddedTypst({ format, writer, pandoc }: Job): boolean {
  return format === 'pdf' && writer === 'typst' && (pandoc['pdf-engine'] ?? 'typst') === 'typst';
}

export function usesOtherEngine(job: Job): boolean {
  return job.format === 'pdf' && !usesEmbeddedTypst(job);
}

/** Whether a filter of the user's runs, which may do anything to a document. Citeproc is none. */
export function bringsFilters({ filters = [] }: PandocOptions): boolean {
  return filters.some(({ type }) => type !== 'citeproc');
}

export function runsCiteproc({ filters = [] }: PandocOptions): boolean {
  return filters.some(({ type }) => type === 'citeproc');
}

export function isFixOn({ options }: Pick<Job, 'options'>, name: string): boolean {
  return !options.plain && !options.without.includes(name);
}

/** The template and the includes, whose text reaches the output, or the PDF engine, as it was typed. */
export function verbatimFilesOf({ pandoc }: Job): string[] {
  return [...includesOf(pandoc), ...toList(pandoc.template)];
}

/** The files that somebody wrote for this job, and that a fault in its output can come from. */
export function authoredFilesOf(job: Job): string[] {
  return [...job.sources, ...verbatimFilesOf(job), ...(job.pandoc['metadata-files'] ?? [])];
}

/** Whether the output may take its source's place, as the Markdown of a Word file does. Pages and PDFs only show theirs. */
export function isConversion(job: Job): boolean {
  const isForReaders =
    (hasTrait(job.format, 'holds-images') && job.format !== 'ipynb') || writesHtml(job) || !showsImages(job);
  // Nobody goes on editing in the folder that we chose for what is generated.
  const isGenerated = readsMarkdown(job) && !job.origins['output-dir'] && !job.origins['output-file'];
  return !readsText(job) || !(isForReaders || isGenerated);
}
