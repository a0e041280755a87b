import { type Dirent, readdirSync } from 'node:fs';
import path from 'node:path';
import { braceExpand, GLOBSTAR, Minimatch, type ParseReturnFiltered } from 'minimatch';
import { groupBy } from '../base/collections.js';
import { isFile, isFolder, isInside, isUrl, statIfAny, withoutExtension, withSlashes } from '../base/paths.js';
import { badSetting, type Origin } from '../settings/origin.js';

export interface Pattern {
  text: string;
  origin: Origin;
}

export interface Matches {
  /** Absolute, but for URLs. */
  files: string[];
  /** The folder that each pattern's fixed part names. */
  bases: string[];
  /** The patterns that matched nothing. */
  unmatched: Pattern[];
  /** Where a project's pages were found, the files that the patterns match. */
  former?: string[];
  /** The documents of other kinds that a folder has beside files that would be built without them. */
  besides?: ReadonlySet<string>;
}

const MOST_ALTERNATIVES = 10_000;
const naturalOrder = new Intl.Collator('en', { numeric: true });

/** Chooses the documents of other kinds among all files of a folder. `usual` is what the patterns match without them. */
type OtherDocuments = (files: string[], usual: string[]) => string[];

/** Matches patterns in order; `!` takes away from what came before. Wildcards never enter the `skipped` folders. */
export function matchFiles(
  patterns: readonly Pattern[],
  cwd: string,
  skipped: readonly string[],
  othersAmong?: OtherDocuments,
): Matches {
  const matches: Matches = { files: [], bases: [], unmatched: [] };
  const files = new Set<string>();
  let usual: Set<string> | undefined;
  for (const pattern of patterns) {
    if (isUrl(pattern.text)) {
      files.add(pattern.text);
      continue;
    }
    const negates = pattern.text.startsWith('!') && !isFile(existingSpelling(path.resolve(cwd, pattern.text)));
    const found = alternativesOf(pattern.text.slice(negates ? 1 : 0), pattern.origin, cwd).flatMap(
      ({ base, parts }) => {
        if (negates && parts.length === 0) return [...files].filter((file) => isInside(base, file));
        // A folder by itself stands for the documents below it.
        const isWhole = parts.length === 0 && isFolder(base);
        if (!negates) matches.bases.push(parts.length === 0 && !isWhole ? path.dirname(base) : base);
        const own = isWhole
          ? onePerName(['md', 'mdx', 'qmd'].flatMap((end) => walk(base, partsOf(`**/*.${end}`), skipped)))
          : walk(base, parts, skipped);
        if (!isWhole || !othersAmong) return own;
        usual ??= new Set(matchFiles(patterns, cwd, skipped).files);
        return [...own, ...othersAmong(walk(base, partsOf('**'), skipped), [...new Set([...own, ...usual])])];
      },
    );
    // An exclusion may well have nothing to exclude, but not one that is several patterns on a line.
    const isRunTogether = /\s!/.test(pattern.text);
    if (found.length === 0 && (!negates || isRunTogether)) matches.unmatched.push(pattern);
    for (const file of found.sort(comparePaths)) negates ? files.delete(file) : files.add(file);
  }
  const besides = new Set([...files].filter((file) => usual?.size && !usual.has(file)));
  return { ...matches, files: [...files], besides };
}

/** Of `a.md` and `a.qmd`, which would have one output, the first. */
export function onePerName(files: readonly string[]): string[] {
  const byName = groupBy(files, withoutExtension);
  return [...byName.values()].flatMap(([first = '', ...others]) => [
    first,
    ...others.filter((one) => /\.md$/i.test(one)),
  ]);
}

function comparePaths(a: string, b: string): number {
  // Sorting without the extension puts `2.md` before `2.1.md`, and a page before the folder of its name.
  const key = (file: string): string[] => withSlashes(withoutExtension(file)).split('/');
  const [left, right] = [key(a), key(b)];
  const at = left.findIndex((segment, index) => segment !== right[index]);
  const order = at < 0 ? left.length - right.length : naturalOrder.compare(left[at] ?? '', right[at] ?? '');
  return order || (a < b ? -1 : 1);
}

/** Splits a pattern into the path that it starts with and the wildcards that follow, once for each choice in braces. */
function alternativesOf(text: string, origin: Origin, cwd: string): { base: string; parts: ParseReturnFiltered[] }[] {
  const named = [text, text.replaceAll('\\', '/')]
    .map((name) => existingSpelling(path.resolve(cwd, name)))
    .find(isFile);
  if (named) return [{ base: named, parts: [] }];
  // A backslash is a Windows separator, never an escape: `[[]` matches a bracket.
  const choices = braceExpand(text.replaceAll('\\', '/'), { braceExpandMax: MOST_ALTERNATIVES + 1 });
  if (choices.length > MOST_ALTERNATIVES) {
    const message = `The braces of "${text.slice(0, 80)}" make more than ${MOST_ALTERNATIVES} patterns. Use a wildcard instead.`;
    throw badSetting('bad-pattern', message, origin);
  }
  return choices.flatMap(withWholeGlobstars).map((choice) => {
    const segments = choice.split('/');
    const pathTo = (count: number): string =>
      existingSpelling(path.resolve(cwd, `${segments.slice(0, count).join('/')}${count > 0 ? '/' : ''}`));
    // A name that exists as it is typed, such as `[draft]`, is no pattern.
    const isFixed = (segment: string, index: number): boolean =>
      !/[*?[]/.test(segment) || isFolder(pathTo(index + 1)) || isFile(pathTo(index + 1));
    const wild = segments.findIndex((segment, index) => !isFixed(segment, index));
    return wild < 0
      ? { base: pathTo(segments.length), parts: [] }
      : { base: pathTo(wild), parts: partsOf(segments.slice(wild).join('/')) };
  });
}

/** In a workflow's `paths:`, `docs/**.md` reaches into subfolders. To minimatch, only `**` by itself does. */
function withWholeGlobstars(pattern: string): string[] {
  const [, start, before = '', after = '', end = ''] =
    /^(.*?)(?<![^/])([^/*]*)\*\*(?!\*)(?:(?<=[^/]\*\*)|(?=[^/]))([^/]*)(.*)$/s.exec(pattern) ?? [];
  if (start === undefined) return [pattern];
  const within = `${start}${before}*${after}${end}`;
  const across = `${start}${before && `${before}*/`}**/*${after}${end}`;
  return [...(before ? [within] : []), across].flatMap(withWholeGlobstars);
}

function partsOf(pattern: string): ParseReturnFiltered[] {
  // `*.md` also matches `README.MD`, on every system.
  const anyCase = pattern.replace(/(?<=\*[^/]*\.)[a-z0-9]+$/i, (extension) =>
    extension.replace(/[a-z]/gi, (letter) => `[${letter.toLowerCase()}${letter.toUpperCase()}]`),
  );
  const options = { nobrace: true, nonegate: true, nocomment: true, noext: true, platform: 'linux' } as const;
  return new Minimatch(anyCase.normalize(), options).set[0] ?? [];
}

function walk(at: string, [part, ...rest]: readonly ParseReturnFiltered[], skipped: readonly string[]): string[] {
  if (part === undefined) return isFile(at) ? [at] : [];
  if (typeof part === 'string') return walk(existingSpelling(path.join(at, part)), rest, skipped);
  const entries = entriesOf(at).filter(({ name }) => name !== 'node_modules' && !skipped.includes(path.join(at, name)));
  if (part !== GLOBSTAR) {
    return entries
      .filter(({ name }) => part.test(name.normalize()))
      .flatMap(({ name }) => walk(path.join(at, name), rest, skipped));
  }
  // `**` follows no link to a folder, so a loop of links ends here.
  const folders = entries.filter((entry) => entry.isDirectory() && !entry.name.startsWith('.'));
  return [
    ...walk(at, rest.length > 0 ? rest : partsOf('*'), skipped),
    ...folders.flatMap(({ name }) => walk(path.join(at, name), [part, ...rest], skipped)),
  ];
}

/**
 * An absolute path as the disk spells it. An accented letter has two encodings: macOS has saved names with the one,
 * and keyboards type the other.
 */
function existingSpelling(file: string): string {
  if (/^\p{ASCII}*$/u.test(file) || path.dirname(file) === file || statIfAny(file)) return file;
  const folder = existingSpelling(path.dirname(file));
  const typed = path.basename(file);
  const entry = entriesOf(folder).find(({ name }) => name.normalize() === typed.normalize());
  return path.join(folder, entry?.name ?? typed);
}

function entriesOf(folder: string): Dirent[] {
  return isFolder(folder) ? readdirSync(folder, { withFileTypes: true }) : [];
}
