import { UsageError } from '../../base/diagnostics/diagnostic.js';
import { cureForList } from '../../base/diagnostics/list-cure.js';
import { didYouMean } from '../../base/diagnostics/nearest.js';
import type { Host } from '../../base/host.js';
import { isAtLeast } from '../../formats/version-order.js';

/** The options that say where downloads come from. */
export interface ReleaseOptions {
  mirror: string | undefined;
  checksum: string[];
  token: string | undefined;
  offline: boolean;
}

export const EMBEDDED_VERSION = '3.10';
export const OLDEST_VERSION = '2.8';

/** What a `pandoc-version` asks for. */
export type Spec =
  | { kind: 'embedded' | 'latest' | 'system' }
  | { kind: 'wasm' | 'native'; version: string }
  /** `wanted` is a date, the start of a commit, or empty for the newest. */
  | { kind: 'nightly'; wanted: string }
  | { kind: 'path'; path: string };

const WORDS = ['embedded', 'latest', 'system'] as const;

export function isVersion(text: string): boolean {
  return /^\d+(\.\d+)+$/.test(text);
}

export function parseSpec(given: string): Spec {
  const text = given.trim();
  if (/[\\/]/.test(text)) return { kind: 'path', path: text };
  const word = WORDS.find((known) => known === text);
  if (word) return { kind: word };
  const nightly = /^nightly(?::(\d{4}-\d\d-\d\d|[\da-f]{7,40}))?$/.exec(text);
  if (nightly) return { kind: 'nightly', wanted: nightly[1] ?? '' };
  const [, wasm, number] = /^(wasm:)?v?(\d+(?:\.\d+)+)$/.exec(text) ?? [];
  if (number === undefined) throw new UsageError('bad-release', `"${text}" names no pandoc. ${cureFor(text)}`);
  // Pandoc writes 3.10 where semantic versioning has 3.10.0.
  const version = number.replace(/^(\d+\.\d+(?:\.\d+)*?)(?:\.0)*$/, '$1');
  refuseIfTooOld(version);
  return { kind: wasm ? 'wasm' : 'native', version };
}

function cureFor(text: string): string {
  if (/^\d+$/.test(text)) return `For release ${text}.0, write "${text}.0" in quotes: YAML drops the zero.`;
  if (cureForList(text, 'commas')) return `In \`versions\`:${cureForList(text, 'commas')}`;
  if (text.startsWith('nightly')) return 'Write nightly, nightly:2026-01-20, or nightly: and 7 digits of a commit.';
  if (text.includes('..')) return 'A range goes in `versions`; its ends are releases or `latest`.';
  return (
    `Give embedded, wasm:3.9, a release such as "${EMBEDDED_VERSION}", latest, nightly, system, or a path such as ./pandoc.` +
    didYouMean(text, [...WORDS, 'nightly'])
  );
}

export function refuseIfTooOld(version: string, where = ''): void {
  if (isAtLeast(version, OLDEST_VERSION)) return;
  const cure = version === '2.1' && !where ? 'If you wrote 2.10, put it in quotes.' : 'Choose a newer release.';
  const message = `pandoc ${version}${where} is too old: panpress works with ${OLDEST_VERSION} and later. ${cure}`;
  throw new UsageError('release-too-old', message);
}

const checked = new WeakSet<Host>();

/** YAML reads an unquoted 3.10 as 3.1, and both are releases. */
export function noticeLostZero(typed: readonly string[], host: Host): void {
  if (checked.has(host) || !typed.some((text) => text.trim() === '3.1')) return;
  checked.add(host);
  const message =
    'Using pandoc 3.1, of February 2023. If you wrote 3.10, put it in quotes: YAML reads it as the number 3.1. ' +
    'If you mean 3.1, write 3.1.0 to say so.';
  host.onProgress?.({ type: 'diagnostic', diagnostic: { severity: 'notice', code: 'ambiguous-release', message } });
}

/** From here on, a 3.1 in this run is one that we listed, not one that somebody typed. */
export function trustVersionsOf(host: Host): void {
  checked.add(host);
}
