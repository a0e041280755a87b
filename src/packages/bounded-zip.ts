import type { JSZipObject } from 'jszip';
import { messageOf, UsageError } from '../base/diagnostics/diagnostic.js';

const MB = 2 ** 20;
const MOST_ENTRIES = 100_000;
export const LARGEST_FILE = 256 * MB;
const LEADS_OUT = /(^|[/\\])\.\.([/\\]|$)|^[/\\]|^[a-z]:[/\\]|\0/i;

/** The bytes that a zip, and the zips inside it, may expand to between them. */
export interface ExpansionLimit {
  total: number;
  left: number;
}

export function expansionLimitFor(packedBytes: number): ExpansionLimit {
  const total = Math.min(Math.max(128 * MB, 200 * packedBytes), 4096 * MB);
  return { total, left: total };
}

export class UnsafeZip extends UsageError {
  constructor(problem: string, file: string) {
    super('unsafe-zip', `${problem} If you trust the zip, unpack it and compare the folder.`, { file });
  }
}

export type LazyFiles = Map<string, () => Promise<Uint8Array>>;

/** The files of a zip by name. None is expanded before it is asked for, and none reaches the disk. */
export async function openZip(bytes: Uint8Array, file: string, expansionLimit: ExpansionLimit): Promise<LazyFiles> {
  const { default: JSZip } = await import('jszip');
  const entries = Object.values((await JSZip.loadAsync(bytes)).files).filter((entry) => !entry.dir);
  if (entries.length > MOST_ENTRIES) throw new UnsafeZip(`The zip has more than ${MOST_ENTRIES} entries.`, file);
  const files: LazyFiles = new Map();
  for (const entry of entries) {
    const spelled = entry.unsafeOriginalName ?? entry.name;
    if (LEADS_OUT.test(spelled))
      throw new UnsafeZip(`The entry ${JSON.stringify(spelled)} leads out of the zip.`, file);
    let charged = false;
    files.set(entry.name.replaceAll('\\', '/'), async () => {
      const content = await expand(entry, file, charged ? { ...expansionLimit, left: LARGEST_FILE } : expansionLimit);
      charged = true;
      return content;
    });
  }
  return files;
}

/** Counts the bytes as they come, since the sizes that a zip declares can lie. */
function expand(entry: JSZipObject, file: string, expansionLimit: ExpansionLimit): Promise<Uint8Array> {
  return new Promise((resolve, reject) => {
    const name = JSON.stringify(entry.name);
    const chunks: Uint8Array[] = [];
    let size = 0;
    const stream = entry.nodeStream();
    stream.on('data', (chunk: Uint8Array) => {
      size += chunk.length;
      expansionLimit.left -= chunk.length;
      if (size <= LARGEST_FILE && expansionLimit.left >= 0) return void chunks.push(chunk);
      // A paused stream stops jszip from expanding any more.
      stream.pause();
      chunks.length = 0;
      const limit = Math.round((size > LARGEST_FILE ? LARGEST_FILE : expansionLimit.total) / MB);
      reject(new UnsafeZip(`The zip expands beyond its limit of ${limit} MB at the entry ${name}.`, file));
    });
    stream.on('error', (error: unknown) => {
      reject(new UsageError('unreadable-output', `The entry ${name} is damaged: ${messageOf(error)}.`, { file }));
    });
    stream.on('end', () => resolve(Buffer.concat(chunks)));
  });
}
