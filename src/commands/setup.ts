import type { Host } from '../base/host.js';
import { binaryOf, locatePandoc, type NativeLocation } from '../downloads/locate.js';
import { EMBEDDED_VERSION, parseSpec, type ReleaseOptions } from '../downloads/releases/spec.js';
import type { Options } from '../settings/option-table.js';

export interface PandocSetup {
  version: string;
  binary: string;
}

/** Installs a native release. A WebAssembly release stands for the native one of the same version. */
export async function setupPandoc(
  options: ReleaseOptions & Pick<Options, 'pandocVersion'>,
  host: Host,
): Promise<PandocSetup> {
  const spec = parseSpec(options.pandocVersion);
  const wasmVersion = spec.kind === 'embedded' ? EMBEDDED_VERSION : spec.kind === 'wasm' ? spec.version : undefined;
  const location = (await locatePandoc(wasmVersion ?? options.pandocVersion, options, host)) as NativeLocation;
  const [{ version }, binary] = [location, await binaryOf(location)];
  return { version, binary };
}

export function renderSetup({ version, binary }: PandocSetup): string {
  return `pandoc ${version} is at ${binary}\n`;
}
