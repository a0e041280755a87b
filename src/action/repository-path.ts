import { readFileSync } from 'node:fs';
import path from 'node:path';
import { escapeRegExp } from '../base/escape.js';
import { isFile, isInside, relativeTo } from '../base/paths.js';

/**
 * The path by which GitHub knows a file, and places an annotation. With `path:`, actions/checkout puts the repository
 * below the workspace, where other repositories may lie too.
 */
export function repositoryPathOf(file: string, workspace: string, repository = process.env.GITHUB_REPOSITORY): string {
  if (!isInside(workspace, file)) return file;
  const steps = relativeTo(workspace, path.dirname(file)).split('/');
  const folders = [workspace, ...steps.map((_, index) => path.join(workspace, ...steps.slice(0, index + 1)))];
  // A submodule's `.git` is a file, and its files go by their path in the repository around it.
  const checkouts = folders.filter((folder) => isFile(path.join(folder, '.git', 'config')));
  const ownAddress = new RegExp(`[/:]${escapeRegExp(repository ?? '')}(\\.git)?/?$`, 'i');
  const isOwn = (folder: string): boolean => remotesOf(folder).some((url) => ownAddress.test(url));
  const top = checkouts.find(isOwn) ?? checkouts.slice(0, 1).find((folder) => remotesOf(folder).length === 0);
  return relativeTo(top ?? workspace, file);
}

function remotesOf(checkout: string): string[] {
  const config = readFileSync(path.join(checkout, '.git', 'config'), 'utf8');
  return [...config.matchAll(/^\s*url\s*=\s*(\S+)/gm)].map(([, url = '']) => url);
}
