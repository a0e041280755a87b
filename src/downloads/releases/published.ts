import { readAsset } from '../../base/assets.js';
import { messageOf } from '../../base/diagnostics/diagnostic.js';
import type { Host } from '../../base/host.js';
import { compareVersions, isAtLeast } from '../../formats/version-order.js';
import { get, withoutCredentials } from '../fetch.js';
import { cachedVersions, pandocsOnPath } from './installed.js';
import { type ApiRelease, askApi, type Source } from './source.js';
import { isVersion, OLDEST_VERSION } from './spec.js';

export interface Release {
  version: string;
  date?: string;
}

export interface ReleaseList {
  from: 'github' | 'mirror' | 'bundled';
  /** Oldest first. */
  releases: Release[];
}

const PAGE_SIZE = 100;

export function bundledReleases(): Release[] {
  return inOrder(parseList(readAsset('downloads/releases/releases.txt')));
}

/** The releases that a source has. Where it cannot say, or is not to be asked, those that we know of. */
export async function publishedReleases(source: Source | undefined, host: Host): Promise<ReleaseList> {
  if (source) {
    try {
      const releases = inOrder(await (source.api ? listOnGitHub(source.api, host) : listOnMirror(source, host)));
      if (releases.length > 0) return { from: source.api ? 'github' : 'mirror', releases };
      throw new Error(`${withoutCredentials(source.downloads)} has no releases.txt and no index of releases.`);
    } catch (error) {
      host.signal?.throwIfAborted();
      const newest = bundledReleases().at(-1)?.version;
      const message = `${messageOf(error)} Using the installed releases and panpress's own list, which ends at ${newest}.`;
      const diagnostic = { severity: 'warning', code: 'release-list-stale', message } as const;
      host.onProgress?.({ type: 'diagnostic', diagnostic });
    }
  }
  const installed = (await installedNativeVersions(host)).map((version) => ({ version }));
  return { from: 'bundled', releases: inOrder([...installed, ...bundledReleases()]) };
}

/** Oldest first. */
export async function installedNativeVersions(host: Host): Promise<string[]> {
  const onPath = (await pandocsOnPath(host)).filter(({ name }) => !name);
  const releases = [...cachedVersions(host).map((version) => ({ version })), ...onPath];
  return inOrder(releases).map(({ version }) => version);
}

/** GitHub's redirect names the newest release, and has no rate limit as its API has. */
export async function newestRelease(source: Source, host: Host): Promise<string> {
  const read = async (_: unknown, url: URL): Promise<string | undefined> => /([^/]+)\/?$/.exec(url.pathname)?.[1];
  // Should it fail, the list is asked for, and reports its own failure.
  const tag = await get({ url: source.latest, attempts: 2, read }, host).catch(() => undefined);
  if (tag !== undefined && isVersion(tag)) return tag;
  const { releases } = await publishedReleases(source, host);
  return (releases.at(-1) as Release).version;
}

async function listOnGitHub(api: NonNullable<Source['api']>, host: Host): Promise<Release[]> {
  const all: ApiRelease[] = [];
  for (let page = 1; all.length === (page - 1) * PAGE_SIZE; page++) {
    all.push(...((await askApi<ApiRelease[]>(api, `?per_page=${PAGE_SIZE}&page=${page}`, host)) ?? []));
  }
  return all
    .filter(({ draft, prerelease }) => !draft && !prerelease)
    .map((release) => ({ version: release.tag_name, date: release.published_at?.slice(0, 10) }));
}

async function listOnMirror({ downloads }: Source, host: Host): Promise<Release[]> {
  const textOf = (name: string): Promise<string | undefined> =>
    get({ url: `${downloads}/${name}`, attempts: 2, read: (body) => body.text() }, host);
  const list = await textOf('releases.txt');
  if (list !== undefined) return parseList(list);
  const links = ((await textOf('')) ?? '').matchAll(/href="(?:[^"]*\/)?([\d.]+)\/?"/gi);
  return Array.from(links, ([, version = '']) => ({ version }));
}

function parseList(text: string): Release[] {
  return text.split('\n').map((line) => {
    const [version = '', date] = line.trim().split(/\s+/);
    return { version, date };
  });
}

function inOrder(releases: readonly Release[]): Release[] {
  return [...new Map(releases.map((release) => [release.version, release])).values()]
    .filter(({ version }) => isVersion(version) && isAtLeast(version, OLDEST_VERSION))
    .sort((a, b) => compareVersions(a.version, b.version));
}
