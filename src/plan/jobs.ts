import path from 'node:path';
import { groupBy } from '../base/collections.js';
import { UsageError } from '../base/diagnostics/diagnostic.js';
import { commonFolder, isInside, isUrl, relativeTo, stemOf } from '../base/paths.js';
import { extensionOf } from '../formats/table.js';
import type { Project } from '../project/project.js';
import { expand, type Scope, withSource } from '../settings/variables.js';
import { bookNameOf, bookOf } from './book.js';
import { ALWAYS_PAGES, isPageByType, readerByContent } from './folder-documents.js';
import type { Matches } from './glob.js';
import type { Job } from './job.js';
import { pandocOptionsOf } from './job-options.js';
import { navigationOf } from './nav-file.js';
import { combinedNameOf, type TargetOutline } from './outline.js';
import type { Overrides } from './overrides.js';
import { citeAsProject } from './pages.js';

/** What one output is made of. */
interface Document {
  /** Absolute, but for URLs. */
  sources: string[];
  stem: string;
  /** The sources' common folder. */
  folder: string;
  isCombined: boolean;
}

/** The jobs of one target. `subfolder` keeps it apart from another target with the same extension. */
export function jobsOf(
  shared: TargetOutline,
  { files, bases, former, besides }: Matches,
  subfolder: string,
  project: Project,
  overrides: Overrides,
): Job[] {
  const { cwd } = shared.target.places;
  const { root: named } = shared.target.options;
  const root = named ? path.resolve(cwd, named) : (commonFolder(bases) ?? cwd);
  const { nav, ordered } = navigationOf(shared.target, project, root, files);
  const sources = ordered.filter((file) => overrides.gives(file, shared));
  const nameOf = (file: string): string | undefined => {
    const outline = overrides.outlineFor([file], shared);
    return combinedNameOf(outline, outline.target.options.book ? bookNameOf(outline, project, sources) : undefined);
  };
  const isBuilt = (file: string): boolean => {
    if (!besides?.has(file)) return true;
    if (nameOf(file) === undefined) return isInside(root, file);
    return (
      shared.target.options.book &&
      (ALWAYS_PAGES.test(file) || isPageByType(relativeTo(cwd, file), project, shared.target.options) === true)
    );
  };
  const jobs = documentsOf(sources.filter(isBuilt), nameOf, root).map((whole): Job => {
    const outline = overrides.outlineFor(whole.sources, shared);
    const book = whole.isCombined
      ? bookOf(outline, whole.sources, { project, nav, root, isFound: former !== undefined })
      : undefined;
    const document = { ...whole, sources: book?.sources ?? whole.sources };
    const { options, overrides: entries } = outline.target;
    const scope = withSource(outline.scope, document.stem, document.folder);
    const { output, outputDir } = placeOf(outline, document, scope, root, subfolder);
    const job = {
      sources: document.sources.map((source) => (isUrl(source) ? source : relativeTo(cwd, source))),
      target: outline.name,
      format: outline.format,
      writer: outline.writer,
      output: relativeTo(cwd, output),
      outputDir: relativeTo(cwd, outputDir),
      root: relativeTo(cwd, root),
      ...(nav && { nav }),
      ...(book?.chapters && { chapters: book.chapters }),
      ...(whole.sources.every((source) => besides?.has(source)) && { isOptional: true as const }),
      isPasted: outline.isPasted,
      options,
      ...(entries.length > 0 && { overrides: entries.map((entry) => entry.files.origin) }),
      ...(entries.some((entry) => entry.to) && { hasOwnFormats: true as const }),
    };
    overrides.reportUnapplied(document.sources, shared, job.output);
    const { diagnostics, ...settled } = pandocOptionsOf(outline, job, scope);
    const [reader, ...others] = new Set(
      document.sources.map((source) => readerByContent(source, outline.target.places, project, options)),
    );
    if (reader && others.length === 0 && !options.plain && !outline.isPasted) settled.pandoc.from ??= reader;
    citeAsProject(settled.pandoc, job, project, cwd);
    return { ...job, ...settled, diagnostics: [...diagnostics, ...(book?.diagnostics ?? [])] };
  });
  const titleOf = ({ pandoc }: Job): string =>
    JSON.stringify([pandoc.metadata?.title, pandoc.variables?.title, pandoc['metadata-files']]);
  for (const alike of groupBy(
    jobs.filter(({ options }) => options.site),
    titleOf,
  ).values())
    if (alike.length > 1) for (const job of alike) job.sharesTitle = true;
  return jobs;
}

function documentsOf(files: string[], nameOf: (file: string) => string | undefined, root: string): Document[] {
  // As in pandoc, a file that is named twice is read twice.
  const groups = groupBy(files.entries(), ([at, file]) => nameOf(file) ?? at);
  return [...groups].map(([name, members]) => {
    const sources = members.map(([, file]) => file);
    const folder = commonFolder(sources.filter((source) => !isUrl(source)).map(path.dirname)) ?? root;
    const isCombined = typeof name === 'string';
    return { sources, stem: isCombined ? name : stemOf(sources[0] ?? ''), folder, isCombined };
  });
}

/** Where a document goes, in absolute paths. */
function placeOf(
  { target, outputFile, format }: TargetOutline,
  { sources, stem, folder, isCombined }: Document,
  scope: Scope,
  root: string,
  subfolder: string,
): { output: string; outputDir: string } {
  const { options, layer, places } = target;
  const { cwd } = places;
  const set = layer['output-dir'];
  const named = set && expand(set.items[0] ?? '', scope, set.origin, true);
  const outputDir = path.resolve(cwd, named || options.outputDir, subfolder);
  if (outputFile) {
    const file = path.resolve(cwd, expand(outputFile.value, scope, outputFile.origin, true));
    if (!set) return { output: file, outputDir: path.dirname(file) };
    // It must not leave `output-dir`, even where it lies outside the working directory.
    return {
      output: path.join(outputDir, isInside(cwd, file) ? path.relative(cwd, file) : path.basename(file)),
      outputDir,
    };
  }
  if (!isCombined && !isInside(root, folder)) {
    const message = `${relativeTo(cwd, sources[0] ?? '')} is outside the root "${options.root}". Widen "root", or narrow "files".`;
    throw new UsageError('bad-value', message, layer.root?.origin);
  }
  const extension = extensionOf(format);
  // `man` finds a page by its section: `tide.1`, `Tide.3pm`.
  const isWhole = (isCombined && stem.endsWith(`.${extension}`)) || (format === 'man' && /\.[1-9][a-z]*$/.test(stem));
  const name = extension && !isWhole ? `${stem}.${extension}` : stem;
  return { output: path.join(outputDir, isCombined ? '' : path.relative(root, folder), name), outputDir };
}
