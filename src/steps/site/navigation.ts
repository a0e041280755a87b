// The tree of a site's pages.

import path from 'node:path/posix';
import { remembered } from '../../base/collections.js';
import type { Diagnostic } from '../../base/diagnostics/diagnostic.js';
import { stemOf } from '../../base/paths.js';
import type { Job } from '../../plan/job.js';
import { bringsFilters, readsMarkdown } from '../../plan/job-traits.js';
import { inReadingOrder, type NavEntry, type NavFile, sourcesMeantBy } from '../../project/navigation.js';
import { isFolderPage, titleOfFolder } from '../../project/page-order.js';
import type { RunView } from '../../run/services.js';
import { isLocal } from '../../sources/address.js';
import { frontMatterFieldsIn, frontMatterIn } from '../../sources/front-matter.js';
import type { PageFacts } from './page.js';

export interface NavItem {
  title: string;
  page?: Job;
  /** Another site's address, or the part of a page's after `#`. */
  url?: string;
  isPart?: boolean;
  children: NavItem[];
}

/** Text that every reader of Markdown takes as it stands. */
const PLAIN_TITLE = /^(?!.*(--|\.\.|:\S))[\p{L}\p{N}][\p{L}\p{M}\p{N} ,.:;?!()/+-]*$/u;

export const isIndex = ({ output }: Job): boolean => isFolderPage(stemOf(output));

/** From the source where that is plain, so that a shard converts few pages of the others. */
export async function titleOf(page: Job, run: RunView): Promise<string> {
  const [source = ''] = page.sources;
  const isSimple = readsMarkdown(page) && page.sources.length === 1 && !bringsFilters(page.pandoc);
  const text = (isSimple && run.readText(source, page.options.encoding)) || '';
  const heading = /^\s*# +(.*)/.exec(text.slice(frontMatterIn(text)?.end))?.[1]?.trim();
  const given = frontMatterIn(text) ? frontMatterFieldsIn(text, source).values.title : undefined;
  const title = given ?? heading;
  if (typeof title === 'string' && PLAIN_TITLE.test(title)) return title;
  return ((await run.produceAhead(page)).facts.page as PageFacts | undefined)?.title || stemOf(page.output);
}

/** Titles that the file does not give are left empty. */
export function itemsOfFile(
  nav: NavFile,
  pages: readonly Job[],
  diagnostics: Diagnostic[],
  standIn: (file: string) => Job | 'left out' | undefined,
): NavItem[] {
  const bySource = new Map(pages.flatMap((page) => page.sources.map((source) => [source, page] as const)));
  const itemsOf = (entries: readonly NavEntry[]): NavItem[] =>
    entries.flatMap(({ title = '', address, line, isPart, children: below }): NavItem[] => {
      const children = itemsOf(below);
      if (address === undefined) {
        // MkDocs makes a section's untitled index the page of the section.
        const [first] = children;
        const index = first?.page && !first.title && isIndex(first.page) && !isPart ? children.shift() : undefined;
        const isEmptied = below.length > 0 && children.length === 0 && !index;
        return isEmptied ? [] : [{ title, isPart, page: index?.page, children }];
      }
      if (/^(https?:|mailto:|\/\/)/i.test(address)) return [{ title: title || address, url: address, children }];
      const folder = path.join(nav.folder, address);
      const isFolder = address.endsWith('/') && below.length === 0;
      const inFolder = isFolder ? pages.filter(({ sources }) => sources[0]?.startsWith(folder)) : [];
      if (inFolder[0]) {
        // MkDocs' plugins take this for all pages of the folder.
        const { output, sources } = inFolder[0];
        const top = path.join(path.dirname(output), path.relative(path.dirname(sources[0] ?? ''), folder));
        const items = itemsOfFolders(inFolder, top);
        const index =
          items[0]?.page && isIndex(items[0].page) && items[0].children.length === 0 ? items.shift() : undefined;
        return [{ title: title || (index ? '' : path.basename(folder)), page: index?.page, children: items }];
      }
      const meant = isLocal(address) ? sourcesMeantBy(address, nav) : [];
      const page = meant.map((one) => bySource.get(one)).find(Boolean);
      if (page)
        return [{ title, page, url: page.sources[0]?.includes('#') ? undefined : /#.*/.exec(address)?.[0], children }];
      const other = nav.isWorkedOut ? 'left out' : meant.map(standIn).find(Boolean);
      if (other === 'left out') return children;
      if (other) return [{ title: title || path.basename(address), page: other, children }];
      if (address.startsWith('/')) return [{ title: title || address, url: address, children }];
      const message = `The navigation names "${address}", which is not among the sources. Correct the path, or add it to "files".`;
      diagnostics.push({ severity: 'warning', code: 'dead-link', message, file: nav.file, line });
      return children.length > 0 ? [{ title, children }] : [];
    });
  return itemsOf(nav.entries);
}

/** In the order of the sources. A folder's index stands for the folder. */
export function itemsOfFolders(pages: readonly Job[], top: string): NavItem[] {
  const root: NavItem = { title: '', children: [] };
  const folders = new Map([['.', root]]);
  const folderOf = (name: string): NavItem =>
    remembered(folders, name, () => {
      const item: NavItem = { title: titleOfFolder(name), children: [] };
      folderOf(path.dirname(name)).children.push(item);
      return item;
    });
  const rank = (page: Job): number => (isIndex(page) ? Number(stemOf(page.output) !== 'index') : 2);
  const folderNameOf = (page: Job): string => path.dirname(path.relative(top, page.output));
  const bestLast = pages.filter(isIndex).sort((a, b) => rank(b) - rank(a));
  const indexes = new Map(bestLast.map((page) => [folderNameOf(page), page]));
  for (const page of pages) {
    const folder = folderOf(folderNameOf(page));
    if (indexes.get(folderNameOf(page)) !== page) folder.children.push({ title: '', page, children: [] });
    else if (folder === root) root.children.unshift({ title: '', page, children: [] });
    else Object.assign(folder, { title: '', page });
  }
  return root.children;
}

/** The pages that a reader turns through, each once. */
export function sequenceOf(items: readonly NavItem[]): NavItem[] {
  const seen = new Set<Job>();
  return inReadingOrder(items).filter(({ page }) => page && !seen.has(page) && seen.add(page));
}
