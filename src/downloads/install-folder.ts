import { mkdir, mkdtemp, readdir, rename } from 'node:fs/promises';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { rmRF } from '@actions/io';
import { statIfAny } from '../base/paths.js';

export interface Installation {
  folder: string;
  /** Makes the content in `staged`. `scratch` is for downloads, and is removed. */
  fill(staged: string, scratch: string): Promise<void>;
  /** Whether what is in `folder` now can be used. */
  isWhole(): boolean | Promise<boolean>;
}

const STAGING = '.staging-';
const DAY_MS = 24 * 60 * 60 * 1000;
const lastInLine = new Map<string, Promise<unknown>>();

/**
 * Makes a folder appear whole or not at all. Processes need no lock: each fills a folder of its own, and the first
 * to rename it wins. Within a process, callers take turns, so that nothing is fetched twice.
 */
export function installFolder(installation: Installation): Promise<void> {
  const previous = lastInLine.get(installation.folder) ?? Promise.resolve();
  const turn = previous.then(async () => ((await installation.isWhole()) ? undefined : stageAndPublish(installation)));
  lastInLine.set(installation.folder, Promise.allSettled([turn]));
  return turn;
}

async function stageAndPublish(installation: Installation): Promise<void> {
  const parent = path.dirname(installation.folder);
  await mkdir(parent, { recursive: true });
  await removeAbandoned(parent);
  const scratch = await mkdtemp(path.join(parent, STAGING));
  try {
    const staged = path.join(scratch, 'content');
    await mkdir(staged);
    await installation.fill(staged, scratch);
    await publish(staged, scratch, installation);
  } finally {
    await rmRF(scratch);
  }
}

async function publish(staged: string, scratch: string, { folder, isWhole }: Installation): Promise<void> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await rename(staged, folder);
    } catch (error) {
      const taken = statIfAny(folder) !== undefined;
      if (taken && (await isWhole())) return;
      if (attempt === 8) throw error;
      // A damaged entry gives way. If that fails, the next rename says why.
      if (taken) await rename(folder, path.join(scratch, `damaged-${attempt}`)).catch(() => undefined);
      // On Windows, a virus scanner holds new programs for a moment.
      await sleep(200 * (attempt - 1));
    }
  }
}

/** Removes what killed runs left behind. */
async function removeAbandoned(parent: string): Promise<void> {
  const folders = (await readdir(parent)).filter((name) => name.startsWith(STAGING));
  const old = folders
    .map((name) => path.join(parent, name))
    .filter((folder) => Date.now() - (statIfAny(folder)?.mtimeMs ?? 0) > DAY_MS);
  await Promise.allSettled(old.map(rmRF));
}
