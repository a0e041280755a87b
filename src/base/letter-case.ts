import path from 'node:path';
import { namesIn } from './paths.js';

/** Accents count as the same in both of their encodings: macOS has saved names with the one, and keyboards type the other. */
export function spellingsIn(folder: string): Set<string> {
  return new Set(namesIn(folder).map((name) => name.normalize()));
}

/** Whether each name on the way from `top` to a file has the letter case that it has on disk, as Linux demands. */
export function isSpelledAsOnDisk(top: string, file: string, spellingsOf = spellingsIn): boolean {
  if (file === top || path.dirname(file) === file) return true;
  const names = spellingsOf(path.dirname(file));
  // A folder that may not be listed tells nothing.
  return (
    (names.size === 0 || names.has(path.basename(file).normalize())) &&
    isSpelledAsOnDisk(top, path.dirname(file), spellingsOf)
  );
}
