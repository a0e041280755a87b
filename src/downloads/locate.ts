import type { Host } from '../base/host.js';
import type { NativePandoc } from './releases/installed.js';
import { EMBEDDED_VERSION, noticeLostZero, parseSpec, type ReleaseOptions } from './releases/spec.js';

/** The pandoc that a `pandoc-version` names. Each kind loads only its own code. */
export async function locatePandoc(given: string, options: ReleaseOptions, host: Host): Promise<PandocLocation> {
  const spec = parseSpec(given);
  noticeLostZero([given], host);
  switch (spec.kind) {
    case 'embedded':
      return embedded(EMBEDDED_VERSION, options, host);
    case 'wasm':
      return embedded(spec.version, options, host);
    case 'system':
      return (await import('./releases/installed.js')).systemPandoc(host);
    case 'path':
      return (await import('./releases/installed.js')).pandocAt(spec.path, host);
    case 'native': {
      const { nativeRelease } = await import('./releases/native-release.js');
      return { kind: 'native', ...(await nativeRelease(spec.version, options, host)) };
    }
    case 'nightly':
      return (await import('./releases/nightly.js')).nightlyPandoc(spec.wanted, options, host);
    case 'latest': {
      const { latestVersion } = await import('./releases/version-list.js');
      return locatePandoc(await latestVersion(options, host), options, host);
    }
  }
}

async function embedded(version: string, options: ReleaseOptions, host: Host): Promise<PandocLocation> {
  const find = async (): Promise<() => Promise<string>> =>
    (await import('./releases/wasm-releases.js')).findWasmRelease(version, options, host);
  // A release that does not exist is refused now, not once for each document.
  const modulePath = version === EMBEDDED_VERSION ? async () => (await find())() : await find();
  return { kind: 'embedded', version, modulePath };
}

/** The embedded module, and a release that the machine lacks, are fetched only when a document needs them. */
export type PandocLocation = { kind: 'embedded'; version: string; modulePath: () => Promise<string> } | NativeLocation;

export type NativeLocation =
  NativePandoc | { kind: 'native'; version: string; binary?: undefined; download: () => Promise<string> };

export async function binaryOf(location: NativeLocation): Promise<string> {
  return location.binary === undefined ? location.download() : location.binary;
}
