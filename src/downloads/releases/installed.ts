import { readdirSync } from 'node:fs';
import path from 'node:path';
import { toolCacheFolder } from '../../base/cache-folder.js';
import { Failure, messageOf, UsageError } from '../../base/diagnostics/diagnostic.js';
import type { Environment, Host } from '../../base/host.js';
import { isFile, isFolder, isInside, namesIn } from '../../base/paths.js';
import { findOnPath, outputOf } from '../../base/processes/programs.js';
import { isVersion, refuseIfTooOld } from './spec.js';

const PANDOC_FILE = process.platform === 'win32' ? 'pandoc.exe' : 'pandoc';

export interface NativePandoc {
  kind: 'native';
  version: string;
  binary: string;
  /** Set for a development build, which has the number of the last release: `3.11-nightly-2026-01-20`. */
  name?: string;
  commit?: string;
}

/** The hash of the archive that an entry of the tool cache was unpacked from. */
export const HASH_FILE = 'archive.sha256';

/** Asks a binary which release it is. */
export async function inspectBinary(binary: string, host: Host, name = binary): Promise<NativePandoc> {
  const printed = await outputOf(binary, ['--version'], host, 60_000).catch((error: unknown) => {
    host.signal?.throwIfAborted();
    throw new Failure('broken-pandoc', `${name} does not run on this system: ${messageOf(error)}`);
  });
  // The first word is the program's file name, whatever that is.
  const [, version, suffix] = /^\S.*? (\d+(?:\.\d+)+)(-\S+)?\r?$/m.exec(printed) ?? [];
  if (version === undefined || !/pandoc/i.test(printed)) {
    throw new Failure('broken-pandoc', `${name} is not pandoc: --version printed "${printed.split(/\r?\n/)[0]}".`);
  }
  return { kind: 'native', version, binary, ...(suffix && { name: version + suffix }) };
}

/** Those of the binaries that are a pandoc and run. */
async function workingPandocs(binaries: readonly string[], host: Host): Promise<NativePandoc[]> {
  const results = await Promise.allSettled(binaries.map((binary) => inspectBinary(binary, host)));
  host.signal?.throwIfAborted();
  return results.flatMap((result) => (result.status === 'fulfilled' ? [result.value] : []));
}

export async function pandocsOnPath(host: Host): Promise<NativePandoc[]> {
  return workingPandocs(await findOnPath(PANDOC_FILE, host), host);
}

export async function systemPandoc(host: Host): Promise<NativePandoc> {
  const [binary] = await findOnPath(PANDOC_FILE, host);
  if (binary !== undefined) return pandocAt(binary, host);
  const message =
    'pandoc-version is "system", but there is no pandoc on PATH. Install one, or give a release such as latest.';
  throw new UsageError('release-not-found', message);
}

export async function pandocAt(file: string, host: Host): Promise<NativePandoc> {
  const given = path.resolve(host.cwd, file);
  const binary = [given, `${given}.exe`].find(isFile);
  if (binary === undefined) {
    const problem = isFolder(given) ? 'is a folder' : 'does not exist';
    throw new UsageError('release-not-found', `${given} ${problem}. Give the path of a pandoc binary.`);
  }
  const pandoc = await inspectBinary(binary, host);
  refuseIfTooOld(pandoc.version, ` at ${binary}`);
  return pandoc;
}

/** A release's place in the tool cache. The key is the exact version, so 3.1 never finds 3.1.11. */
export function releaseFolder(version: string, host: Pick<Host, 'env'>): string {
  return path.join(toolCacheFolder(host.env), 'pandoc', version, process.arch);
}

/** Whether we downloaded this binary as that release. */
export function isPublished({ version, binary }: NativePandoc, env: Environment): boolean {
  const folder = releaseFolder(version, { env });
  return isInside(folder, binary) && isFile(path.join(folder, HASH_FILE));
}

export const isRelease = (pandoc: NativePandoc, version: string): boolean => pandoc.version === version && !pandoc.name;

export function cachedVersions(host: Host): string[] {
  const names = namesIn(path.join(toolCacheFolder(host.env), 'pandoc'));
  return names.filter((name) => isVersion(name) && binaryBelow(releaseFolder(name, host)) !== undefined);
}

/** The folders inside an archive differ by release and system. The binary nearest to the top is the one. */
export function binaryBelow(folder: string): string | undefined {
  const queue = isFolder(folder) ? [folder] : [];
  for (const parent of queue) {
    if (isFile(path.join(parent, PANDOC_FILE))) return path.join(parent, PANDOC_FILE);
    const folders = readdirSync(parent, { withFileTypes: true }).filter((entry) => entry.isDirectory());
    queue.push(...folders.filter(({ name }) => name !== 'share').map(({ name }) => path.join(parent, name)));
  }
  return undefined;
}

export async function cachedPandoc(version: string, host: Host): Promise<NativePandoc | undefined> {
  const binary = binaryBelow(releaseFolder(version, host));
  const found = await workingPandocs(binary === undefined ? [] : [binary], host);
  return found.find((pandoc) => isRelease(pandoc, version));
}
