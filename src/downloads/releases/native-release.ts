import { chmod, readdir, readFile, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { Failure, messageOf } from '../../base/diagnostics/diagnostic.js';
import type { Host } from '../../base/host.js';
import { installFolder } from '../install-folder.js';
import { unpackTar, unpackZip } from '../unpack.js';
import { checksumsFor } from './checksums.js';
import { type Download, downloadArchive, type ReleaseArchive } from './download.js';
import {
  binaryBelow,
  cachedPandoc,
  HASH_FILE,
  inspectBinary,
  isRelease,
  type NativePandoc,
  pandocsOnPath,
  releaseFolder,
} from './installed.js';
import { sourceOf } from './source.js';
import type { ReleaseOptions } from './spec.js';

/** That very release: from the tool cache, else from PATH, else a way to download it. */
export async function nativeRelease(
  version: string,
  options: ReleaseOptions,
  host: Host,
): Promise<{ version: string } & ({ binary: string } | { download: () => Promise<string> })> {
  const checksums = checksumsFor(version, options.checksum);
  const source = sourceOf(options);
  const present =
    (await cachedWithHash(version, checksums, host)) ??
    (await pandocsOnPath(host)).find((pandoc) => isRelease(pandoc, version));
  if (present) return present;
  let installed: Promise<NativePandoc> | undefined;
  const download = async (): Promise<string> => {
    installed ??= installRelease({ version, source, system: process, checksums }, host);
    return (await installed).binary;
  };
  if (!options.offline) return { version, download };
  const as = checksums.length > 0 ? ' with that checksum' : '';
  const message = `pandoc ${version} is neither in the tool cache${as} nor on PATH, and offline is set. Run once without offline.`;
  throw new Failure('needs-download', message);
}

export async function installRelease(download: Download, host: Host): Promise<NativePandoc> {
  const { version, checksums } = download;
  const folder = releaseFolder(version, host);
  await installFolder({
    folder,
    isWhole: async () => (await cachedWithHash(version, checksums, host)) !== undefined,
    fill: async (staged, scratch) =>
      unpackRelease(await downloadArchive(download, scratch, host), version, staged, host),
  });
  return { kind: 'native', version, binary: binaryBelow(folder) as string };
}

/** An entry that came from another archive than the pinned one does not count. */
async function cachedWithHash(
  version: string,
  checksums: readonly string[],
  host: Host,
): Promise<NativePandoc | undefined> {
  const recorded = await readFile(path.join(releaseFolder(version, host), HASH_FILE), 'utf8').catch(() => '');
  return checksums.length === 0 || checksums.includes(recorded) ? cachedPandoc(version, host) : undefined;
}

/** `name` is the archive's in messages. */
export async function unpackPandoc(file: string, name: string, folder: string, host: Host): Promise<NativePandoc> {
  await (file.endsWith('.zip') ? unpackZip : unpackTar)(file, folder).catch((error: unknown) => {
    throw new Failure('download-failed', `Could not unpack ${name}: ${messageOf(error)}`);
  });
  const binary = binaryBelow(folder);
  if (binary === undefined) throw new Failure('download-failed', `${name} holds no pandoc binary.`);
  await makeExecutable(path.dirname(binary));
  return inspectBinary(binary, host, `The pandoc in ${name}`);
}

async function unpackRelease(archive: ReleaseArchive, version: string, folder: string, host: Host): Promise<void> {
  const { name, file, sha256 } = archive;
  const reported = (await unpackPandoc(file, name, folder, host)).version;
  if (reported !== version) {
    throw new Failure('broken-pandoc', `${name} holds pandoc ${reported}, not ${version}. It was not installed.`);
  }
  await writeFile(path.join(folder, HASH_FILE), sha256);
}

/** A zip can lose the executable bit, of pandoc and of pandoc-citeproc beside it. */
async function makeExecutable(folder: string): Promise<void> {
  const programs = (await readdir(folder, { withFileTypes: true })).filter(
    (entry) => entry.isFile() && entry.name.startsWith('pandoc'),
  );
  await Promise.all(programs.map(({ name }) => chmod(path.join(folder, name), 0o755)));
}
