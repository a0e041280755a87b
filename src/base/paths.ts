import { readdirSync, realpathSync, rmdirSync, type Stats, statSync } from 'node:fs';
import path from 'node:path';
import { orNothing } from './or-nothing.js';

export function withSlashes(file: string): string {
  // The two backslashes of a Windows share stay, or it would read as a URL.
  return path.sep === '/' ? file : file.replace(/(?<!^\\?)\\/g, '/');
}

/** A path as reports and pandoc get it: relative to the folder, with `/`. */
export function relativeTo(folder: string, file: string): string {
  return withSlashes(path.relative(folder, path.resolve(folder, file))) || '.';
}

/** Whether an absolute path is the folder itself or lies below it. */
export function isInside(folder: string, file: string): boolean {
  const relative = path.relative(folder, file);
  return relative !== '..' && !relative.startsWith(`..${path.sep}`) && !path.isAbsolute(relative);
}

export function isUrl(text: string): boolean {
  // Two letters at least, so that a Windows drive is no scheme.
  return /^([a-z][a-z0-9+.-]+:)?\/\/|^data:/i.test(text);
}

export function stemOf(file: string): string {
  return path.basename(file, path.extname(file));
}

/** The extension in lower case, without its dot. */
export const fileTypeOf = (file: string): string => path.extname(file).slice(1).toLowerCase();

export const withoutExtension = (file: string): string => file.slice(0, file.length - path.extname(file).length);

/** The entry at a path, or nothing where it is missing, unreachable or a loop of links. */
export function statIfAny(file: string): Stats | undefined {
  return orNothing(() => statSync(file, { throwIfNoEntry: false }));
}

export function isFile(file: string): boolean {
  return statIfAny(file)?.isFile() ?? false;
}

export function isFolder(file: string): boolean {
  return statIfAny(file)?.isDirectory() ?? false;
}

/** The files below a folder, relative to it, sorted, with `/`. Links are not followed. */
export function filesBelow(folder: string): string[] {
  if (!isFolder(folder)) return [];
  return readdirSync(folder, { withFileTypes: true })
    .flatMap((entry) => {
      if (!entry.isDirectory()) return entry.isFile() ? [entry.name] : [];
      return filesBelow(path.join(folder, entry.name)).map((name) => `${entry.name}/${name}`);
    })
    .sort();
}

/** The deepest folder that holds all these absolute folders. */
export function commonFolder(folders: readonly string[]): string | undefined {
  let common = folders[0];
  for (const folder of folders) {
    while (common !== undefined && !isInside(common, folder)) {
      common = path.dirname(common) === common ? undefined : path.dirname(common);
    }
  }
  return common;
}

/** Where a path leads once links are followed. The part that does not exist is kept as it is. */
export function realPath(file: string): string {
  try {
    return realpathSync.native(file);
  } catch {
    const parent = path.dirname(file);
    return parent === file ? file : path.join(realPath(parent), path.basename(file));
  }
}

/** Relative inside the workspace, so that it reads the same in any checkout. */
export function portablePath(file: string, { cwd, workspace }: { cwd: string; workspace: string }): string {
  const absolute = path.resolve(cwd, file);
  return isInside(workspace, absolute) ? relativeTo(cwd, absolute) : withSlashes(absolute);
}

/** The absolute paths that a search tries, in order: every name in the first folder, then in the second. */
export function candidatePaths(names: readonly string[], folders: readonly string[], cwd: string): string[] {
  const local = folders.filter((folder) => !isUrl(folder));
  return [...new Set(local.flatMap((folder) => names.map((name) => path.resolve(cwd, folder, name))))];
}

/** Removes a folder if it is empty, and so on upwards. `top` stays. */
export function removeEmptyFolders(folder: string, top: string): void {
  try {
    for (let empty = folder; empty !== top && isInside(top, empty); empty = path.dirname(empty)) rmdirSync(empty);
  } catch {
    // It holds other files.
  }
}

/** The names in a folder. One that is missing, or that we may not list, has none. */
export function namesIn(folder: string): string[] {
  return orNothing(() => readdirSync(folder)) ?? [];
}
