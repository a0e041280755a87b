import { randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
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
      const temporary = path.join(path.dirname(file), `.panpress-${process.pid}-${randomUUID().slice(-12)}.tmp`);
      pending.push([temporary, file]);
      writeFileSync(temporary, content, { flag: 'wx' });
    }
    for (const [temporary, file] of pending) renameWhenFree(temporary, file);
  } catch (error) {
    for (const [temporary] of pending) if (existsSync(temporary)) rmSync(temporary, { force: true });
    throw error;
  }
}

/** About three seconds in all: a virus scanner or a preview lets go by then, and Word does not. */
const WAITS_MS = [20, 80, 200, 400, 800, 1500];

/** Windows refuses to replace a file that another program has open, in any of three words. */
export function isHeldOpen(error: unknown, platform = process.platform): boolean {
  const { code = '', syscall } = error as NodeJS.ErrnoException;
  return syscall === 'rename' && (code === 'EBUSY' || (platform === 'win32' && ['EPERM', 'EACCES'].includes(code)));
}

function renameWhenFree(temporary: string, file: string, waits: readonly number[] = WAITS_MS): void {
  try {
    renameSync(temporary, file);
  } catch (error) {
    if (waits.length === 0 || !isHeldOpen(error)) throw error;
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, waits[0]);
    renameWhenFree(temporary, file, waits.slice(1));
  }
}
