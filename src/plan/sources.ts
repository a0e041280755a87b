import { type Diagnostic, placeOf, UsageError } from '../base/diagnostics/diagnostic.js';
import { cureForList } from '../base/diagnostics/list-cure.js';
import { cureForCase } from '../base/letter-case.js';
import { orNothing } from '../base/or-nothing.js';
import { isUrl } from '../base/paths.js';
import type { Project } from '../project/project.js';
import { withOptionName } from '../settings/origin.js';
import { documentsAmong } from './folder-documents.js';
import { type Matches, matchFiles, type Pattern } from './glob.js';
import { combinedNameOf, outlineOfTarget, type TargetOutline } from './outline.js';
import { pagesOfProject, seeksProject } from './pages.js';

const isNamedFile = ({ text }: Pattern): boolean => !/[*?[{]|^!/.test(text) && !isUrl(text);

/**
 * The sources of each target. Where targets have sources of their own, an input that names files builds only the targets
 * that include them, and a book whole. A file that no target includes goes to those with no sources of their own.
 */
export function sourcesOfTargets(
  outlines: readonly TargetOutline[],
  version: string,
  skipped: readonly string[],
  diagnostics: Diagnostic[],
  project: Project,
): Matches[] {
  const named = outlines.map(
    (outline) =>
      (seeksProject(outline) && pagesOfProject(outline, project, skipped)) ||
      sourcesOf(outline, skipped, diagnostics, project),
  );
  const isNamed = ({ target, patterns, isPasted }: TargetOutline): boolean =>
    target.layer.files?.origin.option !== undefined && !isPasted && patterns.every(isNamedFile);
  const areOwn = outlines.map(({ target }) => target.hasOwnSources);
  if (outlines.length < 2 || !areOwn.includes(true) || !outlines.every(isNamed)) return named;
  const wholes = outlines.map(({ target }) =>
    orNothing(() => sourcesOf(outlineOfTarget(target.whole(), version), skipped, [], project)),
  );
  const included = wholes.map((whole) => new Set(whole?.files));
  return named.map((matches, at) => {
    const takesOthers = !areOwn[at] || !areOwn.includes(false);
    const isOwn = (file: string): boolean => included[at]?.has(file) ?? false;
    const isBook = areOwn[at] && combinedNameOf(outlines[at] as TargetOutline) !== undefined;
    if (isBook) return (matches.files.some(isOwn) && wholes[at]) || { ...matches, files: [] };
    const files = matches.files.filter(
      (file) => isOwn(file) || (takesOthers && !included.some((all) => all.has(file))),
    );
    return { ...matches, files };
  });
}

function sourcesOf(
  outline: TargetOutline,
  skipped: readonly string[],
  diagnostics: Diagnostic[],
  project: Project,
): Matches {
  const { target, patterns, inputFiles } = outline;
  const { cwd } = target.places;
  // `from` would read all kinds alike, and what is combined keeps its chapters.
  const isFixed =
    target.assignments.some(({ key }) => key === 'from') ||
    (combinedNameOf(outline) !== undefined && !target.options.book);
  const found = matchFiles(patterns, cwd, skipped, (files, markdown) =>
    documentsAmong(files, markdown, outline, project),
  );
  const matches = isFixed ? { ...found, files: found.files.filter((file) => !found.besides?.has(file)) } : found;
  // As in pandoc, a file that is named twice is read twice, and one that is missing is an error.
  for (const name of inputFiles) {
    const named = matchFiles([name], cwd, skipped);
    const beside =
      named.files.length === 0 && name.origin.folder ? matchFiles([name], name.origin.folder, skipped) : named;
    if (beside.files.length === 0) throw new UsageError('no-files', noMatch([name], cwd), name.origin);
    matches.files.push(...beside.files);
    matches.bases.push(...beside.bases);
  }
  const { ifNoFilesFound } = target.options;
  // Such a line was meant for some files, and an exclusion that misses its mark publishes them.
  const mistyped = matches.unmatched.filter((pattern) => !isNamedFile(pattern) && cureForList(pattern.text, 'lines'));
  for (const pattern of matches.files.length > 0 && ifNoFilesFound !== 'ignore' ? mistyped : [])
    diagnostics.push({
      severity: 'warning',
      code: 'no-files',
      message: noMatch([pattern], cwd),
      ...placeOf(pattern.origin),
    });
  const missed = matches.files.length === 0 ? patterns : matches.unmatched.filter(isNamedFile);
  if (missed.length > 0 && ifNoFilesFound !== 'ignore') {
    const origin = missed[0]?.origin ?? {};
    if (ifNoFilesFound === 'error') throw new UsageError('no-files', noMatch(missed, cwd), origin);
    diagnostics.push({ severity: 'warning', code: 'no-files', message: noMatch(missed, cwd), ...placeOf(origin) });
  }
  return matches;
}

function noMatch(patterns: readonly Pattern[], cwd: string): string {
  const typing = patterns.map(({ text }) => cureForList(text, 'lines').trim()).find(Boolean);
  const fixedParts = patterns.map(({ text }) => text.replace(/\/?[^/]*[*?[{].*/, ''));
  const cure =
    (typing ?? cureForCase(fixedParts, cwd).trim()) ||
    'Check the pattern and the working directory, and that the repository is checked out.';
  return withOptionName(
    patterns[0]?.origin ?? {},
    `No file matches ${patterns.map(({ text }) => `"${text}"`).join(', ')}. ${cure}`,
  );
}
