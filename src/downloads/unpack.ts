import { createHash } from 'node:crypto';
import { createReadStream, createWriteStream } from 'node:fs';
import { mkdir, readFile } from 'node:fs/promises';
import path from 'node:path';
import { pipeline } from 'node:stream/promises';
import { isInside } from '../base/paths.js';

export async function hashOfFile(file: string, algorithm: string, encoding: 'hex' | 'base64'): Promise<string> {
  const hash = createHash(algorithm);
  for await (const chunk of createReadStream(file)) hash.update(chunk);
  return hash.digest(encoding);
}

/** Gives the SHA-256 of what it has saved. */
export async function saveDownload(body: NodeJS.ReadableStream, file: string): Promise<string> {
  await pipeline(body, createWriteStream(file));
  return hashOfFile(file, 'sha256', 'hex');
}

/** `strip` is the number of leading folders to leave out. */
export async function unpackTar(file: string, folder: string, strip = 0): Promise<void> {
  const { extract } = await import('tar');
  await mkdir(folder, { recursive: true });
  // In step, so that nothing is still being written when a bad entry makes us clean up.
  extract({ file, cwd: folder, strip, strict: true, preserveOwner: false, sync: true });
}

const FILE_TYPE = 0o170000;
const SYMBOLIC_LINK = 0o120000;

export async function unpackZip(file: string, folder: string): Promise<void> {
  const { default: JSZip } = await import('jszip');
  const zip = await JSZip.loadAsync(await readFile(file));
  for (const entry of Object.values(zip.files)) {
    if (entry.dir || (Number(entry.unixPermissions) & FILE_TYPE) === SYMBOLIC_LINK) continue;
    const target = path.join(folder, entry.name);
    if (!isInside(folder, target)) throw new Error(`${entry.name} leads out of the archive`);
    await mkdir(path.dirname(target), { recursive: true });
    await pipeline(entry.nodeStream(), createWriteStream(target));
  }
}
