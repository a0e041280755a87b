import path from 'node:path';
import { isInside, realPath } from './paths.js';

/** What a document or a filter may read. All paths are absolute, with links resolved. */
export interface ReadPolicy {
  /** Readable, but for `.git` folders. */
  workspace: string;
  /** Files and folders that settings name. */
  allowed: string[];
}

export function mayRead(policy: ReadPolicy, file: string): boolean {
  const real = realPath(file);
  return [policy.workspace, ...policy.allowed].some(
    (root) => isInside(root, real) && !path.relative(root, real).toLowerCase().split(path.sep).includes('.git'),
  );
}

/** Whether a folder lies on the way to something readable. Its existence is then no secret, though its listing is. */
export function leadsToReadable(policy: ReadPolicy, folder: string): boolean {
  const real = realPath(folder);
  return [policy.workspace, ...policy.allowed].some((root) => isInside(real, root));
}
