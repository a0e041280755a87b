import { escapeHtml } from '../../base/escape.js';
import type { Job } from '../../plan/job.js';
import type { Phrases } from '../../resources/phrases.js';
import type { SiteItem } from './navigation.js';

/** Up to this many entries, all are in sight. */
const FEW = 40;
/** Beyond this many characters, a page has only the branches that lead to it, and this many of its neighbours. */
const LONGEST = 60_000;
const NEIGHBOURS = 60;

export type UrlOf = (page: Job) => string;

export function linkTo({ title: own, number, page, url = '' }: SiteItem, urlOf: UrlOf, attributes = ''): string {
  const title = number ? `${number} ${own}` : own;
  const address = (page ? urlOf(page) : '') + url;
  return address
    ? `<a href="${escapeHtml(address)}"${attributes}>${escapeHtml(title)}</a>`
    : `<span>${escapeHtml(title)}</span>`;
}

/** All of the tree, with nothing folded. */
export function listOfAll(items: readonly SiteItem[], urlOf: UrlOf): string {
  const lines = items.map((item) => `<li>${linkTo(item, urlOf)}${listOfAll(item.children, urlOf)}</li>\n`);
  return lines.length > 0 ? `<ul>\n${lines.join('')}</ul>` : '';
}

/** Draws the tree for each page. It folds with `<details>`, and so needs no script. */
export class NavDrawer {
  private readonly parents = new Map<SiteItem, SiteItem | undefined>();
  private readonly itemOf = new Map<Job, SiteItem>();
  private length = 0;

  constructor(private readonly items: readonly SiteItem[]) {
    const note = (item: SiteItem, parent?: SiteItem): void => {
      this.parents.set(item, parent);
      this.length +=
        50 + Buffer.byteLength(item.title + (item.page?.output ?? item.url ?? '')) + (item.children[0] ? 80 : 0);
      if (item.page && !this.itemOf.has(item.page)) this.itemOf.set(item.page, item);
      for (const child of item.children) note(child, item);
    };
    for (const item of items) note(item);
  }

  /** @param urlOfAll Leads to the list of all pages. */
  draw(page: Job | undefined, urlOf: UrlOf, urlOfAll: string, phrases: Phrases): string {
    const current = page && this.itemOf.get(page);
    const trail = new Set<SiteItem>();
    for (let item = current; item; item = this.parents.get(item)) trail.add(item);
    const isCut = this.length > LONGEST;
    const more = `<li><a href="${urlOfAll}">${phrases.allPages}…</a></li>`;
    const firstPageIn = (item: SiteItem): Job | undefined => item.page ?? item.children.map(firstPageIn).find(Boolean);
    const entry = (item: SiteItem): string => {
      const link = linkTo(item, urlOf, item === current ? ' aria-current="page"' : '');
      if (item.children.length === 0) return `<li>${link}</li>`;
      if (isCut && !trail.has(item)) return `<li>${linkTo({ ...item, page: firstPageIn(item) }, urlOf)}</li>`;
      if (item.isPart) return `<li class="part">${link}${list(item.children)}</li>`;
      const open = trail.has(item) || this.parents.size <= FEW ? ' open' : '';
      const title = escapeHtml(item.title);
      const [before, summary] =
        item.page || item.url ? [link, `<summary aria-label="${title}">`] : ['', `<summary>${title}`];
      return `<li>${before}<details${open}>${summary}</summary>${list(item.children)}</details></li>`;
    };
    const list = (items: readonly SiteItem[]): string => {
      const at = items.findIndex((item) => trail.has(item));
      const [start, end] = isCut ? [Math.max(0, at - NEIGHBOURS), Math.max(0, at) + NEIGHBOURS] : [0, items.length];
      return `<ul>${start > 0 ? more : ''}${items.slice(start, end).map(entry).join('\n')}${end < items.length ? more : ''}</ul>`;
    };
    return `<nav class="site-nav" id="site-nav" aria-label="${phrases.allPages}">${list(this.items)}</nav>`;
  }
}
