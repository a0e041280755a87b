import { toolCacheFolder } from '../base/cache-folder.js';
import { inColumns } from '../base/columns.js';
import type { Host } from '../base/host.js';
import { toList } from '../base/json.js';
import { isInside } from '../base/paths.js';
import type { NativePandoc } from '../downloads/releases/installed.js';
import { cachedPandoc, cachedVersions, pandocsOnPath } from '../downloads/releases/installed.js';
import { publishedReleases, type ReleaseList } from '../downloads/releases/published.js';
import { sourceOf } from '../downloads/releases/source.js';
import { EMBEDDED_VERSION, type ReleaseOptions } from '../downloads/releases/spec.js';
import { namedReleases } from '../downloads/releases/version-list.js';
import { installedWasmReleases, PINNED_WASM_VERSIONS } from '../downloads/releases/wasm-releases.js';
import { compareVersions, minorVersionOf } from '../formats/version-order.js';
import type { Options } from '../settings/option-table.js';

interface InstalledRelease {
  /** The `pandoc-version` that names it. */
  spec: string;
  version: string;
  where: 'node_modules' | 'tool cache' | 'PATH';
  path: string;
}

export interface VersionListing {
  /** Newest first. */
  installed: InstalledRelease[];
  /** The WebAssembly releases that this panpress has pinned, as specs. */
  webAssembly: string[];
  published: ReleaseList;
  /** What `versions` names, oldest first, each as `pandoc-version` takes it. */
  chosen?: string[];
}

const ORIGINS = { github: 'on GitHub', mirror: 'on the mirror', bundled: 'as far as this panpress knows' } as const;

export async function listVersions(
  options: ReleaseOptions & Partial<Pick<Options, 'versions' | 'thin'>>,
  host: Host,
): Promise<VersionListing> {
  const published = await publishedReleases(options.offline ? undefined : sourceOf(options), host);
  const cached = await Promise.all(cachedVersions(host).map((version) => cachedPandoc(version, host)));
  const inCache = (file: string): boolean => isInside(toolCacheFolder(host.env), file);
  const onPath = (await pandocsOnPath(host)).filter(({ binary }) => !cached.some((other) => other?.binary === binary));
  const installed: InstalledRelease[] = [
    ...installedWasmReleases(host).map(({ version, module }): InstalledRelease => {
      return { spec: wasmSpec(version), version, where: inCache(module) ? 'tool cache' : 'node_modules', path: module };
    }),
    ...cached.flatMap(toList).map((pandoc) => native(pandoc, 'tool cache')),
    ...onPath.map((pandoc) => native(pandoc, 'PATH')),
  ];
  installed.sort((a, b) => compareVersions(b.version, a.version));
  const { versions = [], thin } = options;
  const named = await namedReleases(versions.length === 0 && thin ? ['..'] : versions, options, host);
  // All jobs of a matrix must mean the same release by it.
  const chosen = [...new Set(named.map(({ spec, name }) => (spec === 'latest' ? name : spec)))];
  const webAssembly = PINNED_WASM_VERSIONS.map(wasmSpec).reverse();
  return { installed, webAssembly, published, ...(chosen.length > 0 && { chosen }) };
}

/** For a workflow's `strategy.matrix`. */
export function matrixOf({ chosen, published }: VersionListing): { 'pandoc-version': string[] } {
  // Typed as 3.1, it would get a notice in each job.
  const specs = chosen ?? published.releases.map(({ version }) => version);
  return { 'pandoc-version': specs.map((spec) => (spec === '3.1' ? '3.1.0' : spec)) };
}

function native({ version, binary, name }: NativePandoc, where: InstalledRelease['where']): InstalledRelease {
  return { spec: name ? binary : version, version, where, path: binary };
}

function wasmSpec(version: string): string {
  return version === EMBEDDED_VERSION ? 'embedded' : `wasm:${version}`;
}

export function renderVersions({ installed, webAssembly, published, chosen }: VersionListing): string {
  const indent = (line: string): string => `  ${line}`;
  const named = (spec: string): string => (spec === 'embedded' ? `embedded (${EMBEDDED_VERSION})` : spec);
  const here = inColumns(installed.map(({ spec, where, path }) => [named(spec), where, path]));
  return [
    'Installed:',
    ...(here.length > 0 ? here : ['none yet']).map(indent),
    '',
    'WebAssembly releases:',
    indent(webAssembly.map(named).join(', ')),
    '',
    `Native releases, ${ORIGINS[published.from]}:`,
    ...inColumns(bySeries(published)).map(indent),
    '',
    ...(chosen ? ['Chosen by "versions":', indent(chosen.join(' ')), ''] : []),
  ].join('\n');
}

/** A row for each series such as 3.1, the newest first, with the month in which it began. */
function bySeries({ releases }: ReleaseList): string[][] {
  const rows = new Map<string, { month: string; versions: string[] }>();
  for (const { version, date } of releases) {
    const series = minorVersionOf(version);
    const row = rows.get(series) ?? { month: date?.slice(0, 7) ?? '', versions: [] };
    rows.set(series, { ...row, versions: [...row.versions, version] });
  }
  const dated = releases.some(({ date }) => date);
  return [...rows.values()].reverse().map(({ month, versions }) => [...(dated ? [month] : []), versions.join(' ')]);
}
