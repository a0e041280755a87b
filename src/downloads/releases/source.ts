import { UsageError } from '../../base/diagnostics/diagnostic.js';
import type { Host } from '../../base/host.js';
import { get, HttpFailure, withoutCredentials } from '../fetch.js';
import type { ReleaseOptions } from './spec.js';

/** Where native releases come from. */
export interface Source {
  /** Holds `VERSION/ASSET`. */
  downloads: string;
  /** Redirects to the newest release. */
  latest: string;
  /** GitHub's API for the releases. A mirror has none, so it never sees the token. */
  api?: { url: string; token: string | undefined };
}

const RELEASES = 'https://github.com/jgm/pandoc/releases';

export function releaseNotesUrl(version: string): string {
  const [number, suffix] = version.split('-');
  // A development build has no notes yet.
  return suffix ? `https://github.com/jgm/pandoc/compare/${number}...main` : `${RELEASES}/tag/${version}`;
}

export function sourceOf({ mirror, token }: ReleaseOptions): Source {
  if (!mirror) {
    const api = { url: 'https://api.github.com/repos/jgm/pandoc/releases', token };
    return { downloads: `${RELEASES}/download`, latest: `${RELEASES}/latest`, api };
  }
  if (!/^https?:\/\//i.test(mirror) || !URL.canParse(mirror)) {
    throw new UsageError('bad-release', `mirror must be an http or https URL, not "${withoutCredentials(mirror)}".`);
  }
  // A proxy of GitHub keeps its layout, where `latest` lies beside `download`.
  const downloads = mirror.replace(/\/+$/, '').replace(/\/jgm\/pandoc\/releases$/, '$&/download');
  return { downloads, latest: `${downloads.replace(/\/download$/, '')}/latest` };
}

export interface ApiRelease {
  tag_name: string;
  draft?: boolean;
  prerelease?: boolean;
  published_at?: string;
  assets?: { name: string; digest?: string | null }[];
}

export async function askApi<Answer>(
  api: NonNullable<Source['api']>,
  path: string,
  host: Host,
): Promise<Answer | undefined> {
  const [url, authorization] = [api.url + path, api.token && `Bearer ${api.token}`];
  try {
    return await get({ url, authorization, attempts: 2, read: (body) => body.json() as Promise<Answer> }, host);
  } catch (error) {
    // The answers are public, so a token that has expired need not stop us.
    if (!(error instanceof HttpFailure && error.status === 401 && api.token)) throw error;
    return askApi({ ...api, token: undefined }, path, host);
  }
}
