import path from 'node:path';
import { UsageError } from '../base/diagnostics/diagnostic.js';
import { isFile, isUrl, relativeTo } from '../base/paths.js';
import { inOrderOf } from '../project/navigation.js';
import type { Project } from '../project/project.js';
import type { Target } from '../settings/target.js';
import { isFixOn } from './job-traits.js';

/** The file that orders a target's pages, and the absolute sources without it. Only one that `nav` names reorders them. */
export function navigationOf(
  { options, places: { cwd }, layer }: Target,
  project: Project,
  root: string,
  files: string[],
): { nav?: string; ordered: string[] } {
  if (options.nav === undefined && !options.site && !options.book) return { ordered: files };
  const sources = files.filter((file) => !isUrl(file)).map((file) => relativeTo(cwd, file));
  const without = (nav: string, all: string[]): string[] => all.filter((file) => file !== path.resolve(cwd, nav));
  if (options.nav === undefined) {
    const found = project.navFileFor(relativeTo(cwd, root), sources, options);
    const isKnown = isFixOn({ options }, 'projects');
    // A `mkdocs.yml` with no `nav` leaves the order to the folders.
    const isListed = found && (!isKnown || project.navigation(found.file, options).entries.length > 0);
    if (!isListed && isKnown)
      return { nav: project.workedOutNavFor(relativeTo(cwd, root), sources, options) ?? found?.file, ordered: files };
    return { nav: found?.file, ordered: found && !found.isPage ? without(found.file, files) : files };
  }
  const nav = relativeTo(cwd, options.nav);
  if (!isFile(path.resolve(cwd, nav))) {
    const message = `Cannot find "${options.nav}", which "nav" names. Name a SUMMARY.md or a mkdocs.yml.`;
    throw new UsageError('missing-file', message, layer.nav?.origin);
  }
  const listed = inOrderOf(project.navigation(nav, options), sources).map((source) => path.resolve(cwd, source));
  return { nav, ordered: without(nav, [...new Set([...listed, ...files])]) };
}
