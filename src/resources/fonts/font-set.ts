import { readFileSync } from 'node:fs';
import path from 'node:path';
import { sha256 } from '../../base/hash.js';
import { isFile, isFolder, namesIn, realPath, statIfAny } from '../../base/paths.js';
import { mayRead } from '../../base/read-policy.js';
import type { Job } from '../../plan/job.js';
import type { Services } from '../../run/services.js';
import { systemFontFolders } from './system-folders.js';

const FONT_FILE = /\.(ttf|otf|ttc|otc)$/i;
const USUAL_FOLDER = 'fonts';

/** The fonts that a job can use beside Typst's own. */
export interface FontSet {
  /** In a fixed order, since the first of two equal candidates wins. */
  files: string[];
  /** The project's among them. */
  own: string[];
  /** The project's fonts that the read policy keeps out. */
  refused: string[];
  /** Changes with the fonts. Any of them may supply a character, so a PDF depends on all. */
  state: string;
}

export function fontSetOf({ options }: Job, services: Services): FontSet {
  const folders = options.fonts.length > 0 ? options.fonts : [USUAL_FOLDER];
  return services.remember(`fonts ${folders.join('\n')}`, () => {
    const admits = (file: string): boolean => mayRead(services.readPolicy, file);
    const absolute = (folder: string): string => path.resolve(services.cwd, folder);
    const found = fontsBelow(folders.map(absolute), admits);
    const own = found.filter(admits);
    const refused = found.filter((file) => !admits(file));
    const named = services.env.TYPST_FONT_PATHS?.split(path.delimiter).filter(Boolean) ?? [];
    const system = fontsBelow([...named.map(absolute), ...systemFontFolders(services.env)], () => true);
    // The system's fonts can be gigabytes, and nobody edits them in place: their names and sizes will do.
    const states = [
      own.map((file) => sha256(readFileSync(file))),
      system.map((file) => [path.basename(file), statIfAny(file)?.size]),
      refused.length,
    ];
    return { files: [...own, ...system], own, refused, state: sha256(JSON.stringify(states)) };
  });
}

/** Follows links, and gives a folder that may not be entered in the place of its fonts. */
function fontsBelow(entries: readonly string[], mayEnter: (folder: string) => boolean): string[] {
  const seen = new Set<string>();
  const visit = (entry: string): string[] => {
    if (FONT_FILE.test(entry) && isFile(entry)) return [entry];
    if (!isFolder(entry) || seen.has(realPath(entry))) return [];
    seen.add(realPath(entry));
    if (!mayEnter(entry)) return [entry];
    const names = namesIn(entry).filter((name) => !name.startsWith('.'));
    return names.sort().flatMap((name) => visit(path.join(entry, name)));
  };
  return entries.flatMap(visit);
}
