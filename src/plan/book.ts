// The order, the chapters and the name of a combined document.

import path from 'node:path';
import type { Diagnostic } from '../base/diagnostics/diagnostic.js';
import { isInside, isUrl, relativeTo, stemOf } from '../base/paths.js';
import { type BookChapter, chaptersAmong } from '../project/chapters.js';
import { isFolderPage } from '../project/page-order.js';
import type { Project } from '../project/project.js';
import { githubId } from '../tree/ids.js';
import { isFixOn } from './job-traits.js';
import type { TargetOutline } from './outline.js';

interface Surroundings {
  project: Project;
  nav: string | undefined;
  /** Absolute. */
  root: string;
  /** Whether nothing names the sources, so that they are the project's. */
  isFound: boolean;
}

/** `files` are absolute, and so are the sources that it gives. */
export function bookOf(
  outline: TargetOutline,
  files: string[],
  { project, nav, root, isFound }: Surroundings,
): { sources: string[]; chapters?: BookChapter[]; diagnostics?: Diagnostic[] } {
  const { options, places } = outline.target;
  if (!isFixOn(outline.target, 'book-outline') || files.some(isUrl)) return { sources: files };
  if (!options.book && options.nav === undefined) return { sources: withIndexesFirst(files, outline) };
  const sources = files.map((file) => relativeTo(places.cwd, file));
  const { chapters, unlisted } = chaptersAmong(
    sources.filter((source) => !options.book || stemOf(source) !== '404'),
    nav === undefined ? undefined : project.navigation(nav, options),
    relativeTo(places.cwd, root),
  );
  const isWhole = isFound && project.about(sources[0] ?? '', options).numbers !== undefined;
  const all = isWhole ? chapters : [...chapters, ...unlisted];
  const message =
    'This page is not in the book, since the navigation does not list it. List it there, or name the sources in "files".';
  return {
    sources: all.flatMap(({ source }) => (source ? path.resolve(places.cwd, source) : [])),
    chapters: all,
    diagnostics: unlisted
      .filter(({ source }) => isWhole && source)
      .map(({ source: file }) => ({
        severity: 'notice',
        code: 'unpublished',
        message,
        file,
      })),
  };
}

/** A folder's index comes before the pages that a wildcard has found beside it. A file that was named keeps its place. */
function withIndexesFirst(files: readonly string[], { patterns, inputFiles, target }: TargetOutline): string[] {
  const named = new Set([...patterns, ...inputFiles].map(({ text }) => path.resolve(target.places.cwd, text)));
  const ordered = [...files];
  for (const index of files.filter((file) => isFolderPage(stemOf(file)) && !named.has(file)).reverse()) {
    const isBeside = (file: string | undefined): boolean =>
      file !== undefined && !named.has(file) && isInside(path.dirname(index), file);
    let at = ordered.indexOf(index);
    ordered.splice(at, 1);
    while (isBeside(ordered[at - 1])) at--;
    ordered.splice(at, 0, index);
  }
  return ordered;
}

/** For the file of a book that `combine` does not name. `files` are absolute. */
export function bookNameOf({ target }: TargetOutline, project: Project, files: readonly string[]): string | undefined {
  const { name } = project.about(relativeTo(target.places.cwd, files[0] ?? ''), target.options);
  return (
    githubId(
      name
        ?.replace(/[^\p{L}\p{M}\p{N}]+/gu, ' ')
        .trim()
        .slice(0, 60) ?? '',
    ) || undefined
  );
}
