import { readFileSync } from 'node:fs';
import path from 'node:path';
import { codeFolder } from '../../base/assets.js';
import { Failure, UsageError } from '../../base/diagnostics/diagnostic.js';
import type { Host } from '../../base/host.js';
import { toList } from '../../base/json.js';
import { isFile, namesIn } from '../../base/paths.js';
import { compareVersions, isAtLeast } from '../../formats/version-order.js';
import { publishedVersions } from '../parts/packages.js';
import { fetchedPart, installedNear, partFolder, partsCacheFolder } from '../parts/parts.js';
import { type PinnedPart, pinnedPart } from '../parts/pins.js';
import { EMBEDDED_VERSION, type ReleaseOptions } from './spec.js';

const NAME = 'pandoc-wasm';

/** Releases before the embedded one. The lock file holds only one version of a package, so these are pinned here. */
const EARLIER: Record<string, PinnedPart> = {
  '3.9': wasmPart(
    '1.0.1',
    'sha512-0TRwUMsYXnVeUdcIleE+G5IBEc67GHJpnrECZtYi5VY6LL/yv32txyA3M4UgHj3zoHiPYlHqx3Zz8kCQt8HEag==',
  ),
};

export const PINNED_WASM_VERSIONS: readonly string[] = [...Object.keys(EARLIER), EMBEDDED_VERSION];

/** Makes sure that a WebAssembly release exists, and gives a function that fetches its module. */
export async function findWasmRelease(
  version: string,
  options: ReleaseOptions,
  host: Host,
): Promise<() => Promise<string>> {
  const earlier = EARLIER[version];
  if (earlier) return async () => moduleIn(await fetchedPart(earlier, options, host));
  if (version === EMBEDDED_VERSION) return async () => moduleIn(await partFolder(NAME, options, host));
  if (isAtLeast(EMBEDDED_VERSION, version)) throw noSuchRelease(version, []);
  const cached = installedWasmReleases(host).find((release) => release.version === version);
  const module = cached?.module ?? (await findOnNpm(version, options, host));
  const message = `wasm:${version} is newer than this panpress, so only npm's registry vouches for its content.`;
  host.onProgress?.({ type: 'note', message });
  return async () => module;
}

export function installedWasmReleases(host: Host): { version: string; module: string }[] {
  const root = partsCacheFolder(NAME, host);
  const trees = namesIn(root);
  return [...toList(installedNear(codeFolder, pinnedPart(NAME))), ...trees.map((tree) => packageIn(root, tree))]
    .filter((folder) => isFile(moduleIn(folder)))
    .map((folder) => ({ version: pandocVersionIn(folder), module: moduleIn(folder) }));
}

/** Only a package's content tells which pandoc it holds, so the newer ones are tried, the newest first. */
async function findOnNpm(version: string, options: ReleaseOptions, host: Host): Promise<string> {
  if (options.offline) {
    throw new Failure('needs-download', `wasm:${version} is not in the tool cache, and offline is set.`);
  }
  const isNewer = (other: string): boolean => /^[\d.]+$/.test(other) && !isAtLeast(pinnedPart(NAME)[0].version, other);
  const newer = (await publishedVersions(NAME, isNewer, host)).sort(([a], [b]) => compareVersions(b, a));
  const seen: string[] = [];
  for (const [candidate, integrity] of newer) {
    if (integrity === undefined) {
      throw new Failure('checksum-mismatch', `npm's registry gives no integrity for ${NAME}@${candidate}.`);
    }
    const message = `${NAME}@${candidate} must have the registry's integrity, ${integrity}`;
    host.onProgress?.({ type: 'note', message });
    const folder = await fetchedPart(wasmPart(candidate, integrity), options, host);
    if (pandocVersionIn(folder) === version && isFile(moduleIn(folder))) return moduleIn(folder);
    seen.unshift(pandocVersionIn(folder));
  }
  throw noSuchRelease(version, seen);
}

function noSuchRelease(version: string, others: readonly string[]): UsageError {
  const known = [...new Set([...PINNED_WASM_VERSIONS, ...others])].filter(Boolean).map((other) => `wasm:${other}`);
  return new UsageError(
    'release-not-found',
    `${NAME} has no build of pandoc ${version}. Use ${known.join(', ')}, or the native release "${version}".`,
  );
}

/** We load the module alone, so the package's dependencies are left out. */
function wasmPart(version: string, integrity: string): PinnedPart {
  return [{ name: NAME, version, integrity, path: `node_modules/${NAME}` }];
}

function packageIn(root: string, tree: string): string {
  return path.join(root, tree, 'node_modules', NAME);
}

function moduleIn(folder: string): string {
  return path.join(folder, 'src', 'pandoc.wasm');
}

function pandocVersionIn(folder: string): string {
  const file = path.join(folder, 'pandoc-version.txt');
  return isFile(file) ? readFileSync(file, 'utf8').trim() : '';
}
