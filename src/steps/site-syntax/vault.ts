import path from 'node:path';
import { addTo, remembered } from '../../base/collections.js';
import { isInside, relativeTo } from '../../base/paths.js';
import { hasKnownFileType } from '../../formats/table.js';
import type { Draft } from '../../run/draft.js';
import { foldersAbove } from '../../run/inputs/file-search.js';
import { looksLikeImage } from '../../sources/address.js';

/** A workspace may be a whole home folder. */
const MOST_FOLDERS = 2000;

const folded = (text: string): string => text.normalize().toLowerCase();

/** The files around a job's sources, which a wiki link names without their folder. */
export class Vault {
  private readonly indexes = new Map<string, Map<string, string[]>>();

  constructor(private readonly draft: Draft) {}

  /** The file, from the working directory, whose path ends in this name. The nearest wins, and letter case does not count. */
  find(name: string, source: string): string | undefined {
    const { draft } = this;
    const names = [`${name}.md`, name];
    const near = foldersAbove(draft, source).flatMap((folder) => names.map((each) => path.join(folder, each)));
    const direct = near.find((file) => isInside(draft.workspace, file) && draft.existsAsSpelled(file, source));
    if (direct) return relativeTo(draft.cwd, direct);
    // GitHub's wikis put hyphens in their files' names.
    const ends = [...names, `${name.replaceAll(' ', '-')}.md`].map((each) => folded(`/${each}`));
    const own = draft.absolute(source);
    const distance = (file: string): number =>
      path.relative(path.dirname(own), draft.absolute(file)).split(path.sep).length;
    for (const top of new Set([draft.absolute(draft.generatorOf(source).top ?? draft.job.root), draft.cwd])) {
      const index = remembered(this.indexes, top, () => this.filesBelow(top));
      const found = ends.flatMap(
        (end) => index.get(path.posix.basename(end))?.filter((file) => folded(`/${file}`).endsWith(end)) ?? [],
      );
      if (found.length > 0) return found.sort((a, b) => distance(a) - distance(b))[0];
    }
    return undefined;
  }

  /** By their names. */
  private filesBelow(top: string): Map<string, string[]> {
    const { draft } = this;
    const [folders, files] = [[top], new Map<string, string[]>()];
    const outputDir = draft.absolute(draft.job.options.outputDir);
    for (const folder of folders) {
      for (const name of draft.quietly(() => draft.list(folder)) ?? []) {
        const file = path.join(folder, name);
        if (/^\.|^node_modules$/.test(name) || file === outputDir) continue;
        // Asking about each file would make every page depend on all of them.
        const isFolder =
          !(hasKnownFileType(name) || looksLikeImage(name)) && draft.quietly(() => draft.presence(file)) === 'folder';
        if (!isFolder) addTo(files, folded(name), relativeTo(draft.cwd, file));
        else if (folders.length < MOST_FOLDERS) folders.push(file);
      }
    }
    return files;
  }
}
