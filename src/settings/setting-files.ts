import path from 'node:path';
import type { UsageError } from '../base/diagnostics/diagnostic.js';
import { cureForList } from '../base/diagnostics/list-cure.js';
import { cureForCase } from '../base/letter-case.js';
import { candidatePaths, isFile, portablePath } from '../base/paths.js';
import { badSetting, type Origin } from './origin.js';

export interface Places {
  /** Absolute, as are the others. */
  cwd: string;
  workspace: string;
  dataDir: string;
}

export interface Search {
  /** The name, and then its other forms, such as with an extension added. */
  names: readonly string[];
  /** Folders tried after the working directory. */
  resourcePath?: readonly string[];
  subfolders?: readonly string[];
  origin: Origin;
  exists?: (file: string) => boolean;
}

/** The working directory, `resource-path`, the data directory, and then the folder of the defaults file. */
function candidatesOf({ names, resourcePath = [], subfolders = [], origin }: Search, places: Places): string[] {
  const dataFolders = [...subfolders, '.'].map((subfolder) => path.join(places.dataDir, subfolder));
  // A path typed on Windows works anywhere.
  const spellings = names.flatMap((name) => [name, name.replaceAll('\\', '/')]);
  return candidatePaths(spellings, ['.', ...resourcePath, ...dataFolders, origin.folder ?? '.'], places.cwd);
}

export function searchFor(search: Search, places: Places): string | undefined {
  return candidatesOf(search, places).find(search.exists ?? isFile);
}

export function notFound(what: string, search: Search, places: Places): UsageError {
  const tried = candidatesOf(search, places).map((file) => portablePath(file, places));
  // Only `to`, `defaults` and `plugins` name files in a list that we split.
  const isListed = ['to', 'defaults', 'plugins'].includes(search.origin.option ?? '');
  const typing = isListed ? cureForList(search.names[0] ?? '', 'commas') : '';
  const message = `Cannot find ${what} "${search.names[0]}".${typing || cureForCase(candidatesOf(search, places), places.cwd)} Correct the path, or put it in one of these places: ${tried.join(', ')}`;
  return badSetting('missing-file', message, search.origin);
}
