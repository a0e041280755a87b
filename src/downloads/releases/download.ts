import path from 'node:path';
import { Failure, messageOf, UsageError } from '../../base/diagnostics/diagnostic.js';
import type { Host } from '../../base/host.js';
import { compareVersions } from '../../formats/version-order.js';
import { get, HttpFailure, withoutCredentials } from '../fetch.js';
import { saveDownload } from '../unpack.js';
import { assetNames, type System } from './asset-names.js';
import { bundledReleases } from './published.js';
import { type ApiRelease, askApi, type Source } from './source.js';

export interface Download {
  version: string;
  source: Source;
  system: System;
  /** From the `checksum` option. */
  checksums: readonly string[];
}

export interface ReleaseArchive {
  name: string;
  file: string;
  sha256: string;
}

/** Fetches a release's archive into a folder, and checks its hash where one is known. */
export async function downloadArchive(download: Download, folder: string, host: Host): Promise<ReleaseArchive> {
  const { version, source, system } = download;
  const names = assetNames(version, system);
  const from = withoutCredentials(`${source.downloads}/${version}/`);
  host.onProgress?.({ type: 'note', message: `Downloading pandoc ${version} from ${from}` });
  for (const name of names) {
    const file = path.join(folder, name);
    const read = (body: NodeJS.ReadableStream): Promise<string> => saveDownload(body, file);
    const sha256 = await get({ url: `${source.downloads}/${version}/${name}`, read }, host).catch(withCure);
    if (sha256 === undefined) continue;
    await verify({ name, file, sha256 }, download, host);
    return { name, file, sha256 };
  }
  throw new UsageError('release-not-found', `There is no ${names[0]} at ${from} (HTTP 404). ${adviceFor(download)}`);
}

function withCure(error: unknown): never {
  if (!(error instanceof HttpFailure)) throw error;
  throw new Failure('download-failed', `${error.message} Check the network, HTTPS_PROXY and mirror, or use embedded.`);
}

async function verify({ name, sha256 }: ReleaseArchive, download: Download, host: Host): Promise<void> {
  const pinned = download.checksums.length > 0;
  const expected = pinned ? download.checksums : await digestsOnGitHub(name, download, host);
  const authority = pinned ? 'the checksum option' : "GitHub's digest";
  if (expected.length > 0 && !expected.includes(sha256)) {
    const message = `${name} has SHA-256 ${sha256}, but ${authority} says ${expected.join(' or ')}. It was not installed.`;
    throw new Failure('checksum-mismatch', message);
  }
  const verdict =
    expected.length > 0
      ? `, as ${authority} says.`
      : `. There was nothing to check it against: to pin it, set checksum to ${download.version}=${sha256}`;
  host.onProgress?.({ type: 'note', message: `${name} has SHA-256 ${sha256}${verdict}` });
}

async function digestsOnGitHub(name: string, { version, source }: Download, host: Host): Promise<string[]> {
  if (!source.api) return [];
  try {
    const release = await askApi<ApiRelease>(source.api, `/tags/${version}`, host);
    const digest = release?.assets?.find((asset) => asset.name === name)?.digest;
    return digest?.startsWith('sha256:') ? [digest.slice('sha256:'.length)] : [];
  } catch (error) {
    host.signal?.throwIfAborted();
    host.onProgress?.({ type: 'note', message: `GitHub's digest is out of reach. ${messageOf(error)}` });
    return [];
  }
}

function adviceFor({ version, source }: Download): string {
  const known = bundledReleases().map((release) => release.version);
  const next = known.findIndex((other) => compareVersions(other, version) >= 0);
  if (next > 0 && known[next] !== version) {
    return `pandoc has no release ${version}; the nearest are ${known[next - 1]} and ${known[next]}.`;
  }
  return source.api ? 'The `versions` command lists the releases.' : 'A mirror holds each archive as VERSION/NAME.';
}
