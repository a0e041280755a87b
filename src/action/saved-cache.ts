import path from 'node:path';
import { type Diagnostic, messageOf } from '../base/diagnostics/diagnostic.js';
import { shortHash } from '../base/hash.js';
import { relativeTo } from '../base/paths.js';
import { cacheFolderOf } from '../run/cache/cache.js';
import type { Settings } from '../settings/settings.js';

/** Does the work between restoring the build cache from the Actions cache and saving it there. */
export async function withSavedCache<T>(
  settings: Settings,
  warn: (diagnostic: Diagnostic) => void,
  work: () => Promise<T>,
): Promise<T> {
  const {
    ACTIONS_RUNTIME_TOKEN: token,
    ACTIONS_CACHE_SERVICE_V2: isNew,
    ACTIONS_RESULTS_URL,
    ACTIONS_CACHE_URL,
  } = process.env;
  if (
    !settings.options.cache ||
    settings.options.offline ||
    !token ||
    !(isNew ? ACTIONS_RESULTS_URL : ACTIONS_CACHE_URL)
  )
    return work();
  const [cache, glob] = await Promise.all([import('@actions/cache'), import('@actions/glob')]);
  const folder = cacheFolderOf(settings, process.env);
  const attempt = <Result>(verb: string, action: () => Promise<Result>): Promise<Result | undefined> =>
    action().catch((error: unknown) => {
      const message = `The build cache could not be ${verb}: ${messageOf(error)}. The build is right all the same; "cache: false" stops the attempt.`;
      warn({ severity: 'warning', code: 'cache-failure', message });
      return undefined;
    });
  const prefix = `panpress-${process.platform}-${scopeOf(settings)}-`;
  const restored = await attempt('restored', () => cache.restoreCache([folder], `${prefix}newest`, [prefix]));
  const result = await work();
  await attempt('saved', async () => {
    // An entry of the Actions cache cannot be replaced, so its key names its content.
    const content = await glob.hashFiles(path.join(folder, 'entries', '*'), folder);
    if (content && prefix + content !== restored) await cache.saveCache([folder], prefix + content);
  });
  return result;
}

/** Steps that build different things keep different caches, or each would restore the other's. */
function scopeOf({ cwd, workspace, options }: Settings): string {
  const { files, to, defaults, pandocVersion, versions, shard, artifactName, outputDir } = options;
  const step = [
    process.env.GITHUB_JOB,
    relativeTo(workspace, cwd),
    files,
    to,
    defaults,
    pandocVersion,
    versions,
    shard,
    artifactName,
    outputDir,
  ];
  return shortHash(JSON.stringify(step), 16);
}
