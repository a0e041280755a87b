import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { chainFrom } from '../../base/collections.js';
import { type Diagnostic, messageOf, UsageError } from '../../base/diagnostics/diagnostic.js';
import { shortHash } from '../../base/hash.js';
import type { Environment, Host } from '../../base/host.js';
import { relativeTo, statIfAny, withSlashes } from '../../base/paths.js';
import { mayBeDocument } from '../../plan/folder-documents.js';
import { isPointer, POINTER_BYTES } from '../../sources/lfs-pointer.js';
import type { Commit } from './commit.js';
import { gitIn } from './git.js';
import { History } from './history.js';

const WHOLE = ['core.sparseCheckout', 'core.splitIndex', 'core.fsmonitor', 'submodule.recurse', 'index.sparse'].flatMap(
  (name) => ['-c', `${name}=false`],
);
/** What a pattern or a setting may find, before any build can ask for it. */
const SOURCE_OR_SETTING = /(^|\/)\.gitattributes$|\.(mdx?|qmd|ya?ml|json|toml|lua)$/i;

/** For each absolute file or folder that is costly to get, the function that gets and writes some of them. */
export type Deferred = Map<string, (files: readonly string[]) => Promise<void>>;

interface Aids {
  temporary: string;
  host: Host;
  token: string | undefined;
  diagnostics: Diagnostic[];
}

/**
 * Writes a commit's files into a folder, as a checkout would. An index of its own keeps the repository untouched,
 * which a worktree would not, and `git archive` would leave out what is marked export-ignore. What a partial clone or
 * LFS has yet to fetch is left for those who ask.
 */
export async function exportCommit({ checkout, hash }: Commit, folder: string, aids: Aids): Promise<Deferred> {
  const { temporary, host, token } = aids;
  const git = gitIn(checkout, host, token);
  const own = { GIT_INDEX_FILE: path.join(temporary, `index-${shortHash(folder)}`) };
  const run = (args: string[], env: Environment = own, input?: string): Promise<string> =>
    git([...WHOLE, ...args], { env, input }).catch((error: unknown) => {
      host.signal?.throwIfAborted();
      const message = `git could not read ${hash} in ${checkout}. Fetch it whole: ${messageOf(error)}`;
      throw new UsageError('bad-base', message);
    });
  const write = async (names: readonly string[], env: Environment): Promise<void> => {
    const args = ['checkout-index', '--force', '-z', '--stdin', `--prefix=${withSlashes(folder)}/`];
    if (names.length > 0) await run(args, { ...own, ...env }, names.map((name) => `${name}\0`).join(''));
  };
  mkdirSync(folder, { recursive: true });
  await run(['read-tree', hash]);
  const isInCheckout = sparseRule((await git(['ls-files', '-t', '-z'])).split('\0'));
  const entries = (await run(['ls-files', '--stage', '-z'])).split('\0').flatMap((entry) => {
    const [, mode, id = '', name] = /^(\d+) (\w+) \d\t(.+)$/s.exec(entry) ?? [];
    return name !== undefined && isInCheckout(name) ? [{ isModule: mode === '160000', id, name }] : [];
  });
  const listed = await run(['rev-list', '--objects', '--missing=print', '--no-walk', '--no-object-names', hash], {});
  const missing = new Set(listed.match(/(?<=^\?)\w+/gm));
  const files = entries.filter(({ isModule }) => !isModule);
  const isLate = ({ id, name }: (typeof files)[number]): boolean =>
    missing.has(id) && !SOURCE_OR_SETTING.test(name) && !mayBeDocument(name);
  await write(
    files.filter((file) => !isLate(file)).map(({ name }) => name),
    { GIT_LFS_SKIP_SMUDGE: '1' },
  );

  const fetch = async (absolute: readonly string[]): Promise<void> => {
    const names = absolute.map((file) => withSlashes(path.relative(folder, file)));
    // Where the working tree has only the pointer, so has the old side.
    const staysPointer = (name: string): boolean => holdsPointer(path.join(checkout, name));
    await write(names.filter(staysPointer), { GIT_LFS_SKIP_SMUDGE: '1' });
    await write(
      names.filter((name) => !staysPointer(name)),
      { GIT_LFS_SKIP_SMUDGE: undefined },
    );
  };
  const late = files.filter(
    (file) =>
      isLate(file) || (holdsPointer(path.join(folder, file.name)) && !holdsPointer(path.join(checkout, file.name))),
  );
  const deferred: Deferred = new Map(late.map(({ name }) => [path.join(folder, name), fetch]));
  // A submodule that is not checked out is empty on both sides.
  for (const { id, name } of entries.filter(
    (entry) => entry.isModule && existsSync(path.join(checkout, entry.name, '.git')),
  )) {
    const submodule = await pinnedCommit(path.join(checkout, name), id, aids);
    const inner = await exportCommit(submodule, path.join(folder, name), aids);
    for (const [file, fetchInner] of inner) deferred.set(file, fetchInner);
  }
  return deferred;
}

/** A submodule is as shallow as its checkout. One that cannot be fetched must not stop the review of all else. */
async function pinnedCommit(checkout: string, pinned: string, { host, token, diagnostics }: Aids): Promise<Commit> {
  const hash = await new History(gitIn(checkout, host, token)).fetched(pinned).catch((error: unknown) => {
    host.signal?.throwIfAborted();
    const message = `This submodule's old commit ${pinned.slice(0, 7)} could not be fetched, so no change in it is shown. Give this step a "token" that may read it: ${messageOf(error)}`;
    diagnostics.push({ severity: 'warning', code: 'bad-base', message, file: relativeTo(host.cwd, checkout) });
    return 'HEAD';
  });
  return { checkout, hash };
}

/** Fetches those of these files that were left, and tells whether there were any. */
export async function fetchDeferred(deferred: Deferred, wanted: Iterable<string>): Promise<boolean> {
  const withFolders = (file: string): string[] =>
    chainFrom(file, (one) => (path.dirname(one) === one ? undefined : path.dirname(one)));
  const files = [...new Set([...wanted].flatMap(withFolders))].filter((file) => deferred.has(file));
  for (const fetch of new Set(files.map((file) => deferred.get(file))))
    await fetch?.(files.filter((file) => deferred.get(file) === fetch));
  for (const file of files) deferred.delete(file);
  return files.length > 0;
}

function holdsPointer(file: string): boolean {
  const stats = statIfAny(file);
  return Boolean(stats?.isFile() && stats.size < POINTER_BYTES) && isPointer(readFileSync(file));
}

/** Whether a sparse checkout has a path. One that only the old commit has goes with the nearest folder that both have. */
function sparseRule(tagged: readonly string[]): (name: string) => boolean {
  if (!tagged.some((entry) => entry.startsWith('S '))) return () => true;
  const present = new Map<string, boolean>();
  for (const entry of tagged) {
    for (let name = entry.slice(2); name !== '.'; name = path.posix.dirname(name))
      present.set(name, present.get(name) || !entry.startsWith('S '));
  }
  const has = (name: string): boolean => present.get(name) ?? (name === '.' || has(path.posix.dirname(name)));
  return has;
}
