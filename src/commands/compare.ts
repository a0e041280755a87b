import { type Diagnostic, UsageError } from '../base/diagnostics/diagnostic.js';
import type { Host } from '../base/host.js';
import { toList } from '../base/json.js';
import { eventOf } from '../base/workflow-event.js';
import { addBlame, setupOf } from '../compare/blame.js';
import type { Comparison } from '../compare/change-report.js';
import { addCauses, changedWarnings, compareBuilt, filesOf, refuseIfAllBroken } from '../compare/compare-built.js';
import { comparingOf } from '../compare/comparing.js';
import { conclude, earlierAcceptances } from '../compare/conclude.js';
import { aboutSameCommit, withBase } from '../compare/sides/base.js';
import type { BuiltSide } from '../compare/sides/built.js';
import { findCommit } from '../compare/sides/commit.js';
import { releasesOf, tooFewReleases } from '../compare/sides/releases.js';
import type { Settings } from '../settings/settings.js';

/** Builds on several releases, or at a commit and in the working tree, and compares neighbours. */
export async function runCompare(settings: Settings, host: Host): Promise<Comparison> {
  const { given, options } = settings;
  // What is typed beats what a `panpress:` block sets for the other way of comparing.
  const typed = given.versions?.length && !given.base ? undefined : options.base;
  // That is `github.event.before` on a new branch.
  const named = /^0{40,}$/.test(typed ?? '') ? undefined : typed;
  const hasVersions = options.versions.length > 0 && !(given.base && !given.versions?.length);
  const base = named ?? (hasVersions ? undefined : eventOf(host.env));
  if ((base !== undefined) === hasVersions) {
    const message =
      'Set either "versions", to compare pandoc releases, or "base", to compare a commit with the working tree.';
    throw new UsageError('nothing-to-compare', message);
  }
  const earlier = earlierAcceptances(settings);
  const how = { ...comparingOf(settings, host), followsRenames: base !== undefined };
  const commit = base === undefined ? undefined : await findCommit(base, settings.cwd, host, options.token);
  const report = async (sides: BuiltSide[], diagnostics: Diagnostic[]): Promise<Comparison> => {
    refuseIfAllBroken(sides);
    const compared = await compareBuilt(sides, how);
    const isOfPullRequest = typeof base === 'object' && base.pull_request !== undefined;
    const hasChanges = compared.changes.length > 0;
    const same = commit ? await aboutSameCommit(commit, { isOfPullRequest, hasChanges }, host) : [];
    compared.diagnostics.unshift(...same, ...diagnostics);
    await addCauses(compared, sides);
    if (base === undefined) await addBlame(compared, sides, how);
    return conclude(settings, how, compared, earlier, {
      setup: setupOf(sides),
      files: filesOf(sides, settings.cwd),
      warnings: changedWarnings(sides, compared),
    });
  };
  if (commit) return withBase(commit, settings, host, report);
  const skipped: Diagnostic[] = [];
  const sides: BuiltSide[] = [];
  for (const release of await releasesOf(settings, host, skipped)) sides.push(...toList(await release.build()));
  if (sides.length < 2) throw tooFewReleases(skipped);
  return report(sides, skipped);
}
