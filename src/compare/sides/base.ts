import { existsSync, mkdirSync, mkdtempSync, realpathSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { rmRF } from '@actions/io';
import { type Diagnostic, UsageError } from '../../base/diagnostics/diagnostic.js';
import { escapeRegExp } from '../../base/escape.js';
import type { Host } from '../../base/host.js';
import { isFolder, isInside, realPath, relativeTo, withSlashes } from '../../base/paths.js';
import type { Exported } from '../../base/read-policy.js';
import type { GivenOptions } from '../../settings/option-table.js';
import { resolveSettings, type Settings } from '../../settings/settings.js';
import { WORKING_TREE } from '../change-report.js';
import { emptySideFolder, outputFolder, SIDES_FOLDER } from '../output-folder.js';
import { type BuiltSide, brokenSide, buildSide } from './built.js';
import type { BaseCommit } from './commit.js';
import { gitIn } from './git.js';
import { exportCommit, fetchDeferred } from './git-export.js';
import { isSmall, lend, untrackedIn } from './untracked.js';

const MOST_NAMED = 3;

/** Builds a commit and the working tree. The commit's files last until the work on both is done. */
export async function withBase<T>(
  commit: BaseCommit,
  settings: Settings,
  host: Host,
  work: (sides: BuiltSide[], diagnostics: Diagnostic[]) => Promise<T>,
): Promise<T> {
  const { name, checkout } = commit;
  const mayBeEdits = !host.env.GITHUB_ACTIONS || commit.isCheckedOut;
  const outputs = outputFolder(settings);
  const untracked = (await untrackedIn(checkout, gitIn(checkout, host), mayBeEdits)).filter((one) => one !== outputs);
  const working = await buildSide(WORKING_TREE, emptySideFolder(settings, WORKING_TREE), settings, host);
  if (working.broken) throw working.broken;
  const temporary = realpathSync.native(mkdtempSync(path.join(tmpdir(), 'panpress-base-')));
  try {
    const copy = path.join(temporary, 'commit', path.basename(checkout));
    const inCopy = (file: string): string => path.join(copy, path.relative(checkout, file));
    const diagnostics: Diagnostic[] = [];
    const deferred = await exportCommit(commit, copy, { temporary, host, token: settings.options.token, diagnostics });
    const lent = untracked.filter((entry) => !existsSync(inCopy(entry)) || isFolder(entry));
    for (const entry of lent) {
      const bring = async (): Promise<void> => lend(entry, inCopy(entry), path.join(outputs, SIDES_FOLDER));
      if (isSmall(entry)) await bring();
      else deferred.set(inCopy(entry), bring);
    }
    const exported = { copy, checkout: realPath(checkout), lent: lent.map(inCopy) };
    await fetchDeferred(deferred, [...working.askedFor, ...settings.sharedFiles].map(inCopy));
    for (;;) {
      const folder = emptySideFolder(settings, `base ${name}`);
      const base = await settingsInCopy(settings, checkout, exported, host).then(
        (own) => buildSide(name, folder, own.settings, own.host),
        (error: unknown) => brokenSide(name, folder, error),
      );
      // Settings that lack a file do not tell which.
      const isLacking = base.broken?.diagnostic.code === 'missing-file';
      const needed = isLacking ? [...deferred.keys()].filter((file) => !exported.lent.includes(file)) : base.askedFor;
      if (await fetchDeferred(deferred, needed)) continue;
      const used = lent.filter((entry) => [...base.askedFor].some((file) => isInside(inCopy(entry), file)));
      return await work([base, working], [...diagnostics, ...aboutShared(used, settings.cwd)]);
    }
  } finally {
    await rmRF(temporary);
  }
}

function aboutShared(entries: readonly string[], cwd: string): Diagnostic[] {
  const names = entries.slice(0, MOST_NAMED).map((entry) => relativeTo(cwd, entry));
  const rest = entries.length > names.length ? ` and ${entries.length - names.length} more` : '';
  const message = `Git does not track ${names.join(', ')}${rest}. Both sides use what is there now, so no change in it is shown.`;
  return entries.length > 0 ? [{ severity: 'notice', code: 'untracked-input', message }] : [];
}

/** Says so where the base is what is checked out, and the result may thus mean nothing. A pull request must not pass so. */
export async function aboutSameCommit(
  { isCheckedOut, checkout, hash }: BaseCommit,
  { isOfPullRequest, hasChanges }: { isOfPullRequest: boolean; hasChanges: boolean },
  host: Host,
): Promise<Diagnostic[]> {
  if (!isCheckedOut) return [];
  const isEdited =
    hasChanges || (await gitIn(checkout, host)(['--no-optional-locks', 'status', '--porcelain', '-uno']));
  const same = `Both sides are the commit ${hash.slice(0, 7)}, so ${isEdited ? 'only edits in the checkout were' : 'nothing was'} compared.`;
  const message = isOfPullRequest
    ? `${same} It does not hold the pull request. Run on pull_request, and give actions/checkout no \`ref\`.`
    : `${same} Set "base" to an earlier one.`;
  if (isOfPullRequest && !isEdited) throw new UsageError('same-commit', message);
  return isOfPullRequest || !isEdited ? [{ severity: 'warning', code: 'same-commit', message }] : [];
}

/** The same inputs, with the commit's own defaults files. */
async function settingsInCopy(
  settings: Settings,
  checkout: string,
  exported: Exported,
  host: Host,
): Promise<{ settings: Settings; host: Host }> {
  const { copy } = exported;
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
  const own = { ...(await resolveSettings(given, inCopy)), exported };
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
