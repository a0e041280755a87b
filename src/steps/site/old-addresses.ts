// A site that has moved keeps its addresses: those of its generator, its redirects, and those that we once wrote.

import path from 'node:path/posix';
import { escapeHtml } from '../../base/escape.js';
import type { Job } from '../../plan/job.js';
import type { Docs } from '../../project/docs.js';
import type { RunView } from '../../run/services.js';
import { isLocal, percentDecoded } from '../../sources/address.js';
import type { Site } from './site.js';

export function docsOfSite({ pages }: Site, { project }: RunView): Docs[] {
  return [...new Set(pages.flatMap(({ sources: [source = ''], options }) => project.docsOf(source, options) ?? []))];
}

/** The file that a server answers an address with. One with a sign that some system refuses has none. */
function fileAt(address: string): string | undefined {
  const name = path.join('/', percentDecoded(address)).slice(1);
  return /["<>:|*?#\\\p{Cc}]/u.test(name) ? undefined : /\.html?$/.test(name) ? name : path.join(name, 'index.html');
}

/** A page for each old address that `isFree`, by its path from the site's top. */
export function redirectsOf(site: Site, run: RunView, isFree: (name: string) => boolean): Map<string, string> {
  const { project } = run;
  const [first] = site.pages;
  const pages = new Map<string, string>();
  const add = (address: string, to: Job | string | undefined, fragment = ''): void => {
    const name = fileAt(address);
    if (!name || to === undefined || to === name || pages.has(name) || !isFree(name)) return;
    const url = typeof to !== 'string' ? site.urlsFrom(name)(to) : isLocal(to) ? site.rootOf(name) + to : to;
    pages.set(name, redirectTo(url + fragment));
  };
  const pageOf = (source: string | undefined): Job | undefined => (source ? project.pageOf(source, first) : undefined);
  for (const docs of docsOfSite(site, run)) {
    for (const page of site.pages.filter(({ sources }) => sources.length === 1)) {
      const route = docs.routeOf(page.sources[0] ?? '');
      if (route !== undefined) add(route, page);
    }
    for (const [from, to] of docs.spec.redirects?.(docs) ?? []) {
      const [name = '', fragment] = to.split('#');
      add(from, /^https?:\/\//.test(to) ? name : pageOf(docs.sourceOf(name)), fragment ? `#${fragment}` : '');
    }
  }
  for (const [source, name] of project.formerPages) {
    const page = pageOf(source) ?? 'index.html';
    add(`${name}.html`, page);
    if (/(^|\/)readme$/i.test(name)) add(`${path.dirname(name)}/`, page);
  }
  return pages;
}

/** The script keeps the part after `#`, which a refresh would drop. */
function redirectTo(url: string): string {
  const address = escapeHtml(url);
  return `<!DOCTYPE html>
<html lang="en">
<meta charset="utf-8">
<title>This page has moved</title>
<meta name="robots" content="noindex">
<link rel="canonical" href="${address}">
<script>const to = document.querySelector('link').href; location.replace(to.includes('#') ? to : to + location.hash)</script>
<meta http-equiv="refresh" content="0; url=${address}">
<p><a href="${address}">This page has moved.</a></p>
</html>
`;
}
