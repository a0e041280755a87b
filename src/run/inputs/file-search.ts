import path from 'node:path';
import { toList } from '../../base/json.js';
import { candidatePaths, isInside, isUrl, portablePath, realPath } from '../../base/paths.js';
import { isFixOn } from '../../plan/job-traits.js';
import { type Address, interpretationsOf } from '../../sources/address.js';
import type { Draft } from '../draft.js';

type Stop = 'beside' | 'resource-path' | 'working-directory' | 'template';

/** Where each kind of file that a job names is sought, nearest first. `beside` is the folder of the file that names it. */
const SEARCH_ORDERS = {
  /** An image, a link or a bibliography. */
  address: ['beside', 'resource-path', 'working-directory'],
  /** `rebase_relative_paths` has put the source's folder in front already. */
  'rebased-address': ['resource-path', 'working-directory', 'beside'],
  'address-in-settings': ['working-directory', 'resource-path'],
  /** What pandoc's own readers and writers open. */
  resource: ['working-directory', 'resource-path', 'beside'],
  'relative-include': ['beside'],
  typst: ['beside', 'resource-path', 'working-directory', 'template'],
} as const satisfies Record<string, readonly Stop[]>;

/** The absolute paths that these spellings of a name may mean. `authors` are the files that may have named it. */
export function candidatesFor(
  { job, cwd, workspace, resourcePath }: Draft,
  kind: keyof typeof SEARCH_ORDERS,
  names: readonly string[],
  authors: readonly string[],
): string[] {
  // A site's `/logo.png` begins at the top of the site, and hardly ever at that of the machine.
  if (kind.includes('address') && names.every((name) => name.startsWith('/'))) {
    const tops = [workspace, path.resolve(cwd, job.root), ''];
    return [...new Set(tops.flatMap((top) => names.map((name) => path.join(top, name))))];
  }
  const folders: Record<Stop, string[]> = {
    beside: authors.map(path.dirname),
    'resource-path': resourcePath,
    'working-directory': ['.'],
    template: toList(job.pandoc.template).map(path.dirname),
  };
  const inOrder = SEARCH_ORDERS[kind].flatMap((stop) => folders[stop]);
  return candidatePaths(names, inOrder, cwd);
}

/** The places that the path of an address may mean. Without an author, it comes from the settings. */
export function placesOf(draft: Draft, name: string, author: string | undefined): string[] {
  if (author === undefined || isUrl(author)) return candidatesFor(draft, 'address-in-settings', [name], []);
  const isRebased = draft.job.pandoc.from?.includes('+rebase_relative_paths');
  return candidatesFor(draft, isRebased ? 'rebased-address' : 'address', [name], [author]);
}

/** From a file's own folder up to the workspace. */
export function foldersAbove(draft: Draft, file: string): string[] {
  const folders = [path.dirname(draft.absolute(file))];
  for (let folder = folders[0] as string; folder !== draft.workspace && isInside(draft.workspace, folder); ) {
    folder = path.dirname(folder);
    folders.push(folder);
  }
  return folders;
}

/** Site generators serve `/logo.png` from a folder of its own. */
function staticPlacesOf(draft: Draft, name: string, author: string | undefined): string[] {
  if (!name.startsWith('/') || author === undefined || isUrl(author)) return [];
  const tops = foldersAbove(draft, author).filter((folder) => isInside(draft.workspace, folder));
  return tops.flatMap((top) => ['public', 'static', 'website/static'].map((folder) => path.join(top, folder, name)));
}

/** Where an address leads that is not beside its source: on the generator's site, or beside the file that a linked page is. */
export function furtherPlacesOf(draft: Draft, name: string, author: string | undefined): string[] {
  if (author === undefined || isUrl(author) || !isFixOn(draft.job, 'projects')) return [];
  const [own, real] = [draft.absolute(author), realPath(draft.absolute(author))];
  const isLink = path.dirname(real) !== realPath(path.dirname(own)) && !name.startsWith('/');
  const original = isLink
    ? [path.resolve(draft.workspace, path.relative(realPath(draft.workspace), path.dirname(real)), name)]
    : [];
  // Docusaurus and Astro have a name for the top of the project.
  const [, aliased] = /^(?:@site|~|@)\/(.*)$/s.exec(name) ?? [];
  const tops = aliased
    ? foldersAbove(draft, author).flatMap((top) => ['', 'src', 'website'].map((one) => path.join(top, one, aliased)))
    : [];
  return [...original, ...tops, ...(draft.ask('places', author, name) ?? []).map((file) => draft.absolute(file))];
}

export interface FoundFile extends Address {
  /** Absolute. */
  file: string;
}

export function findFile(
  draft: Draft,
  url: string,
  author: string | undefined,
  impliedExtensions: readonly string[] = [],
  isThere = (file: string): boolean => draft.exists(file),
): FoundFile | undefined {
  const nearPlacesOf: typeof furtherPlacesOf = (...asked) => [...placesOf(...asked), ...staticPlacesOf(...asked)];
  for (const search of [nearPlacesOf, furtherPlacesOf]) {
    for (const address of interpretationsOf(url)) {
      const extensions = path.extname(address.path) ? [''] : ['', ...impliedExtensions];
      const file = search(draft, address.path, author)
        .flatMap((place) => extensions.map((extension) => place + extension))
        .find(isThere);
      if (file) return { ...address, file };
    }
  }
  return undefined;
}

/** "Correct the path, or …", with the places where the file was sought. */
export function cureForMissing(draft: Draft, url: string, author: string | undefined): string {
  const [{ path: name }] = interpretationsOf(url);
  const places = placesOf(draft, name, author).map((place) => portablePath(place, draft));
  const inWorkspace = places.filter((place) => !path.isAbsolute(place));
  return `Correct the path${inWorkspace.length > 0 ? `, or put the file at ${inWorkspace.join(' or ')}` : ''}.`;
}

/** We hand pandoc paths from the working directory, where it does not look once `resource-path` is set. */
export function searchWorkingDirectoryFirst({ options }: Draft): void {
  const folders = options['resource-path'];
  if (folders) options['resource-path'] = [...new Set(['.', ...folders])];
}
