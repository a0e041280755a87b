import path from 'node:path';
import { addTo, remembered } from '../base/collections.js';
import type { Disk } from '../base/disk.js';
import { isInside, isUrl, relativeTo } from '../base/paths.js';
import type { GeneratorName } from '../formats/generator-names.js';
import { decodeText } from '../sources/decoding/decode.js';
import { GENERATORS, type Includes, MKDOCS_FILES } from './generators.js';
import { inOrderOf, inReadingOrder, type NavFile, navOfMkdocs, navOfSummary } from './navigation.js';
import { readSettingsFile, type SettingsFile, textAt } from './settings-file.js';

/** One output, and what it is made of. */
interface Page {
  sources: string[];
  target: string;
  format: string;
  output: string;
  hasOwnFormats?: true;
}

/** The options that the answers depend on. */
export interface Choices {
  generator?: GeneratorName;
  encoding?: string;
}

/** Whose syntax a source is in. It holds only what can change a page, since the cache keeps it with each. */
export interface Generator {
  name: GeneratorName;
  /** The settings that show it, and the top of its project. One that the option names may have neither. */
  file?: string;
  top?: string;
  includes?: Includes;
  hasMacros?: boolean;
}

/** What a generator's settings say of the whole. */
export interface About {
  name?: string;
  language?: string;
  /** A path from `folder`, which is that of the pages. */
  logo?: string;
  folder?: string;
  file?: string;
}

type Found = Generator & { about: About };

/** What is known of the sources before any is read. Paths start from the working directory. It reads each file once. */
export class Project<Own extends Page = Page> {
  private readonly known = new Map<string, unknown>();
  private readonly bySource = new Map<string, Own[]>();
  private readonly byOutput = new Map<string, Own>();

  constructor(
    private readonly cwd: string,
    private readonly disk: Disk,
  ) {}

  /** Absolute. */
  get filesRead(): string[] {
    return this.disk.observations.filter(({ kind }) => kind === 'content').map((each) => each.path);
  }

  /** The plan adds them, since it needs the order to make them. */
  addPages(pages: readonly Own[]): void {
    for (const page of pages) {
      this.byOutput.set(page.output, page);
      for (const source of page.sources) addTo(this.bySource, source, page);
    }
  }

  /** Of all targets and shards. */
  pagesOf(source: string): readonly Own[] {
    return this.bySource.get(source) ?? [];
  }

  /**
   * Where a link to a source leads: to its page in the same target, else in another of the same format. Where one of the
   * two was given formats of its own, any page is better than none.
   */
  pageOf(source: string, from: Page): Own | undefined {
    const pages = this.pagesOf(source);
    const alike = pages.filter(({ format }) => format === from.format);
    const own = pages.findLast(({ target }) => target === from.target);
    const others = pages.filter(({ hasOwnFormats }) => hasOwnFormats || from.hasOwnFormats);
    const nearest = others.find(({ output }) => path.extname(output) === path.extname(from.output)) ?? others[0];
    return own ?? alike.find(({ sources }) => sources.length === 1) ?? alike[0] ?? nearest;
  }

  pageAt(output: string): Own | undefined {
    return this.byOutput.get(output);
  }

  generatorOf(source: string, choices: Choices): Generator {
    const { about: _, ...generator } = this.find(source, choices);
    return generator;
  }

  about(source: string, choices: Choices): About {
    return this.find(source, choices).about;
  }

  navigation(file: string, choices: Choices): NavFile {
    return this.once(`navigation ${file} ${choices.encoding}`, () => {
      const settings = this.settings(file, choices);
      if (settings.fault) throw settings.fault;
      return /\.ya?ml$/i.test(file) ? navOfMkdocs(settings, file) : navOfSummary(settings.text, file);
    });
  }

  /** The file that orders these sources, which lie below `root`, and whether it is worth a page itself. */
  navFileFor(
    root: string,
    sources: readonly string[],
    choices: Choices,
  ): { file: string; isPage: boolean } | undefined {
    const inside = (folder: string, name: string): string => path.posix.join(folder, name);
    for (const file of [inside(root, 'SUMMARY.md'), inside(root, 'src/SUMMARY.md')].filter(this.isThere)) {
      const nav = this.navigation(file, choices);
      const isSure = /^(mdbook|gitbook)$/.test(this.generatorOf(file, choices).name);
      const listed = inOrderOf(nav, sources).length;
      // Any report may have a summary, and that may well link to a page or two.
      const hasAddresses = inReadingOrder(nav.entries).some(({ address }) => address);
      if (isSure || (nav.hasProse ? listed > (sources.length - 1) / 2 : hasAddresses))
        return { file, isPage: !isSure && nav.hasProse };
    }
    const files = this.foldersFrom(root).flatMap((folder) => MKDOCS_FILES.map((name) => inside(folder, name)));
    const file = files.find(this.isThere);
    return file === undefined ? undefined : { file, isPage: false };
  }

  /** The nearest settings above a source count, unless it lies outside the folder of their pages. */
  private find(source: string, choices: Choices): Found {
    const { generator: named } = choices;
    const own = path.posix.dirname(source);
    const holds = ({ about: { folder = '.' } }: Found): boolean =>
      isInside(this.absolute(folder), this.absolute(own)) || this.disk.presence(this.absolute(folder)) !== 'folder';
    return this.once(`generator ${own} ${named} ${choices.encoding}`, () => {
      const shown = (isUrl(source) ? [] : this.foldersFrom(own)).flatMap((top) => this.shownIn(top, choices));
      return (
        (named ? shown.find(({ name }) => name === named) : shown.find(holds)) ?? { name: named ?? 'none', about: {} }
      );
    });
  }

  private shownIn(top: string, choices: Choices): Found[] {
    return this.once(`shown ${top} ${choices.encoding}`, () =>
      Object.entries(GENERATORS).flatMap(([name, spec]): Found[] => {
        const from = (file: string): string => relativeTo(this.cwd, path.resolve(this.cwd, top, file));
        const mark = spec.files.find(
          (each) => this.isThere(from(each)) && (spec.confirms?.(this.settings(from(each), choices), each) ?? true),
        );
        if (mark === undefined) return [];
        const file = from(mark);
        const settings = this.settings(file, choices);
        const [title, language, logo] = [spec.name, spec.language, spec.logo].map((at = []) => textAt(settings, ...at));
        const about = { name: title, language, logo, folder: from(spec.folder?.(settings, mark) ?? '.'), file };
        const syntax = { includes: spec.includes?.(settings), hasMacros: spec.hasMacros?.(settings) };
        return [{ name: name as GeneratorName, file, top, ...syntax, about }];
      }),
    );
  }

  private settings(file: string, { encoding }: Choices): SettingsFile {
    return this.once(`settings ${file} ${encoding}`, () => {
      const bytes = this.disk.read(this.absolute(file));
      return readSettingsFile(bytes ? decodeText(bytes, encoding).text : '', file);
    });
  }

  /** A folder and those above it, as far as they may be read. */
  private foldersFrom(folder: string): string[] {
    const above = relativeTo(this.cwd, path.dirname(this.absolute(folder)));
    return [folder, ...(above !== folder && this.namesIn(above) ? this.foldersFrom(above) : [])];
  }

  /** By the listing, so that `_Sidebar.md` is not `_sidebar.md` on any system. */
  private readonly isThere = (file: string): boolean =>
    this.namesIn(path.posix.dirname(file))?.has(path.posix.basename(file)) ?? false;

  private namesIn(folder: string): Set<string> | undefined {
    return this.once(`names ${folder}`, () => {
      const names = this.disk.list(this.absolute(folder));
      return names && new Set(names);
    });
  }

  private absolute(file: string): string {
    return path.resolve(this.cwd, file);
  }

  private once<T>(key: string, work: () => T): T {
    return remembered(this.known, key, work) as T;
  }
}
