import { lstatSync, rmSync } from 'node:fs';
import path from 'node:path';
import { writeAtomically } from '../base/atomic-write.js';
import { Failure } from '../base/diagnostics/diagnostic.js';
import { writeFailure } from '../base/diagnostics/write-failure.js';
import { isFolder, isInside, realPath, relativeTo } from '../base/paths.js';
import type { Settings } from '../settings/settings.js';

/** What a comparison puts into the output folder. `diff` reads folders and zips without them. */
export const PAGE_NAME = 'panpress-changes.html';
export const SIDES_FOLDER = 'panpress-sides';

/** The absolute output folder. A pull request can put a link there, which must not lead our writing elsewhere. */
export function outputFolder({ cwd, workspace, options }: Settings): string {
  const folder = path.resolve(cwd, options.outputDir);
  if (isInside(workspace, folder) && !isInside(realPath(workspace), realPath(folder))) throw linkFailure(cwd, folder);
  return folder;
}

/** Makes room for a side's outputs, without those of an earlier comparison. */
export function emptySideFolder(settings: Settings, label: string): string {
  const sides = path.join(outputFolder(settings), SIDES_FOLDER);
  if (isFolder(path.dirname(sides)) && lstatSync(sides, { throwIfNoEntry: false })?.isSymbolicLink())
    throw linkFailure(settings.cwd, sides);
  const folder = path.join(sides, label.replace(/[^\p{L}\p{N}.]+/gu, '-').replace(/^[.-]+|[.-]+$/g, '') || 'base');
  if (isFolder(sides)) rmSync(folder, { recursive: true, force: true });
  return folder;
}

function linkFailure(cwd: string, folder: string): Failure {
  const message = 'A link leads from here to another folder. Remove it, or name the real folder in "output-dir".';
  return new Failure('output-conflict', message, { file: relativeTo(cwd, folder) });
}

/** Writes files, by their absolute paths, below the output folder. */
export function writeOutputs(files: readonly (readonly [string, Uint8Array | string])[], cwd: string): void {
  try {
    writeAtomically(files);
  } catch (error) {
    throw writeFailure(error, files[0]?.[0] ?? '', cwd, 'output-dir');
  }
}
