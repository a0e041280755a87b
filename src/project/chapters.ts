// The parts and chapters that a navigation makes of some sources.

import { stemOf } from '../base/paths.js';
import type { NavEntry, NavFile } from './navigation.js';
import type { NavItem } from './page-tree.js';
import { isIndex, itemsOfFile, itemsOfFolders } from './page-tree.js';

/** A heading of a book, with the source that it heads. A part or a group of pages may have none. */
export type BookChapter = {
  source?: string;
  /** What the navigation calls it. */
  title?: string;
  /** Of its heading. Where a book has parts, they have 1 and all chapters 2. */
  level: number;
  role?: NavEntry['role'];
};

type Item = NavItem<{ sources: string[]; output: string }>;

const APPENDICES =
  /^(appendi(x|xes|ces|ci)|anh[aä]nge?|annexes?|ap[eéê]ndices?|anexos?|приложени[ея]|附[录錄]|付録|부록)$/i;
const DEEPEST = 6;

/** Without a navigation, the folders below `root` nest them. `unlisted` are those that it leaves out. */
export function chaptersAmong(
  sources: readonly string[],
  nav: NavFile | undefined,
  root: string,
): { chapters: BookChapter[]; unlisted: BookChapter[] } {
  const pages = sources.map((source) => ({ sources: [source], output: source }));
  const listed = nav ? itemsOfFile(nav, pages, [], () => 'left out') : [];
  const seen = new Set<string>();
  const pruned = (items: readonly Item[]): Item[] =>
    items.flatMap((item) => {
      const page = item.page && !seen.has(item.page.output) && seen.add(item.page.output) ? item.page : undefined;
      const children = pruned(item.children);
      return page || (children.length > 0 && item.title) ? { ...item, page, children } : children;
    });
  const own = pruned(listed);
  const items = own.length > 0 ? own : pruned(itemsOfFolders(pages, root));
  // A site's front page need not be in its navigation.
  const front = itemsOfFolders(pages, root).find(
    ({ page, children }) => page && isIndex(page) && children.length === 0,
  );
  const first =
    front && !/^readme$/i.test(stemOf(front.page?.output ?? '')) ? pruned([{ ...front, role: 'unnumbered' }]) : [];
  const all = withParts([...first, ...items]);
  const top = all.some(isPart) ? 2 : 1;
  const flat = (item: Item, level: number): BookChapter[] => [
    { source: item.page?.output, title: item.title || undefined, level: Math.min(level, DEEPEST), role: item.role },
    ...item.children.flatMap((child) => flat({ ...child, role: isPart(child) ? undefined : child.role }, level + 1)),
  ];
  const rest = sources.filter((source) => !seen.has(source)).map((source) => ({ source, level: top }));
  return {
    chapters: all.flatMap((item) => flat(item, isPart(item) ? 1 : top)),
    // They are no chapters of the last part.
    unlisted: top === 2 && rest.length > 0 ? [{ level: 1, role: 'part' }, ...rest] : rest,
  };
}

export const isPart = ({ role }: Pick<NavEntry, 'role'>): boolean => role === 'part' || role === 'appendices';

/** Groups with no page are parts, where they are most of the top. A page behind one is a part too, and not its chapter. */
function withParts(items: readonly Item[]): Item[] {
  const fromFirst = items.slice(
    Math.max(
      0,
      items.findIndex(({ page, isPart: isMarked }) => !page && !isMarked),
    ),
  );
  const groups = fromFirst.filter(({ page }) => !page);
  const areParts = groups.length > 1 && groups.length * 2 > fromFirst.length && fromFirst[0]?.isPart !== true;
  return items.map((item) => {
    if (!item.page && APPENDICES.test(item.title)) return { ...item, role: 'appendices' };
    return item.isPart || (areParts && fromFirst.includes(item)) ? { ...item, role: item.role ?? 'part' } : item;
  });
}
