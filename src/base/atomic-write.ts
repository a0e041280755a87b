import { randomBytes } from 'node:crypto';
import { mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';

/** The name of a file that is still being written, with the process that writes it. */
export const UNFINISHED = /^\.panpress-(\d+)-\w+\.tmp$/;

/**
 * Writes all files beside their places first, and only then renames them: a full disk changes nothing, and a kill
 * leaves each file old or new, never half.
 */
export function writeAtomically(files: Iterable<readonly [file: string, content: Uint8Array | string]>): void {
  const pending: [temporary: string, file: string][] = [];
  try {
    for (const [file, content] of files) {
      mkdirSync(path.dirname(file), { recursive: true });
      const temporary = path.join(path.dirname(file), `.panpress-${process.pid}-${randomBytes(6).toString('hex')}.tmp`);
      pending.push([temporary, file]);
      writeFileSync(temporary, content, { flag: 'wx' });
    }
    for (const [temporary, file] of pending) renameSync(temporary, file);
  } catch (error) {
    for (const [temporary] of pending) rmSync(temporary, { force: true });
    throw error;
  }
}
