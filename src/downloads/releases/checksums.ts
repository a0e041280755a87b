import { UsageError } from '../../base/diagnostics/diagnostic.js';
import { compareVersions } from '../../formats/version-order.js';

/**
 * The hashes that the `checksum` option allows for a release. There may be several, one for each system of a matrix.
 * Those that name the release beat those that name none.
 */
export function checksumsFor(version: string, entries: readonly string[]): string[] {
  const parsed = entries.map((entry) => {
    const [, release, hash] = /^(?:(\d+(?:\.\d+)+)\s*=\s*)?(?:sha256:)?([0-9a-f]{64})$/i.exec(entry.trim()) ?? [];
    if (hash !== undefined) return { release, hash: hash.toLowerCase() };
    throw new UsageError('bad-release', `checksum "${entry}" is not SHA256 or RELEASE=SHA256, with 64 hex digits.`);
  });
  const named = parsed.filter(({ release }) => release !== undefined && compareVersions(release, version) === 0);
  return (named.length > 0 ? named : parsed.filter(({ release }) => release === undefined)).map(({ hash }) => hash);
}
