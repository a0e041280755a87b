import path from 'node:path';
import { remembered } from './collections.js';
import { isPageAsset } from './file-kinds.js';
import { isFile, isInside, realPath } from './paths.js';
import { isTracked } from './processes/git.js';

/** What a document or a filter may read. All paths are absolute, with links resolved. */
export interface ReadPolicy {
  /** Readable, but for `.git` folders. */
  workspace: string;
  /** Files and folders that settings name. */
  allowed: string[];
  /** Hidden names that count as plain ones. No document's policy has any. */
  plainNames?: readonly string[];
  /** Set where hidden files that git does not track are kept from documents: they hold tokens and keys. */
  hidden?: {
    /** The files and folders that the settings name. A hidden name on the way to one of these counts for nothing. */
    named: string[];
    /** What `allow-read` names, with all that is hidden below it. */
    granted: string[];
    gitEnv: Record<string, string>;
    exported?: Exported;
  };
}

/** The export of a commit, which is no checkout. Git tracks all in it, but for what the checkout has lent it. */
export interface Exported {
  copy: string;
  checkout: string;
  /** Files and folders, at their places in the copy. */
  lent: string[];
}

export function mayRead(policy: ReadPolicy, file: string): boolean {
  const real = realPath(file);
  return isWithinReach(policy, real) && !isPrivate(policy, real);
}

/** Why a file was refused, and the cure, to end a sentence. */
export function describeRefusal(policy: ReadPolicy, file: string): string {
  return isWithinReach(policy, realPath(file))
    ? 'it is hidden and git does not track it, so it may hold secrets. Commit it, or add it to "allow-read" if it is meant.'
    : 'it lies outside the workspace or in .git, or is a link that leads there. Add it to "allow-read" if it is meant.';
}

/** For a native pandoc, which may read anything else. */
export function isPrivateFile(policy: ReadPolicy, file: string): boolean {
  const real = realPath(file);
  return isWithinReach(policy, real) && isPrivate(policy, real);
}

const namesBelow = (root: string, file: string): string[] => path.relative(root, file).toLowerCase().split(path.sep);

function isWithinReach({ workspace, allowed }: ReadPolicy, real: string): boolean {
  return [workspace, ...allowed].some((root) => isInside(root, real) && !namesBelow(root, real).includes('.git'));
}

/** Asking git costs a process. */
const privateFiles = new WeakMap<ReadPolicy, Map<string, boolean>>();

function isPrivate(policy: ReadPolicy, real: string): boolean {
  const { hidden } = policy;
  if (!hidden || !real.includes(`${path.sep}.`)) return false;
  const isPlainBelow = (root: string): boolean =>
    isInside(root, real) &&
    !namesBelow(root, real).some((name) => name.startsWith('.') && !policy.plainNames?.includes(name));
  const known = remembered(privateFiles, policy, () => new Map());
  return remembered(known, real, () => {
    const isMeant =
      [policy.workspace, ...policy.allowed, ...hidden.named].some(isPlainBelow) ||
      hidden.granted.some((root) => isInside(root, real));
    const { exported } = hidden;
    if (isMeant || (exported && !exported.lent.some((entry) => isInside(entry, real)))) return false;
    const original = exported ? path.join(exported.checkout, path.relative(exported.copy, real)) : real;
    return isFile(real) && !isPageAsset(real) && !isTracked(original, hidden.gitEnv);
  });
}

/** Whether a folder lies on the way to something readable. Its existence is then no secret, though its listing is. */
export function leadsToReadable(policy: ReadPolicy, folder: string): boolean {
  const real = realPath(folder);
  return [policy.workspace, ...policy.allowed].some((root) => isInside(real, root));
}
