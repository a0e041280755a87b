import path from 'node:path';
import type { Host } from '../base/host.js';
import { isFile } from '../base/paths.js';
import { findOnPath } from '../base/processes/programs.js';
import type { Filter } from '../formats/pandoc-options.js';

export function isCrossref(filter: Filter): filter is { type: 'json'; path: string } {
  return filter.type === 'json' && path.win32.parse(filter.path).name === 'pandoc-crossref';
}

/** Whether pandoc would find a program: by its path, on PATH, or beside that `pandoc` binary. */
export async function isProgramThere(program: string, host: Host, pandoc?: string): Promise<boolean> {
  const files = [host.cwd, ...(pandoc ? [path.dirname(pandoc)] : [])].map((folder) => path.resolve(folder, program));
  if (files.some((file) => isFile(file) || isFile(`${file}.exe`))) return true;
  return !/[\\/]/.test(program) && (await findOnPath(program, host)).length > 0;
}
