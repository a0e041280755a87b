import type { Host } from '../base/host.js';
import { EMBEDDED_VERSION, noticeLostZero, parseSpec, type ReleaseOptions } from './releases/spec.js';

/** The pandoc that a `pandoc-version` names, installed if need be. Each kind loads only its own code. */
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
    case 'native':
      return (await import('./releases/native-release.js')).nativeRelease(spec.version, options, host);
    case 'latest':
      return locatePandoc(
        await (await import('./releases/version-list.js')).latestVersion(options, host),
        options,
        host,
      );
  }
}

async function embedded(version: string, options: ReleaseOptions, host: Host): Promise<PandocLocation> {
  const find = async (): Promise<() => Promise<string>> =>
    (await import('./releases/wasm-releases.js')).findWasmRelease(version, options, host);
  // A release that does not exist is refused now, not once for each document.
  const modulePath = version === EMBEDDED_VERSION ? async () => (await find())() : await find();
  return { kind: 'embedded', version, modulePath };
}

/** A pandoc that is ready to start. The large embedded module is fetched only when its path is asked for. */
export type PandocLocation =
  | { kind: 'embedded'; version: string; modulePath: () => Promise<string> }
  | { kind: 'native'; version: string; binary: string };
