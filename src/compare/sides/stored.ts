import { readdirSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { type Diagnostic, Failure, messageOf, UsageError } from '../../base/diagnostics/diagnostic.js';
import { fileTypeOf, isFile, isFolder, relativeTo, statIfAny } from '../../base/paths.js';
import { expansionLimitFor, type LazyFiles, openZip } from '../../packages/bounded-zip.js';
import { PAGE_NAME, SIDES_FOLDER } from '../output-folder.js';
import type { Side } from './side.js';

/** What git, a file manager or panpress itself leaves among outputs. */
const NO_OUTPUT = /^(\.git(keep|ignore|attributes)?|\.DS_Store|Thumbs\.db|__MACOSX|\.panpress.*|.*\.redline\.docx)$/;
const LARGEST_ZIP = 2 ** 31 - 1;

function isOutput(name: string): boolean {
  return name.split('/').every((step) => step !== PAGE_NAME && step !== SIDES_FOLDER && !NO_OUTPUT.test(step));
}

/** Two files of one format, as sides of one document each. Nothing, where they are folders or artifacts. */
export function documentSides(cwd: string, old: string, now: string): [Side, Side] | undefined {
  const extension = fileTypeOf(now);
  const areDocuments = [old, now].every((file) => isFile(path.resolve(cwd, file)) && fileTypeOf(file) === extension);
  if (!areDocuments || extension === 'zip' || extension === '') return undefined;
  const sideOf = (file: string): Side => ({
    name: relativeTo(cwd, file),
    files: new Map([[path.basename(now), () => readFile(path.resolve(cwd, file))]]),
  });
  return [sideOf(old), sideOf(now)];
}

/**
 * The outputs in a folder or a zip.
 * @param skipped Absolute paths of files and folders that are not compared.
 */
export async function storedSide(
  cwd: string,
  given: string,
  skipped: string[],
  diagnostics: Diagnostic[],
): Promise<Side> {
  const place = path.resolve(cwd, given);
  const name = relativeTo(cwd, given);
  if (isFolder(place)) {
    const onLink = (link: string): void => {
      const message = 'This is no ordinary file, and links are not followed. It was left out of the comparison.';
      diagnostics.push({ severity: 'warning', code: 'link-not-compared', message, file: relativeTo(cwd, link) });
    };
    const names = filesIn(place, skipped, onLink);
    return { name, files: new Map(names.map((file) => [relativeTo(place, file), () => readFile(file)])) };
  }
  const entry = statIfAny(place);
  if (!entry?.isFile()) throw new UsageError('nothing-to-compare', 'There is no such folder or zip.', { file: name });
  if (entry.size > LARGEST_ZIP)
    throw new UsageError('unsafe-zip', 'The zip is over 2 GB. Unpack it and compare the folder.', { file: name });
  const expansionLimit = expansionLimitFor(entry.size);
  const files: LazyFiles = await openZip(await readFile(place), name, expansionLimit).catch((error: unknown) => {
    if (error instanceof Failure) throw error;
    const message = `This is neither a folder nor a zip that can be read (${messageOf(error).replace(/ ?[:?].*/s, '')}). Name two folders, two zips, or two documents of one format.`;
    throw new UsageError('nothing-to-compare', message, { file: name });
  });
  return { name, expansionLimit, files: new Map([...files].filter(([file]) => isOutput(file))) };
}

function filesIn(folder: string, skipped: string[], onLink: (link: string) => void): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const file = path.join(folder, entry.name);
    if (!isOutput(entry.name) || skipped.includes(file)) return [];
    if (entry.isDirectory()) return filesIn(file, skipped, onLink);
    if (!entry.isFile()) onLink(file);
    return entry.isFile() ? [file] : [];
  });
}
