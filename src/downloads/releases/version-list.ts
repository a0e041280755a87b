import { Failure, UsageError } from '../../base/diagnostics/diagnostic.js';
import type { Host } from '../../base/host.js';
import { compareReleases, minorVersionOf } from '../../formats/version-order.js';
import { type NativePandoc, pandocAt, systemPandoc } from './installed.js';
import { nightlyPandoc } from './nightly.js';
import { installedNativeVersions, newestRelease, publishedReleases } from './published.js';
import { endsOf, isInRange, parseRange, type Range } from './range.js';
import { sourceOf } from './source.js';
import { EMBEDDED_VERSION, noticeLostZero, parseSpec, type ReleaseOptions, trustVersionsOf } from './spec.js';

/** A pandoc that `versions` names. */
export interface NamedRelease {
  /** As `pandoc-version` takes it. */
  spec: string;
  /** Its number, and of a development build also its date. */
  name: string;
  /** Of a nightly build. */
  commit?: string;
}

type ListOptions = ReleaseOptions & { thin?: boolean };

/**
 * The specs in their order, with each range replaced by its releases, oldest first. Nothing is installed. With
 * `offline`, a range holds the native releases that are installed.
 */
export async function resolveVersions(specs: readonly string[], options: ListOptions, host: Host): Promise<string[]> {
  const typed = specs.flatMap((spec) => endsOf(spec) ?? [spec]);
  noticeLostZero(typed, host);
  trustVersionsOf(host);
  const items = specs.map((spec) => parseItem(spec.trim()));
  const known = items.some((item) => typeof item !== 'string') ? await availableVersions(options, host) : [];
  return items.flatMap((item) => (typeof item === 'string' ? [item] : expand(item, known, options)));
}

/** The same, oldest first, each with the release that it stands for. Only a nightly build must be downloaded for that. */
export async function namedReleases(
  specs: readonly string[],
  options: ListOptions,
  host: Host,
): Promise<NamedRelease[]> {
  const named: NamedRelease[] = [];
  for (const spec of await resolveVersions(specs, options, host)) named.push(await releaseOfSpec(spec, options, host));
  return named.sort((a, b) => compareReleases(a.name, b.name));
}

export async function releaseOfSpec(given: string, options: ReleaseOptions, host: Host): Promise<NamedRelease> {
  const spec = parseSpec(given);
  const ofBinary = ({ version, name = version, commit }: NativePandoc): NamedRelease =>
    // A build that comes out while we run must not take this one's place.
    commit ? { spec: `nightly:${commit}`, name, commit } : { spec: given, name };
  switch (spec.kind) {
    case 'embedded':
      return { spec: given, name: EMBEDDED_VERSION };
    case 'latest':
      return { spec: given, name: await latestVersion(options, host) };
    case 'system':
      return ofBinary(await systemPandoc(host));
    case 'path':
      return ofBinary(await pandocAt(spec.path, host));
    case 'nightly':
      return ofBinary(await nightlyPandoc(spec.wanted, options, host));
    default:
      return { spec: given, name: spec.version };
  }
}

export async function latestVersion(options: ReleaseOptions, host: Host): Promise<string> {
  if (!options.offline) return newestRelease(sourceOf(options), host);
  const newest = (await installedNativeVersions(host)).at(-1);
  if (newest === undefined) {
    throw new Failure('needs-download', 'No native pandoc is installed to stand for latest, and offline is set.');
  }
  const message = `As offline is set, latest is the newest installed native release: ${newest}.`;
  host.onProgress?.({ type: 'diagnostic', diagnostic: { severity: 'notice', code: 'release-list-stale', message } });
  return newest;
}

async function availableVersions(options: ReleaseOptions, host: Host): Promise<string[]> {
  if (options.offline) return installedNativeVersions(host);
  return (await publishedReleases(sourceOf(options), host)).releases.map(({ version }) => version);
}

function parseItem(text: string): string | Range {
  if (endsOf(text)) return parseRange(text);
  parseSpec(text);
  return text;
}

function expand(range: Range, known: readonly string[], { offline, thin }: ListOptions): string[] {
  const within = known.filter((version) => isInRange(version, range));
  const endsMinor = (version: string, at: number): boolean =>
    minorVersionOf(version) !== minorVersionOf(within[at + 1] ?? '');
  if (within.length > 0) return thin ? within.filter(endsMinor) : within;
  const state = offline ? 'installed, and offline is set' : 'published';
  const message = `No release in ${range.text} is ${state}. The \`versions\` command lists them.`;
  throw new UsageError('release-not-found', message);
}
