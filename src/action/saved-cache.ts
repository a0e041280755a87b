import { mkdirSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { mkdirP, rmRF } from '@actions/io';
import { type Diagnostic, messageOf } from '../base/diagnostics/diagnostic.js';
import { shortHash } from '../base/hash.js';
import { orNothing } from '../base/or-nothing.js';
import { namesIn, relativeTo, statIfAny } from '../base/paths.js';
import { cacheFolderOf } from '../run/cache/cache.js';
import { Store } from '../run/cache/store.js';
import type { Settings } from '../settings/settings.js';

const LONGEST_TURN_MS = 60_000;

function usesActionsCache({ options }: Settings): boolean {
  const {
    ACTIONS_RUNTIME_TOKEN: token,
    ACTIONS_CACHE_SERVICE_V2: isNew,
    ACTIONS_RESULTS_URL,
    ACTIONS_CACHE_URL,
  } = process.env;
  return options.cache && !options.offline && Boolean(token && (isNew ? ACTIONS_RESULTS_URL : ACTIONS_CACHE_URL));
}

/** Keeps a download in an entry of its own, so that a run fetches it only when a document needs it. */
export async function withKeptDownload(
  settings: Settings | undefined,
  name: string,
  use: (folder?: string) => Promise<void>,
): Promise<void> {
  if (!settings || !usesActionsCache(settings)) return use();
  const cache = await import('@actions/cache');
  const key = `panpress-download-${name}`;
  const folder = path.join(process.env.RUNNER_TEMP ?? tmpdir(), key);
  // The build cache tells of any trouble with the service, and a download can be had again.
  const isKept = await cache.restoreCache([folder], key).catch(() => undefined);
  try {
    await mkdirP(folder);
    await use(folder);
    if (!isKept) await cache.saveCache([folder], key).catch(() => undefined);
  } finally {
    await rmRF(folder);
  }
}

/** Does the work between restoring the build cache from the Actions cache and saving it there. */
export async function withSavedCache<T>(
  settings: Settings,
  warn: (diagnostic: Diagnostic) => void,
  work: () => Promise<T>,
  isComparing = false,
): Promise<T> {
  if (!usesActionsCache(settings)) return work();
  const [cache, glob] = await Promise.all([import('@actions/cache'), import('@actions/glob')]);
  const store = new Store(cacheFolderOf(settings, process.env));
  // The store serves every repository on this machine. Only what this step uses passes through here, in or out. The path
  // is part of an entry's version, so all steps of a repository have the same.
  const transfer = path.join(store.folder, 'transfer', shortHash(process.env.GITHUB_REPOSITORY ?? ''));
  const attempt = <Result>(verb: string, action: () => Promise<Result>): Promise<Result | undefined> =>
    aloneIn(transfer, action).catch((error: unknown) => {
      const message = `The build cache could not be ${verb}: ${messageOf(error)}. The build is right all the same; "cache: false" stops the attempt.`;
      warn({ severity: 'warning', code: 'cache-failure', message });
      return undefined;
    });
  const prefixes = prefixesOf(settings);
  const [prefix = ''] = prefixes;
  // What gets published takes nothing from another workflow, which may have built a stranger's branch.
  const isReview = isComparing || /^(pull_request|merge_group)/.test(process.env.GITHUB_EVENT_NAME ?? '');
  const restored = await attempt('restored', async () => {
    let key: string | undefined;
    // One by one, since GitHub would take the loosest match on this branch before the closest on main.
    for (const start of isReview ? prefixes : [prefix])
      key ??= await cache.restoreCache([transfer], `${start}newest`, [start]);
    store.takeFrom(transfer);
    return key;
  });
  const used = store.trackUse();
  const result = await work();
  await attempt('saved', async () => {
    store.copyTo(transfer, used);
    // An entry of the Actions cache cannot be replaced, so its key names its content.
    const content = await glob.hashFiles(path.join(transfer, 'entries', '*'), transfer);
    if (content && prefix + content !== restored) await cache.saveCache([transfer], prefix + content);
  });
  return result;
}

/** Works in a folder that is empty before and gone after. Runners on one machine take turns, but not for ever. */
async function aloneIn<Result>(folder: string, work: () => Promise<Result>): Promise<Result> {
  await mkdirP(path.dirname(folder));
  const isTaken = (): boolean => !orNothing(() => mkdirSync(folder) ?? true);
  const isFresh = (): boolean => Date.now() - (statIfAny(folder)?.mtimeMs ?? 0) < LONGEST_TURN_MS;
  while (isTaken() && isFresh()) await setTimeout(200);
  try {
    for (const name of namesIn(folder)) await rmRF(path.join(folder, name));
    return await work();
  } finally {
    await rmRF(folder);
  }
}

/** How the keys start of this step's entries, of those of steps that build the same, and of all from this folder. */
function prefixesOf({ cwd, workspace, options }: Settings): string[] {
  const { files, to, defaults, combine, site, pandocVersion, versions, shard, artifactName, outputDir } = options;
  const { GITHUB_REPOSITORY, GITHUB_WORKFLOW, GITHUB_JOB, GITHUB_ACTION } = process.env;
  const parts = [
    [GITHUB_REPOSITORY, relativeTo(workspace, cwd)],
    [files, to, defaults, combine, site, pandocVersion, versions, shard, outputDir],
    [GITHUB_WORKFLOW, GITHUB_JOB, GITHUB_ACTION, artifactName],
  ].map((part) => `${shortHash(JSON.stringify(part), 12)}-`);
  return [3, 2, 1].map((count) => `panpress-${process.platform}-${parts.slice(0, count).join('')}`);
}
