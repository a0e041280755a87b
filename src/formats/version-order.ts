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
