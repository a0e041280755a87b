// No commit has what an earlier step generated, downloaded or checked out, and the old side needs it as the new one does.

import { constants, cpSync, lstatSync } from 'node:fs';
import path from 'node:path';
import { orNothing } from '../../base/or-nothing.js';
import { isInside, namesIn } from '../../base/paths.js';
import type { Git } from './git.js';

/** A folder beyond these, such as `node_modules`, is copied only if a build asks for something in it. */
const MOST_FILES = 1000;
const MOST_BYTES = 50e6;

/**
 * The absolute files and folders that are no part of the change. Where somebody may be editing, a new file is part of it,
 * and only what git ignores, or is a repository of its own, is not.
 */
export async function untrackedIn(checkout: string, git: Git, mayBeEdits: boolean): Promise<string[]> {
  const list = async (...flags: string[]): Promise<string[]> =>
    (await git(['ls-files', '-z', '--others', ...flags])).split('\0').filter(Boolean);
  const repositories = async (): Promise<string[]> =>
    (await list('--exclude-standard')).filter((name) => name.endsWith('/'));
  const names = mayBeEdits
    ? [...(await list('--ignored', '--exclude-standard', '--directory')), ...(await repositories())]
    : await list('--directory');
  return names.map((name) => path.resolve(checkout, name));
}

export function isSmall(entry: string): boolean {
  const entries = [entry];
  let bytes = 0;
  for (const file of entries) {
    const stats = lstatSync(file, { throwIfNoEntry: false });
    bytes += stats?.size ?? 0;
    if (stats?.isDirectory())
      for (const name of namesIn(file)) if (name !== '.git') entries.push(path.join(file, name));
    if (entries.length > MOST_FILES || bytes > MOST_BYTES) return false;
  }
  return true;
}

/** Copies an entry to its place in the export. What the commit has there stays. */
export function lend(entry: string, place: string, leftOut: string): void {
  const filter = (file: string): boolean => path.basename(file) !== '.git' && !isInside(leftOut, file);
  // A socket cannot be copied. A document that lacks a file says so itself.
  orNothing(() =>
    cpSync(entry, place, {
      recursive: true,
      force: false,
      verbatimSymlinks: true,
      mode: constants.COPYFILE_FICLONE,
      filter,
    }),
  );
}
