// One generator's project, as that generator sees it.

import path from 'node:path/posix';
import { groupBy, remembered } from '../base/collections.js';
import type { Json, JsonObject } from '../base/json.js';
import type { GeneratorName } from '../formats/generator-names.js';
import { percentDecoded } from '../sources/address.js';
import type { ProjectFiles } from './files.js';
import type { Facts, GeneratorSpec, PageFile, ProjectView } from './generator.js';
import type { NavEntry, NavFile } from './navigation.js';
import { entriesOfFolder } from './page-order.js';

/** One spelling for all the ways to write an address: `guide/a` for `/guide/a/`, `guide/a.html` and `guide/a/index.html`. */
const keyOfRoute = (route: string): string =>
  path
    .join('/', route)
    .replace(/\.(html|[qr]?mdx?|ipynb|rst|adoc)$/i, '')
    .replace(/\/(_?index)?$/, '')
    .toLowerCase();

/** Sources, `top` and what `inTop` gives start from the working directory. */
export class Docs implements ProjectView {
  readonly settings: Json;
  readonly folder: string;
  private readonly known = new Map<string, unknown>();

  constructor(
    readonly name: GeneratorName,
    readonly spec: GeneratorSpec,
    readonly top: string,
    readonly mark: string,
    private readonly files: ProjectFiles,
  ) {
    const own = this.read(mark)?.value ?? null;
    this.settings = spec.settingsOf?.(own, this) ?? own;
    this.folder = spec.folder?.(this) ?? '.';
  }

  inTop(name: string): string {
    return this.files.named(this.top, name);
  }

  get about(): Facts {
    return this.once('about', () => this.spec.about?.(this) ?? {});
  }

  variablesOf(source: string): JsonObject {
    const shared = this.once('variables', () => this.spec.variables?.(this) ?? {});
    return { ...shared, ...this.spec.inherited?.(this.pageOf(source), this) };
  }

  /** All that could be pages. Listing them takes a walk, which a build of one file is spared. */
  get pages(): PageFile[] {
    return this.once('pages', () =>
      this.files
        .pagesBelow(this.inTop(this.folder), this.spec.pageTypes?.(this.settings))
        .map((source) => this.pageOf(source)),
    );
  }

  pageOf(source: string): PageFile {
    return this.once(`page ${source}`, () => this.files.pageOf(source, this.inTop(this.folder)));
  }

  holds(source: string): boolean {
    return !this.pageOf(source).name.startsWith('../');
  }

  isInSyntax(source: string): boolean {
    const { readsAll } = this.spec;
    const wider = readsAll && this.inTop(path.join(this.mark.startsWith('website/') ? 'website' : '.', readsAll));
    return wider !== undefined && !this.files.pageOf(source, wider).name.startsWith('../');
  }

  isPart(source: string): boolean {
    return this.holds(source) && (this.spec.isPart?.(this.pageOf(source), this) ?? false);
  }

  whyUnpublished(source: string): string | undefined {
    return this.spec.whyUnpublished?.(this.pageOf(source), this) || undefined;
  }

  readonly read: ProjectView['read'] = (...names) => {
    const file = names.map((name) => this.inTop(name)).find((one) => this.files.isThere(one));
    return file === undefined ? undefined : { ...this.files.settings(file), file };
  };

  readonly textOf = (file: string): string | undefined => this.files.textIfAny(file);

  readonly namesIn = (folder: string): string[] => [...(this.files.namesIn(this.inTop(folder)) ?? [])].sort();

  readonly sourceOf = (name: string): string | undefined => {
    const sources = this.once('sources', () => {
      const routes = this.pages.map(
        (page) => [keyOfRoute(this.routeOf(page.source) ?? page.name), page.source] as const,
      );
      return new Map([...routes, ...this.pages.map((page) => [keyOfRoute(page.name), page.source] as const)]);
    });
    const { base } = this;
    const own = path.join('/', percentDecoded(name));
    return (
      sources.get(keyOfRoute(own)) ??
      (own.startsWith(base) ? sources.get(keyOfRoute(own.slice(base.length))) : undefined)
    );
  };

  readonly entriesIn = (folder: string): NavEntry[] =>
    entriesOfFolder(
      this.pages.filter(({ source }) => !this.isPart(source)),
      folder,
      (inner) => this.spec.fieldsOfFolder?.(inner, this) ?? {},
    );

  routeOf(source: string): string | undefined {
    return this.holds(source) ? this.spec.routeOf?.(this.pageOf(source), this) : undefined;
  }

  /** The file that orders the pages, where the generator has one, or else their order. */
  get navigation(): string | NavFile {
    return this.once('navigation', () => {
      const own = this.spec.navigation?.(this);
      if (typeof own === 'string' && this.files.isThere(this.inTop(own))) return this.inTop(own);
      const entries = Array.isArray(own) && own.length > 0 ? own : this.entriesIn('.');
      return { file: this.inTop(this.mark), folder: '.', entries, hasProse: false, isWorkedOut: true };
    });
  }

  /**
   * The files that an address in a page may mean on the generator's site: a page by its route, or a file that is served.
   * A browser takes a relative one from the page's route, and not from its source.
   */
  placesOf(address: string, source: string): string[] {
    if (this.spec.findsByName) return this.filesNamed(address);
    const route = this.routeOf(source) ?? this.pageOf(source).name;
    const froms = [route.replace(/[^/]*$/, ''), route.replace(/[^/]*\/?$/, ''), ''];
    const { base } = this;
    const served = [this.folder, ...this.staticFolders];
    return [...new Set(froms.map((from) => path.resolve('/', from, address)))].flatMap((own) => {
      const names = own.startsWith(base) ? [own, own.slice(base.length - 1)] : [own];
      const page = this.sourceOf(own) ?? this.sourceOf(this.redirects.get(keyOfRoute(own))?.replace(/#.*/, '') ?? '\0');
      return page ?? served.flatMap((folder) => names.map((name) => this.inTop(path.join(folder, name))));
    });
  }

  /** The one with the shortest path first. */
  private filesNamed(address: string): string[] {
    const keyOf = (file: string): string => `/${file}`.normalize().toLowerCase().replace(/\.md$/, '');
    const all = this.once('by name', () =>
      groupBy(this.files.filesBelow(this.top), (file) => path.basename(keyOf(file))),
    );
    const key = path.normalize(keyOf(address));
    return (all.get(path.basename(key)) ?? [])
      .filter((file) => keyOf(file).endsWith(key))
      .sort((a, b) => a.length - b.length);
  }

  get staticFolders(): string[] {
    return this.spec.staticFolders?.(this.settings) ?? [];
  }

  /** The path that the site is served below, with a slash at both ends. */
  private get base(): string {
    return path.join('/', this.spec.base?.(this.settings) ?? '', '/');
  }

  private get redirects(): Map<string, string> {
    return this.once(
      'redirects',
      () => new Map((this.spec.redirects?.(this) ?? []).map(([from, to]) => [keyOfRoute(from), to])),
    );
  }

  private once<T>(key: string, work: () => T): T {
    return remembered(this.known, key, work) as T;
  }
}
