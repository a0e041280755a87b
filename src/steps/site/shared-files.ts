// The files that are made from all pages of a site.

import path from 'node:path/posix';
import { escapeHtml } from '../../base/escape.js';
import type { JsonObject } from '../../base/json.js';
import { ALL_PAGES, SITE_FOLDER, SITEMAP_MARK } from '../../formats/site-marks.js';
import type { Job } from '../../plan/job.js';
import { isFixOn } from '../../plan/job-traits.js';
import { phrasesFor } from '../../resources/phrases.js';
import type { Finished, Outcome } from '../../run/outcome.js';
import type { RunView } from '../../run/services.js';
import { isLocal, urlOfPath } from '../../sources/address.js';
import { listOfAll } from './nav-html.js';
import { docsOfSite, redirectsOf } from './old-addresses.js';
import { framed, inTemplate, type PageFacts, slotOf, withSlots } from './page.js';
import { searchFilesOf } from './search-index.js';
import { NOT_FOUND, type Site } from './site.js';

/** The search needs every page's text, so this converts the pages of the other shards too. */
export async function sharedFilesOf(site: Site, finished: readonly Finished[], run: RunView): Promise<Outcome> {
  const known = new Map<Job, JsonObject>(finished.map(({ job, facts }) => [job, facts]));
  const own = new Set(run.shardJobs);
  const ofOtherShards = site.pages.filter((page) => !own.has(page));
  await run.inParallel(ofOtherShards, async (page) => void known.set(page, (await run.produceAhead(page)).facts));
  const pages = site.pages.flatMap((job) => {
    const { page, folderIndex } = known.get(job) ?? {};
    const name = site.pathOf(job);
    return page && name !== NOT_FOUND ? [{ ...(page as PageFacts), name, isFolderIndex: Boolean(folderIndex) }] : [];
  });
  const files = new Map(searchFilesOf(pages, run).map(([name, text]) => [`${SITE_FOLDER}/${name}`, text]));
  const phrases = phrasesFor(pages[0]?.lang);
  const addPage = (name: string, title: string, body: string): void => {
    if (!files.has(name) && !site.pages.some((page) => site.pathOf(page) === name))
      files.set(name, pageOf(site, name, title, body, pages[0]));
  };
  const list = (name: string): string => {
    const others =
      site.unlisted.length > 0
        ? `<h2>${phrases.otherPages}</h2>\n${listOfAll(site.unlisted, site.urlsFrom(name))}`
        : '';
    return `${listOfAll(site.items, site.urlsFrom(name))}\n${others}`;
  };
  const indexes = new Set([...known.values()].map(({ folderIndex }) => folderIndex));
  const isFree = (name: string): boolean => !run.project.pageAt(site.fileOf(name)) && !indexes.has(site.fileOf(name));
  const isKnown = isFixOn(site.pages[0], 'projects');
  const served = new Map(
    [...site.copies, ...(isKnown ? staticFilesOf(site, run) : [])].filter(([name]) => isFree(name)),
  );
  // A page that links to such a file has copied it there.
  const isSources = (name: string): boolean => run.read(path.join(site.pages[0].root, name)) !== undefined;
  const isUnused = (name: string): boolean => isFree(name) && !served.has(name) && !isSources(name);
  for (const [name, page] of isKnown ? redirectsOf(site, run, isUnused) : []) files.set(name, page);
  addPage(ALL_PAGES, phrases.allPages, list(ALL_PAGES));
  if (!site.front) addPage('index.html', site.title, framed(list('index.html')));
  if (site.url) {
    const advice = `<p><a href="${slotOf('root')}">${phrases.frontPage}</a></p>`;
    addPage(NOT_FOUND, phrases.notFound, advice);
    const canonical = pages.map(({ name, isFolderIndex }) => site.canonicalOf(name, isFolderIndex));
    const addresses = new Set([site.url.href, ...canonical]);
    const entries = [...addresses].map((address) => `<url><loc>${escapeHtml(address)}</loc></url>\n`).join('');
    const urls = `<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">\n${entries}</urlset>`;
    files.set('sitemap.xml', `<?xml version="1.0" encoding="UTF-8"?>\n${SITEMAP_MARK}\n${urls}\n`);
  }
  const job = { ...site.pages[0], sources: [], output: site.fileOf(ALL_PAGES), diagnostics: [] };
  const outputs = new Map(site.assets);
  for (const [name, text] of files) outputs.set(site.fileOf(name), Buffer.from(text));
  const copies: Outcome['copies'] = {};
  for (const [name, file] of served) {
    const content = !outputs.has(site.fileOf(name)) && run.isFreeForCopy(site.fileOf(name), file) && run.read(file);
    if (!content) continue;
    outputs.set(site.fileOf(name), content);
    copies[site.fileOf(name)] = file;
  }
  return { job, status: 'built', outputs, diagnostics: [...site.diagnostics], facts: {}, copies, printed: '' };
}

/** What the generator serves as it is, by its path from the site's top. */
function staticFilesOf(site: Site, run: RunView): [string, string][] {
  const files = run.project.filesFor(site.pages[0].options);
  const folders = docsOfSite(site, run).flatMap((docs) => docs.staticFolders.map((folder) => docs.inTop(folder)));
  return folders.flatMap((folder) =>
    files.filesBelow(folder).map((file): [string, string] => [path.relative(folder, file), file]),
  );
}

/** @param model Lends its language and the user's stylesheets. */
function pageOf(site: Site, name: string, title: string, body: string, model?: PageFacts & { name: string }): string {
  const links = (model?.stylesheets ?? []).map((url) => {
    const isRelative = isLocal(url) && !url.startsWith('/');
    const address = isRelative ? site.rootOf(name) + path.join(urlOfPath(path.dirname(model?.name ?? '')), url) : url;
    return `  <link rel="stylesheet" href="${escapeHtml(address)}">\n`;
  });
  const page = `<!DOCTYPE html>
<html lang="${escapeHtml(model?.lang || 'en')}">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>${escapeHtml(title)}${slotOf('suffix')}</title>
  ${slotOf('head')}
${links.join('')}</head>
<body class="site">
${inTemplate(`<header id="title-block-header"><h1 class="title">${escapeHtml(title)}</h1></header>\n${body}`, phrasesFor(model?.lang))}</body>
</html>
`;
  return withSlots(page, site.slotsOf(name, { title, lang: model?.lang ?? '' }));
}
