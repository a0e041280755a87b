// What has been learned of a pandoc binary is kept in the user's cache folder, under the binary's content.

import { readFileSync } from 'node:fs';
import path from 'node:path';
import { writeAtomically } from '../../base/atomic-write.js';
import { userCacheFolder } from '../../base/cache-folder.js';
import { shortHash } from '../../base/hash.js';
import type { Environment } from '../../base/host.js';
import { orNothing } from '../../base/or-nothing.js';
import { isFile, statIfAny } from '../../base/paths.js';
import { hashOfFile } from '../../downloads/unpack.js';

export const factsFolder = (env: Environment): string => path.join(userCacheFolder(env), 'self-check');

/** An answer of nothing is not kept. */
export async function learnOnce(
  folder: string,
  key: unknown[],
  learn: () => Promise<string | undefined>,
): Promise<string | undefined> {
  const file = path.join(folder, shortHash(JSON.stringify(key), 32));
  if (isFile(file)) return readFileSync(file, 'utf8');
  const answer = await learn();
  // Where the folder cannot be written, each run learns it anew.
  if (answer !== undefined) orNothing(() => writeAtomically([[file, answer]]));
  return answer;
}

/** Reading 200 MB takes longer than a small build. */
export async function hashOfBinary(folder: string, binary: string): Promise<string> {
  const { size, mtimeMs, ctimeMs } = statIfAny(binary) ?? {};
  return String(await learnOnce(folder, [binary, size, mtimeMs, ctimeMs], () => hashOfFile(binary, 'sha256', 'hex')));
}
