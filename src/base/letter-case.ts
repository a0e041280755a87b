import path from 'node:path';
import { namesIn, relativeTo } from './paths.js';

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

/** A file as the disk spells it, where that differs by letter case alone. `file` is absolute. */
function inOtherCase(file: string, namesOf: (folder: string) => Iterable<string> = namesIn): string | undefined {
  const spelt = (own: string): string | undefined => {
    const folder = path.dirname(own);
    const above = folder === own || [...namesOf(folder)].length > 0 ? folder : spelt(folder);
    const names = above === undefined ? [] : [...namesOf(above)];
    const typed = path.basename(own);
    const name = names.includes(typed) ? typed : names.find((one) => one.toLowerCase() === typed.toLowerCase());
    return above && name && path.join(above, name);
  };
  const found = spelt(file);
  return found === file ? undefined : found;
}

/** A sentence to append to a message that some of these files are missing. */
export function cureForCase(
  files: readonly string[],
  cwd: string,
  namesOf?: Parameters<typeof inOtherCase>[1],
): string {
  const found = files.map((file) => inOtherCase(path.resolve(cwd, file), namesOf)).find(Boolean);
  return found ? ` Did you mean "${relativeTo(cwd, found)}"? Letter case counts.` : '';
}
