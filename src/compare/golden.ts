import { existsSync, lstatSync, rmSync } from 'node:fs';
import path from 'node:path';
import { writeAtomically } from '../base/atomic-write.js';
import { type Diagnostic, UsageError } from '../base/diagnostics/diagnostic.js';
import { fileTypeOf, isFile, isInside, realPath, relativeTo, removeEmptyFolders } from '../base/paths.js';
import type { Change } from './change-report.js';
import { MEDIA } from './read/read-output.js';
import type { Side } from './sides/side.js';

const BUILT = /^(x?html?|docx|odt|epub|pptx|pdf|rtf|icml|fb2)$/;

/** Refuses an old side that `update` must not rewrite. */
export function checkGolden(cwd: string, old: string, now: string): void {
  const [golden, fresh] = [realPath(path.resolve(cwd, old)), realPath(path.resolve(cwd, now))];
  const problem = [
    isFile(golden) && 'it is a file',
    isInside(golden, realPath(cwd)) && 'it holds the working directory',
    existsSync(path.join(golden, '.git')) && 'it is a git checkout',
    (isInside(golden, fresh) || isInside(fresh, golden)) && 'it overlaps the new side',
  ].find(Boolean);
  if (!problem) return;
  const message = `\`update\` cannot rewrite the old side, since ${problem}. Name a folder that holds nothing but outputs.`;
  throw new UsageError('update-refused', message, { file: relativeTo(cwd, old) });
}

/**
 * Brings the changes into the old folder, and returns the files that it wrote or removed. An output without a
 * change keeps its bytes, so that timestamps make no commit.
 */
export async function updateGolden(
  cwd: string,
  old: Side,
  now: Side,
  changes: readonly Change[],
  diagnostics: Diagnostic[],
): Promise<string[]> {
  const folder = path.resolve(cwd, old.name);
  const written = changes.filter(({ kind }) => kind !== 'removed').map(({ document }) => document);
  const gone = changes.filter(({ kind }) => kind === 'removed').map(({ document }) => document);
  for (const document of written) refuseLinks(cwd, folder, document);
  const removed = gone.filter(removable(gone, now));
  for (const document of gone.filter((name) => !removed.includes(name))) {
    const message = 'The new side lacks this file, but it may be a source, so it was kept. Remove or move it by hand.';
    diagnostics.push({ severity: 'warning', code: 'file-kept', message, file: `${old.name}/${document}` });
  }
  for (const document of removed) {
    rmSync(path.join(folder, document));
    removeEmptyFolders(path.dirname(path.join(folder, document)), folder);
  }
  for (const document of written) {
    const content = await now.files.get(document)?.();
    if (content !== undefined) writeAtomically([[path.join(folder, document), content]]);
  }
  return [...written, ...removed].sort().map((document) => `${old.name}/${document}`);
}

/** One file of a kind that no build here writes shows that the folder is somebody's work, whose images stay too. */
function removable(gone: string[], now: Side): (document: string) => boolean {
  const newKinds = new Set([...now.files.keys()].map(fileTypeOf));
  const isOutput = (kind: string): boolean =>
    BUILT.test(kind) || MEDIA.test(kind) || kind === 'css' || newKinds.has(kind);
  if (gone.map(fileTypeOf).every(isOutput)) return () => true;
  return (document) => BUILT.test(fileTypeOf(document)) && newKinds.has(fileTypeOf(document));
}

function refuseLinks(cwd: string, folder: string, document: string): void {
  let file = folder;
  for (const step of document.split('/')) {
    file = path.join(file, step);
    const entry = lstatSync(file, { throwIfNoEntry: false });
    if (entry?.isSymbolicLink()) {
      const message = '`update` writes through no link. Remove it.';
      throw new UsageError('update-refused', message, { file: relativeTo(cwd, file) });
    }
    if (!entry?.isDirectory()) return;
  }
}
