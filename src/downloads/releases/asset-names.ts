import { UsageError } from '../../base/diagnostics/diagnostic.js';
import { isAtLeast } from '../../formats/version-order.js';

export interface System {
  platform: string;
  arch: string;
}

/** The names that a release's archive may have, the likeliest first: an upload that was redone adds `-1`. */
export function assetNames(version: string, system: System): string[] {
  const ending = endingFor(version, system);
  return [`pandoc-${version}-${ending}`, `pandoc-${version}-1-${ending}`];
}

function endingFor(version: string, { platform, arch }: System): string {
  if (arch === 'x64' || arch === 'arm64') {
    // Windows and macOS on ARM run x64 programs, where there is no other.
    if (platform === 'win32') return 'windows-x86_64.zip';
    if (platform === 'darwin' && !isAtLeast(version, '3.1.2')) return 'macOS.zip';
    if (platform === 'darwin') return `${arch === 'x64' ? 'x86_64' : 'arm64'}-macOS.zip`;
    if (platform === 'linux' && arch === 'x64') return 'linux-amd64.tar.gz';
    if (platform === 'linux' && isAtLeast(version, '2.12')) return 'linux-arm64.tar.gz';
  }
  const cure =
    platform === 'linux' && arch === 'arm64' ? 'The first that has one is 2.12.' : 'Use embedded, or system.';
  throw new UsageError('release-not-found', `pandoc ${version} has no build for ${platform} on ${arch}. ${cure}`);
}
