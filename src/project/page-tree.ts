// The tree of the pages of a site, or of the chapters of a book.

import { posix as path } from 'node:path';
import { remembered } from '../base/collections.js';
import type { Diagnostic } from '../base/diagnostics/diagnostic.js';
import { stemOf } from '../base/paths.js';
import { isLocal } from '../sources/address.js';
import type { NavEntry, NavFile } from './navigation.js';
import { sourcesMeantBy } from './navigation.js';
import { isFolderPage, titleOfFolder } from './page-order.js';

interface Placed {
  sources: string[];
  output: string;
}

export interface NavItem<Page> extends Pick<NavEntry, 'isPart' | 'role'> {
  title: string;
  page?: Page;
  /** Another site's address, or the part of a page's after `#`. */
  url?: string;
  children: NavItem<Page>[];
}

export const isIndex = ({ output }: Placed): boolean => isFolderPage(stemOf(output));

/** Titles that the file does not give are left empty. */
export function itemsOfFile<Page extends Placed>(
  nav: NavFile,
  pages: readonly Page[],
  diagnostics: Diagnostic[],
  standIn: (file: string) => Page | 'left out' | undefined,
): NavItem<Page>[] {
  const bySource = new Map(pages.flatMap((page) => page.sources.map((source) => [source, page] as const)));
  const itemsOf = (entries: readonly NavEntry[]): NavItem<Page>[] =>
    entries.flatMap(({ title = '', address, line, isPart, role, children: below }): NavItem<Page>[] => {
      const children = itemsOf(below);
      if (address === undefined) {
        // MkDocs makes a section's untitled index the page of the section.
        const [first] = children;
        const index = first?.page && !first.title && isIndex(first.page) && !isPart ? children.shift() : undefined;
        const isEmptied = below.length > 0 && children.length === 0 && !index;
        return isEmptied ? [] : [{ title, isPart, role, page: index?.page, children }];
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
        return [
          { title, role, page, url: page.sources[0]?.includes('#') ? undefined : /#.*/.exec(address)?.[0], children },
        ];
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
export function itemsOfFolders<Page extends Placed>(pages: readonly Page[], top: string): NavItem<Page>[] {
  const root: NavItem<Page> = { title: '', children: [] };
  const folders = new Map([['.', root]]);
  const folderOf = (name: string): NavItem<Page> =>
    remembered(folders, name, () => {
      const item: NavItem<Page> = { title: titleOfFolder(name), children: [] };
      folderOf(path.dirname(name)).children.push(item);
      return item;
    });
  const rank = (page: Page): number => (isIndex(page) ? Number(stemOf(page.output) !== 'index') : 2);
  const folderNameOf = (page: Page): string => path.dirname(path.relative(top, page.output));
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
