import { lstatSync, readFileSync, rmSync } from 'node:fs';
import { writeAtomically } from '../base/atomic-write.js';
import { UsageError } from '../base/diagnostics/diagnostic.js';
import { writeFailure } from '../base/diagnostics/write-failure.js';
import { isFile, isInside, realPath, relativeTo } from '../base/paths.js';
import type { Settings } from '../settings/settings.js';

/** Writes files by their absolute paths, and removes those without content. Tells the ones that changed. */
export function storeFiles({ cwd, workspace }: Settings, files: ReadonlyMap<string, Uint8Array | undefined>): string[] {
  const changed = [...files].filter(
    ([file, content]) => !(content && isFile(file) && readFileSync(file).equals(content)),
  );
  for (const [file] of changed) {
    const leadsOut = isInside(workspace, file) && !isInside(realPath(workspace), realPath(file));
    if (leadsOut || lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink())
      throw new UsageError('update-refused', '`update` writes through no link. Remove it.', {
        file: relativeTo(cwd, file),
      });
  }
  try {
    writeAtomically(changed.flatMap(([file, content]) => (content ? [[file, content] as const] : [])));
    for (const [file, content] of changed) if (!content) rmSync(file);
  } catch (error) {
    throw writeFailure(error, changed[0]?.[0] ?? '', cwd, 'expected');
  }
  return changed.map(([file]) => relativeTo(cwd, file));
}
