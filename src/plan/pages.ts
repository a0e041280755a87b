// Which of the files that were matched, or that a project has, are pages to publish.

import path from 'node:path';
import type { Diagnostic } from '../base/diagnostics/diagnostic.js';
import { toList } from '../base/json.js';
import { commonFolder, isFile, isUrl, relativeTo, withoutExtension } from '../base/paths.js';
import type { PandocOptions } from '../formats/pandoc-options.js';
import type { Project } from '../project/project.js';
import { textsAt } from '../project/settings-file.js';
import { type Matches, matchFiles, onePerName } from './glob.js';
import type { Job } from './job.js';
import { isFixOn, runsCiteproc } from './job-traits.js';
import type { TargetOutline } from './outline.js';

/** Whether nothing names the sources of a site or a book, so that they are those of the project. */
export const seeksProject = ({ target, inputFiles }: TargetOutline): boolean =>
  (target.options.site || target.options.book) &&
  !target.layer.files &&
  inputFiles.length === 0 &&
  isFixOn(target, 'projects');

/** The pages of the project in the working directory, and the files that the usual pattern finds beside them. */
export function pagesOfProject(
  { target: { options, places }, patterns }: TargetOutline,
  project: Project,
  skipped: readonly string[],
): Matches | undefined {
  const docs = project.mainDocs(options);
  if (!docs) return undefined;
  const absolute = (file: string): string => path.resolve(places.cwd, file);
  const pages = docs.pages.map(({ source }) => absolute(source));
  const notebooks = docs.spec.hasNotebooks ? pages.filter((file) => file.endsWith('.ipynb')) : [];
  const own = new Set(onePerName([...pages.filter((file) => !file.endsWith('.ipynb')), ...notebooks]));
  return {
    files: pages.filter((file) => own.has(file)),
    bases: [absolute(docs.inTop(docs.folder))],
    unmatched: [],
    former: matchFiles(patterns, places.cwd, skipped).files,
  };
}

/** Without drafts, and in a site or a book without the parts of pages. The project learns which addresses must go on working. */
export function publishedOf(
  { target }: TargetOutline,
  matches: Matches,
  project: Project,
  diagnostics: Diagnostic[],
): Matches {
  const { options, places } = target;
  const root = options.root ? path.resolve(places.cwd, options.root) : undefined;
  const isPublished = (file: string, isTold: boolean): boolean => {
    const source = relativeTo(places.cwd, file);
    const docs = isUrl(file) ? undefined : project.docsOf(source, options);
    const reason = isFixOn(target, 'unpublished') && !options.drafts && docs?.whyUnpublished(source);
    const message = `This page was left out, since ${reason}. Set "drafts" to build it.`;
    if (reason && isTold) diagnostics.push({ severity: 'notice', code: 'unpublished', message, file: source });
    return !reason;
  };
  const isPart = (file: string): boolean => {
    const source = relativeTo(places.cwd, file);
    return (
      (options.site || options.book) &&
      isFixOn(target, 'projects') &&
      (project.docsOf(source, options)?.isPart(source) ?? false)
    );
  };
  const files = matches.files.filter((file) => !isPart(file) && isPublished(file, true));
  const top = root ?? (matches.former ? places.cwd : commonFolder(matches.bases));
  for (const file of options.site && top ? (matches.former ?? matches.files.filter(isPart)) : [])
    if (/\.md$/i.test(file) && isPublished(file, false))
      project.formerPages.set(relativeTo(places.cwd, file), withoutExtension(relativeTo(top ?? '', file)));
  return { ...matches, files };
}

/** Gives a site or a book the bibliography that its project names, and that of its pages, unless the settings have one. */
export function citeAsProject(
  pandoc: PandocOptions,
  { sources, options }: Pick<Job, 'sources' | 'options'>,
  project: Project,
  cwd: string,
): void {
  if (!(options.site || options.book) || !isFixOn({ options }, 'projects')) return;
  const { bibliography = [], csl, folder = '.' } = project.about(sources[0] ?? '', options);
  if (bibliography.length === 0 || pandoc.bibliography || pandoc.metadata?.bibliography) return;
  const found = (from: string, names: readonly string[]): string[] =>
    names.map((name) => path.posix.join(from, name)).filter((file) => isFile(path.resolve(cwd, file)));
  const ofPages = sources.flatMap((source) =>
    found(path.posix.dirname(source), textsAt(project.filesFor(options).pageOf(source, '.').fields, 'bibliography')),
  );
  pandoc.bibliography = [...new Set([...found(folder, bibliography), ...ofPages])];
  for (const file of found(folder, toList(csl))) pandoc.csl ??= file;
  if (!runsCiteproc(pandoc)) pandoc.filters = [...(pandoc.filters ?? []), { type: 'citeproc' }];
}
