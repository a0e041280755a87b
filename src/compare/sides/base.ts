import { mkdirSync, mkdtempSync, realpathSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { rmRF } from '@actions/io';
import { escapeRegExp } from '../../base/escape.js';
import type { Host } from '../../base/host.js';
import { isInside, withSlashes } from '../../base/paths.js';
import type { GivenOptions } from '../../settings/option-table.js';
import { resolveSettings, type Settings } from '../../settings/settings.js';
import { emptySideFolder } from '../output-folder.js';
import { type BuiltSide, brokenSide, buildSide } from './built.js';
import { findCommit, type PullRequest } from './commit.js';
import { exportCommit, fetchDeferred } from './git-export.js';

/** Builds a commit and the working tree. The commit's files last until the work on both is done. */
export async function withBase<T>(
  wanted: string | PullRequest,
  settings: Settings,
  host: Host,
  work: (sides: BuiltSide[]) => Promise<T>,
): Promise<T> {
  const commit = await findCommit(wanted, settings.cwd, host, settings.options.token);
  const ref = typeof wanted === 'string' ? wanted : wanted.base.ref;
  const working = await buildSide('working tree', emptySideFolder(settings, 'working tree'), settings, host);
  if (working.broken) throw working.broken;
  const temporary = realpathSync.native(mkdtempSync(path.join(tmpdir(), 'panpress-base-')));
  try {
    const copy = path.join(temporary, 'commit', path.basename(commit.checkout));
    const deferred = await exportCommit(commit, copy, temporary, host);
    const sources = [...working.askedFor].map((file) => path.join(copy, path.relative(commit.checkout, file)));
    await fetchDeferred(deferred, sources);
    for (;;) {
      const folder = emptySideFolder(settings, `base ${ref}`);
      const base = await settingsInCopy(settings, commit.checkout, copy, host).then(
        (own) => buildSide(ref, folder, own.settings, own.host),
        (error: unknown) => brokenSide(ref, folder, error),
      );
      // Settings that lack a file do not tell which.
      const needed = base.broken?.diagnostic.code === 'missing-file' ? deferred.keys() : base.askedFor;
      if (!(await fetchDeferred(deferred, needed))) return await work([base, working]);
    }
  } finally {
    await rmRF(temporary);
  }
}

/** The same inputs, with the commit's own defaults files. */
async function settingsInCopy(
  settings: Settings,
  checkout: string,
  copy: string,
  host: Host,
): Promise<{ settings: Settings; host: Host }> {
  const moved = (folder: string): string =>
    isInside(checkout, folder) ? path.join(copy, path.relative(checkout, folder)) : copy;
  const cwd = moved(settings.cwd);
  mkdirSync(cwd, { recursive: true });
  const { cacheDir, pandocVersion } = settings.options;
  const given: GivenOptions = {
    ...withPathsMoved(settings.given, checkout, copy),
    workingDirectory: cwd,
    cacheDir: cacheDir && path.resolve(settings.cwd, cacheDir),
    // The sources may all be new.
    ifNoFilesFound: 'ignore',
  };
  const inCopy = { ...host, env: { ...host.env, GITHUB_WORKSPACE: moved(settings.workspace) } };
  const own = { ...(await resolveSettings(given, inCopy)), isAllTracked: true };
  // A binary may lie in the checkout without being tracked.
  const isSameRelease = settings.given.pandocVersion || own.options.pandocVersion === pandocVersion;
  return { settings: isSameRelease ? { ...own, pandoc: settings.pandoc } : own, host: inCopy };
}

/** An absolute path into the checkout would make both sides read the working tree, and hide every change. */
function withPathsMoved(given: GivenOptions, checkout: string, copy: string): GivenOptions {
  const spellings = [checkout, withSlashes(checkout)].map(escapeRegExp);
  const start = new RegExp(`(?<![\\w.-])(${spellings.join('|')})(?![\\w.-])`, 'g');
  const move = (_: string, value: unknown): unknown =>
    typeof value === 'string' ? value.replace(start, () => withSlashes(copy)) : value;
  return JSON.parse(JSON.stringify(given), move);
}
