import { type Diagnostic, Failure, UsageError } from '../../base/diagnostics/diagnostic.js';
import type { Host } from '../../base/host.js';
import { namedReleases } from '../../downloads/releases/version-list.js';
import { resolveSettings, type Settings } from '../../settings/settings.js';
import { emptySideFolder } from '../output-folder.js';
import { labelsOf } from '../report/wording.js';
import { type BuiltSide, buildSide } from './built.js';

export interface ReleaseSide {
  version: string;
  /** Installs the release if need be, and builds on it. Only the first call does. Nothing, where it has no archive. */
  build(): Promise<BuiltSide | undefined>;
}

/** The releases that `versions` names, oldest first. None is installed yet. `skipped` is told of those without an archive. */
export async function releasesOf(settings: Settings, host: Host, skipped: Diagnostic[]): Promise<ReleaseSide[]> {
  const { options, cwd } = settings;
  const named = await namedReleases(options.versions, options, { ...host, cwd });
  if (named.length < 2) {
    const message = 'Name two releases or more in "versions", as in 3.1.11.1,latest or 2.17..latest.';
    throw new UsageError('nothing-to-compare', message);
  }
  const versions = named.map(({ name }) => name);
  const labels = labelsOf(versions);
  return named.map(({ spec, name: version }, index) => {
    // A release that is named twice checks that the build repeats, which the cache would take for granted.
    const isRepeated = versions.indexOf(version) !== versions.lastIndexOf(version);
    const given = { ...settings.given, pandocVersion: spec, ...(isRepeated && { cache: false }) };
    const build = async (): Promise<BuiltSide> =>
      buildSide(version, emptySideFolder(settings, labels[index] ?? version), await resolveSettings(given, host), host);
    // One that was named by itself is wrong usage.
    const passOver = (error: unknown): undefined => {
      const isOfRange = !options.versions.includes(spec) && error instanceof Failure;
      if (!isOfRange || error.diagnostic.code !== 'release-not-found') throw error;
      const message = `Pandoc ${version} was left out, and its neighbours were compared. ${error.message}`;
      skipped.push({ severity: 'warning', code: 'release-not-found', message });
    };
    let side: Promise<BuiltSide | undefined> | undefined;
    return { version, build: () => (side ??= build().catch(passOver)) };
  });
}

export function tooFewReleases(skipped: readonly Diagnostic[]): UsageError {
  return new UsageError('nothing-to-compare', `Fewer than two of the releases could be had. ${skipped[0]?.message}`);
}
