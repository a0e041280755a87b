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

/** A file as the disk spells it, whatever the letter case. `file` is absolute. */
function inAnyCase(file: string): string | undefined {
  const [folder, typed] = [path.dirname(file), path.basename(file)];
  const above = folder === file || namesIn(folder).length > 0 ? folder : inAnyCase(folder);
  const names = above === undefined ? [] : namesIn(above);
  const name = names.includes(typed) ? typed : names.find((one) => one.toLowerCase() === typed.toLowerCase());
  return above && name && path.join(above, name);
}

/** A sentence to append to a message that some of these files are missing. */
export function cureForCase(files: readonly string[], cwd: string, mayName = (_file: string): boolean => true): string {
  const sought = files.map((file) => path.resolve(cwd, file));
  const found = sought.map(inAnyCase).find((file, at) => file && file !== sought[at] && mayName(file));
  return found ? ` Did you mean "${relativeTo(cwd, found)}"? Letter case counts.` : '';
}
