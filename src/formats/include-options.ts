import path from 'node:path';
import type { PandocOptions } from './pandoc-options.js';

/** Each option that includes files, with the template variable that it sets. */
export const INCLUDE_PLACES = [
  { option: 'include-in-header', variable: 'header-includes' },
  { option: 'include-before-body', variable: 'include-before' },
  { option: 'include-after-body', variable: 'include-after' },
] as const;

export function includesOf(options: PandocOptions): string[] {
  return INCLUDE_PLACES.flatMap(({ option }) => options[option] ?? []);
}

export function isSnippet(file: string): boolean {
  return /\.template\.[^.]+$/i.test(path.basename(file));
}
