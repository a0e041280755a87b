// What the pages of one target have in common.

import path from 'node:path';
import { readAsset } from '../../base/assets.js';
import { addTo, remembered } from '../../base/collections.js';
import { type Diagnostic, UsageError } from '../../base/diagnostics/diagnostic.js';
import { escapeHtml } from '../../base/escape.js';
import { entryOf } from '../../base/json.js';
import { commonFolder, isInside, relativeTo } from '../../base/paths.js';
import { ALL_PAGES, SITE_FOLDER } from '../../formats/site-marks.js';
import type { Job } from '../../plan/job.js';
import { isFixOn } from '../../plan/job-traits.js';
import { inReadingOrder } from '../../project/navigation.js';
import { isIndex, itemsOfFile, itemsOfFolders } from '../../project/page-tree.js';
import { colourOf, USUAL_ACCENT } from '../../resources/design/colours.js';
import { visibleLogo } from '../../resources/design/logo.js';
import type { Phrases } from '../../resources/phrases.js';
import { phrasesFor } from '../../resources/phrases.js';
import { shareIn } from '../../resources/survey.js';
import { pageStyleOf, propertiesRuleOf } from '../../resources/web-page/style.js';
import type { RunView } from '../../run/services.js';
import { urlOfPath } from '../../sources/address.js';
import { type Identity, identityOfSite } from './identity.js';
import { linkTo, NavDrawer, type UrlOf } from './nav-html.js';
import { type SiteItem, sequenceOf, titleOf } from './navigation.js';
import type { PageFacts } from './page.js';
import { framed, type Slots } from './page.js';

export const NOT_FOUND = '404.html';

const DOWNLOADS = { pdf: 'PDF', docx: 'Word', odt: 'OpenDocument', epub: 'EPUB' };
const searchForm = ({ search }: Phrases): string =>
  `<form class="site-search" role="search"><input type="search" placeholder="${search}" aria-label="${search}" aria-keyshortcuts="/" autocomplete="off"><div class="site-results" hidden><p role="status"></p><ol></ol></div></form>`;

export class Site {
  /** The folder of the site, from the working directory. */
  readonly top: string;
  /** With a `/` at its end. */
  readonly url: URL | undefined;
  readonly diagnostics: Diagnostic[] = [];
  readonly items: SiteItem[];
  /** The pages that the navigation leaves out. */
  readonly unlisted: SiteItem[];
  readonly front: Job | undefined;
  /** The files that every page needs, by their paths from the working directory. */
  readonly assets = new Map<string, Uint8Array>();
  /** The files that it serves as they are, by their paths from its top. */
  readonly copies = new Map<string, string>();
  title = '';

  private readonly identity: Identity;
  private readonly sequence: SiteItem[];
  private readonly places: Map<Job | undefined, number>;
  private readonly paths = new Map<Job, string>();
  private readonly downloads = new Map<string, Job[]>();
  private readonly books: Job[];
  private drawer: NavDrawer | undefined;

  constructor(
    readonly pages: readonly [Job, ...Job[]],
    private readonly run: RunView,
  ) {
    const [first] = pages;
    const folders = new Set(pages.map(({ outputDir }) => path.resolve(run.cwd, outputDir)));
    this.top = relativeTo(run.cwd, commonFolder([...folders]) ?? run.cwd);
    this.url = first.options.siteUrl === undefined ? undefined : addressOf(first.options.siteUrl);
    const nav = first.nav === undefined ? undefined : run.project.navigation(first.nav, first.options);
    const shown = pages.filter((page) => this.pathOf(page) !== NOT_FOUND);
    const isInSite = ({ output }: Job): boolean =>
      isInside(path.resolve(run.cwd, this.top), path.resolve(run.cwd, output));
    // A source that was given other formats keeps its entry, which leads to the nearest of them.
    const guests = run.allJobs.filter(
      (job) =>
        job.hasOwnFormats &&
        !pages.includes(job) &&
        isInSite(job) &&
        run.project.pageOf(job.sources[0] ?? '', first) === job,
    );
    const standIn = (file: string): Job | 'left out' | undefined => {
      if (!nav || !isFixOn(first, 'projects') || run.read(file) === undefined) return undefined;
      if (run.project.answer('unpublished', file, '', first.options)) return 'left out';
      const name = path.posix.relative(nav.folder, file);
      if (/\.(mdx?|qmd)$/i.test(file) || name.startsWith('..')) return undefined;
      this.copies.set(name, file);
      guests.push({ ...first, sources: [file], output: this.fileOf(name) });
      return guests.at(-1);
    };
    const listed = nav ? itemsOfFile(nav, [...shown, ...guests], this.diagnostics, standIn) : [];
    if (nav?.doubt) this.diagnostics.push(nav.doubt);
    this.items = sequenceOf(listed).length > 0 ? listed : itemsOfFolders([...shown, ...guests], this.top);
    this.sequence = sequenceOf(this.items).filter(({ page }) => !guests.includes(page as Job));
    this.places = new Map(this.sequence.map(({ page }, at) => [page, at]));
    this.unlisted = shown.filter((page) => !this.places.has(page)).map((page) => ({ title: '', page, children: [] }));
    const topIndexes = shown.filter((page) => isIndex(page) && !this.pathOf(page).includes('/'));
    const home = shown.find(
      (page) => this.pathOf(page) === 'Home.html' && isFixOn(page, 'projects') && isFixOn(page, 'folder-index'),
    );
    this.front = itemsOfFolders(topIndexes, this.top)[0]?.page ?? home;
    this.identity = identityOfSite(this.front ?? this.sequence[0]?.page ?? first, run, this.diagnostics);
    const downloads = run.allJobs.filter((one) => entryOf(DOWNLOADS, one.format) && isInSite(one));
    for (const job of downloads) for (const source of job.sources) addTo(this.downloads, source, job);
    this.books = downloads.filter(({ options }) => options.book);
  }

  /** Learns the titles, which may take pandoc. */
  async complete(): Promise<this> {
    const { run, identity, front } = this;
    const untitled = inReadingOrder([...this.items, ...this.unlisted]).filter(({ title, page }) => page && !title);
    await run.inParallel(untitled, async (item) => {
      item.title = await titleOf(item.page as Job, run);
    });
    for (const item of this.sequence) {
      const page = item.page as Job;
      const numbers = shareIn(await run.surveyOf(page), 'numbers', page.sources[0] ?? '');
      if (numbers?.showsSections) item.number = numbers.byKind.sec?.[0]?.text;
    }
    this.title = identity.title ?? (front ? await titleOf(front, run) : 'Documentation');
    this.drawer = new NavDrawer(this.items);
    const accent = propertiesRuleOf((field) => (field === 'accentcolor' ? identity.accent : undefined));
    const css = [pageStyleOf(this.pages[0]), readAsset('steps/site/site.css'), accent].join('\n');
    this.assets.set(this.fileOf(`${SITE_FOLDER}/site.css`), Buffer.from(css));
    this.assets.set(this.fileOf(`${SITE_FOLDER}/site.js`), Buffer.from(readAsset('steps/site/browser.js')));
    const { logo } = identity;
    const shown = logo && (await visibleLogo(logo.bytes, logo.extension, colourOf(identity.accent) ?? USUAL_ACCENT));
    if (shown) this.assets.set(this.fileOf(`${SITE_FOLDER}/logo${logo.extension}`), shown);
    return this;
  }

  /** From the site's top. */
  pathOf(job: Job): string {
    const { cwd } = this.run;
    return remembered(this.paths, job, () => relativeTo(path.resolve(cwd, this.top), path.resolve(cwd, job.output)));
  }

  fileOf(name: string): string {
    return path.posix.join(this.top, name);
  }

  /** The way from a page to the top. A server shows the 404 page at any depth. */
  rootOf(name: string): string {
    return name === NOT_FOUND && this.url ? this.url.pathname : '../'.repeat(name.split('/').length - 1);
  }

  urlsFrom(name: string): UrlOf {
    const folder = name.slice(0, name.lastIndexOf('/') + 1);
    const root = this.rootOf(name);
    return (job) => {
      const own = this.pathOf(job);
      return folder && own.startsWith(folder) ? urlOfPath(own.slice(folder.length)) : root + urlOfPath(own);
    };
  }

  /** An index goes by its folder's address. */
  canonicalOf(name: string, isFolderIndex = false): string {
    return new URL(urlOfPath(name).replace(isFolderIndex ? /[^/]*$/ : /(?<=^|\/)index\.html$/, ''), this.url).href;
  }

  slotsOf(name: string, { title, lang }: Pick<PageFacts, 'title' | 'lang'>, page?: Job, isFolderIndex = false): Slots {
    const phrases = phrasesFor(lang);
    const { copy, copied, loading, results, noResults } = phrases;
    const ofScript = escapeHtml(JSON.stringify({ copy, copied, loading, results, noResults }));
    const [root, urlOf] = [escapeHtml(this.rootOf(name)), this.urlsFrom(name)];
    const logo = this.identity.logo && `${root}${SITE_FOLDER}/logo${this.identity.logo.extension}`;
    const at = (page && this.places.get(page)) ?? Number.NaN;
    const turn = (item: SiteItem | undefined, rel: string, label: string): string =>
      framed(item ? linkTo(item, urlOf, ` rel="${rel}" data-label="${label}"`) : '');
    // A page that is in no book, such as our own front page, offers them all.
    const files = (this.downloads.get(page?.sources[0] ?? '') ?? this.books).map((job) => {
      const isBook = job.sources.length > (page?.sources.length ?? 1);
      const kind = (isBook ? phrases.book : '#').replace('#', entryOf(DOWNLOADS, job.format) ?? '');
      return linkTo({ title: kind, page: job, children: [] }, urlOf);
    });
    const head = [
      `<link rel="stylesheet" href="${root}${SITE_FOLDER}/site.css">`,
      `<script defer src="${root}${SITE_FOLDER}/site.js" data-words="${ofScript}"></script>`,
      `<link rel="icon" href="${logo ?? 'data:,'}">`,
      ...(this.url && name !== NOT_FOUND
        ? [`<link rel="canonical" href="${escapeHtml(this.canonicalOf(name, isFolderIndex))}">`]
        : []),
    ];
    return {
      root,
      head: framed(head.join('\n  ')),
      title: escapeHtml(this.title),
      suffix: title === this.title || page?.pandoc['title-prefix'] ? '' : ` – ${escapeHtml(this.title)}`,
      logo: framed(logo ? `<img class="site-logo" src="${logo}" alt="">` : ''),
      search:
        (this.identity.repository
          ? `<a class="site-repository" href="${escapeHtml(this.identity.repository)}">${phrases.repository}</a>`
          : '') + searchForm(phrases),
      nav: framed(this.drawer?.draw(page, urlOf, root + ALL_PAGES, phrases) ?? ''),
      downloads: framed(files.length > 0 ? `<p class="site-downloads">${files.join(' ')}</p>` : ''),
      previous: turn(this.sequence[at - 1], 'prev', phrases.previous),
      next: turn(this.sequence[at + 1], 'next', phrases.next),
    };
  }
}

function addressOf(given: string): URL {
  if (/^https?:\/\/[^\s?#]+$/i.test(given) && URL.canParse(given)) return new URL(given.replace(/\/*$/, '/'));
  const message = `"site-url" is "${given}". Give a whole address, such as https://example.com/docs/.`;
  throw new UsageError('bad-value', message);
}
