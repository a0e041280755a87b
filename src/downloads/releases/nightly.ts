// Pandoc's development builds, which its nightly workflow leaves as artifacts.

import path from 'node:path';
import { toolCacheFolder } from '../../base/cache-folder.js';
import { Failure, UsageError } from '../../base/diagnostics/diagnostic.js';
import type { Host } from '../../base/host.js';
import { namesIn } from '../../base/paths.js';
import { get, HttpFailure } from '../fetch.js';
import { installFolder } from '../install-folder.js';
import { saveDownload } from '../unpack.js';
import type { System } from './asset-names.js';
import { binaryBelow, inspectBinary, type NativePandoc } from './installed.js';
import { unpackPandoc } from './native-release.js';
import { askApi } from './source.js';
import type { ReleaseOptions } from './spec.js';

interface Artifact {
  id: number;
  expired: boolean;
  created_at: string;
  digest?: string | null;
  workflow_run?: { repository_id?: number; head_repository_id?: number; head_branch?: string; head_sha?: string };
}

interface Build {
  /** When it was made, as `2026-01-20T08-41-07`. */
  time: string;
  commit: string;
  artifact?: Artifact;
}

type Api = { url: string; token: string | undefined };

const ARTIFACT_OF_SYSTEM: Readonly<Record<string, string>> = {
  'linux x64': 'nightly-linux',
  'darwin arm64': 'nightly-macos',
  'win32 x64': 'nightly-windows',
  'win32 arm64': 'nightly-windows',
};

/** The newest development build, or the newest of one day or commit. It is installed now, as only it knows its number. */
export async function nightlyPandoc(wanted: string, options: ReleaseOptions, host: Host): Promise<NativePandoc> {
  const isWanted = ({ time, commit }: Build): boolean => (wanted.includes('-') ? time : commit).startsWith(wanted);
  const newestOf = (builds: Build[]): Build | undefined =>
    builds.filter(isWanted).sort((a, b) => (a.time < b.time ? 1 : -1))[0];
  const api = apiOf(options, host);
  const installed = newestOf(installedBuilds(host));
  const staysHere = options.offline || options.mirror !== undefined;
  const build = staysHere || (wanted && installed) ? installed : newestOf(await publishedBuilds(api, process, host));
  if (!build) throw notFound(wanted, staysHere);
  const folder = folderOf(build, host);
  await installFolder({
    folder,
    isWhole: () => binaryBelow(folder) !== undefined,
    fill: async (staged, scratch) =>
      void (await unpackPandoc(await download(build, api, scratch, host), 'the nightly artifact', staged, host)),
  });
  const pandoc = await inspectBinary(binaryBelow(folder) as string, host);
  return { ...pandoc, name: `${pandoc.version}-nightly-${build.time.slice(0, 10)}`, commit: build.commit };
}

function apiOf({ token }: ReleaseOptions, { env }: Host): Api {
  // An Enterprise Server has no pandoc, and its tokens are not for github.com.
  const isOnGitHub = (env.GITHUB_SERVER_URL ?? 'https://github.com') === 'https://github.com';
  return {
    url: `${(isOnGitHub && env.GITHUB_API_URL) || 'https://api.github.com'}/repos/jgm/pandoc/actions/artifacts`,
    token: token ?? (isOnGitHub ? env.GH_TOKEN || env.GITHUB_TOKEN : undefined),
  };
}

const nightliesFolder = (host: Host): string => path.join(toolCacheFolder(host.env), 'pandoc-nightly');

const folderOf = ({ time, commit }: Build, host: Host): string =>
  path.join(nightliesFolder(host), `${time}_${commit}`, process.arch);

function installedBuilds(host: Host): Build[] {
  return namesIn(nightliesFolder(host))
    .map((name) => name.split('_'))
    .map(([time = '', commit = '']) => ({ time, commit }))
    .filter((build) => binaryBelow(folderOf(build, host)) !== undefined);
}

async function publishedBuilds(api: Api, { platform, arch }: System, host: Host): Promise<Build[]> {
  const name = ARTIFACT_OF_SYSTEM[`${platform} ${arch}`];
  if (!name) throw new UsageError('release-not-found', `Pandoc has no nightly build for ${platform} on ${arch}.`);
  // An artifact is kept for 90 days, so one page holds them all.
  const listed = await askApi<{ artifacts?: Artifact[] }>(api, `?name=${name}&per_page=100`, host);
  return (listed?.artifacts ?? []).flatMap((artifact) => {
    const {
      repository_id: own,
      head_repository_id: head,
      head_branch: branch,
      head_sha: commit = '',
    } = artifact.workflow_run ?? {};
    // Anyone's pull request can leave an artifact of this name, from a branch that is called main too.
    const isPandocs = own !== undefined && head === own && branch === 'main' && /^[\da-f]+$/.test(commit);
    const time = artifact.created_at.slice(0, 19).replace(/[^\dT]/g, '-');
    return isPandocs && !artifact.expired ? [{ time, commit, artifact }] : [];
  });
}

async function download({ time, commit, artifact }: Build, api: Api, folder: string, host: Host): Promise<string> {
  const cure = 'Set "token" in the Action, or GH_TOKEN elsewhere: any token of GitHub will do.';
  if (!api.token) throw new UsageError('download-failed', `GitHub hands out a nightly build only for a token. ${cure}`);
  host.onProgress?.({
    type: 'note',
    message: `Downloading pandoc's nightly of ${time.slice(0, 10)}, commit ${commit}`,
  });
  const file = path.join(folder, 'nightly.zip');
  const read = async (body: NodeJS.ReadableStream): Promise<string> => `sha256:${await saveDownload(body, file)}`;
  const request = { url: `${api.url}/${artifact?.id}/zip`, authorization: `Bearer ${api.token}`, read };
  const digest = await get(request, host).catch((error: unknown) => {
    const isRefused = error instanceof HttpFailure && (error.status === 401 || error.status === 403);
    throw isRefused ? new Failure('download-failed', `${error.message} The token was refused. ${cure}`) : error;
  });
  if (digest === undefined) throw new Failure('download-failed', 'The nightly artifact has just gone. Try again.');
  if (artifact?.digest && artifact.digest !== digest) {
    const message = `The nightly artifact has ${digest}, but GitHub's digest says ${artifact.digest}. It was not installed.`;
    throw new Failure('checksum-mismatch', message);
  }
  return file;
}

function notFound(wanted: string, staysHere: boolean): Failure {
  const which = `No nightly build${wanted && ` of ${wanted}`}`;
  return staysHere
    ? new Failure('needs-download', `${which} is installed, and "offline" or "mirror" keeps us from asking GitHub.`)
    : new Failure('release-not-found', `${which} is on GitHub, which keeps them for 90 days at most. Choose another.`);
}
