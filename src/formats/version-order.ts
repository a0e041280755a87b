import { remembered } from '../base/collections.js';

const known = new Map<string, number[]>();
const numbersOf = (version: string): number[] => remembered(known, version, () => version.split('.').map(Number));

/** Orders pandoc versions by their numbers: 3.2 comes before 3.10, and 3.1 before 3.1.0.1. */
export function compareVersions(a: string, b: string): number {
  const [left, right] = [numbersOf(a), numbersOf(b)];
  for (let index = 0; index < Math.max(left.length, right.length); index++) {
    const difference = (left[index] ?? 0) - (right[index] ?? 0);
    if (difference !== 0) return difference;
  }
  return 0;
}

export function isAtLeast(version: string, first: string): boolean {
  return compareVersions(version, first) >= 0;
}

/** Also orders development builds, such as `3.11-nightly-2026-01-20`: each comes after the release of its number. */
export function compareReleases(a: string, b: string): number {
  const [left = '', right = ''] = [a, b].map((name) => name.replace(/-.*/, ''));
  const [leftSuffix, rightSuffix] = [a.slice(left.length), b.slice(right.length)];
  return compareVersions(left, right) || Number(leftSuffix > rightSuffix) - Number(leftSuffix < rightSuffix);
}

/** `3.1` for 3.1.11.1. */
export const minorVersionOf = (version: string): string => version.split('.', 2).join('.');
