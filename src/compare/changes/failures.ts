// What makes one failure the same as another, on any machine and release.

import { type Diagnostic, describeDiagnostic } from '../../base/diagnostics/diagnostic.js';
import { failureOf, type Side } from '../sides/side.js';
import { type Difference, differenceAsAWhole } from './difference.js';

/** A message without what an edit elsewhere, another machine or the next release would change. */
export function gistOf(message: string, release: string): string {
  return message
    .replace(/\d+(?:\.\d+)+/g, (number) => (number === release.split('-')[0] ? '' : number))
    .replace(/(?<![\w.])(?:[A-Za-z]:)?(?:[\\/][^\s\\/'"]+)+[\\/]/g, '')
    .replace(/(?<=\b(?:line|column) |\w:)\d+|0x[\da-f]+/g, '');
}

/**
 * That a document fails on these sides, the nearest first. All their errors count, since no step lies between two sides
 * that fail, and one of them could else break anew unseen.
 */
export function failureOn(kind: 'fails' | 'recovers', document: string, sides: readonly Side[]): Difference {
  const firstBuilt = sides.findIndex((side) => !failureOf(side, document));
  const errors = new Map<string, string>();
  for (const [at, side] of sides.slice(0, firstBuilt < 0 ? undefined : firstBuilt).entries()) {
    for (const error of failureOf(side, document) ?? []) {
      const gist = JSON.stringify([error.code, error.file, gistOf(error.message, side.name)]);
      if (!errors.has(gist)) errors.set(gist, `${at > 0 ? `On ${side.name}: ` : ''}${describeDiagnostic(error)}`);
    }
  }
  return failureInWords(kind, [...errors.keys()].sort().join(), [...errors.values()].join('\n'));
}

export function failureInWords(kind: 'fails' | 'recovers', fingerprint: string, words: string): Difference {
  return differenceAsAWhole(kind, fingerprint, words, `${words.replace(/^/gm, kind === 'fails' ? '+' : '-')}\n`);
}

/** Accept files have also been written with this as a failure's fingerprint. */
export const codesOf = (errors: readonly Diagnostic[]): string => errors.map(({ code }) => code).join();
