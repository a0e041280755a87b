import path from 'node:path';
import { addTo, remembered } from '../base/collections.js';
import type { Disk } from '../base/disk.js';
import { shortHash } from '../base/hash.js';
import type { Json } from '../base/json.js';
import { isUrl } from '../base/paths.js';
import type { GeneratorName } from '../formats/generator-names.js';
import { Docs } from './docs.js';
import type { ProgramParsers } from './files.js';
import { ProjectFiles } from './files.js';
import type { Dialect, Facts } from './generator.js';
import { GENERATORS } from './generators/index.js';
import { MKDOCS_FILES } from './generators/mkdocs/project.js';
import { inOrderOf, inReadingOrder, type NavFile, navOfMkdocs, navOfSummary } from './navigation.js';
import { entriesOfFolder, hasPlace } from './page-order.js';
import { QUESTIONS, type Question } from './questions.js';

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
export interface Generator extends Dialect {
  name: GeneratorName;
  /** The settings that show it, and the top of its project. One that the option names may have neither. */
  file?: string;
  top?: string;
  folder?: string;
}

/** What a generator's settings say of the whole, with the folder of its pages and the file that says it. */
export type About = Facts & { folder?: string; file?: string };

/** A project is sought this many folders below the working directory, but not in these. */
const DEEPEST = 2;
const NO_HOME = /^(tests?|examples?|fixtures?|templates?|themes?|vendor|third.party)$/i;

/** What is known of the sources before any is read. Paths start from the working directory. It reads each file once. */
export class Project<Own extends Page = Page> {
  private readonly known = new Map<string, unknown>();
  private readonly bySource = new Map<string, Own[]>();
  /** For the sources whose outputs have moved or gone since the project is known: where they were, without an extension. */
  readonly formerPages = new Map<string, string>();
  private readonly byOutput = new Map<string, Own>();

  constructor(
    private readonly cwd: string,
    private readonly disk: Disk,
    private readonly skipped: readonly string[] = [],
    private readonly parsers?: ProgramParsers,
  ) {}

  /** Absolute. */
  get filesRead(): string[] {
    return this.disk.observations.filter(({ kind }) => kind === 'content').map((each) => each.path);
  }

  get lacksScriptParser(): boolean {
    return [...this.known.values()].some((one) => one instanceof ProjectFiles && one.lacksScriptParser);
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
    const docs = this.docsOf(source, choices);
    if (!docs) return { name: choices.generator ?? 'none' };
    const { name, top, mark, folder, spec, settings } = docs;
    return this.once(`generator ${docs.inTop(mark)} ${choices.encoding}`, () => ({
      ...{ name, top, file: docs.inTop(mark), folder: docs.inTop(folder) },
      ...spec.dialect?.(settings),
    }));
  }

  about(source: string, choices: Choices): About {
    const docs = this.docsOf(source, choices);
    return docs ? { ...docs.about, folder: docs.inTop(docs.folder), file: docs.inTop(docs.mark) } : {};
  }

  /** What a page asks of its project. The cache asks again. */
  answer(question: Question, source: string, about: string, choices: Choices & { nav?: string }): Json {
    return this.once(
      JSON.stringify([question, source, about, choices.generator, choices.encoding, choices.nav]),
      () => {
        const nav = choices.nav === undefined ? undefined : (): NavFile => this.navigation(choices.nav ?? '', choices);
        const asked = { source, about, nav, docs: this.docsOf(source, choices), files: this.filesFor(choices) };
        return QUESTIONS[question](asked) ?? null;
      },
    );
  }

  /** `file` is one that a job has as its `nav`. */
  navigation(file: string, choices: Choices): NavFile {
    return this.once(`navigation ${file} ${choices.encoding}`, () => {
      const files = this.filesFor(choices);
      const settings = files.settings(file);
      if (settings.fault) throw settings.fault;
      const nav = /\.ya?ml$/i.test(file) ? navOfMkdocs(settings, file) : navOfSummary(settings.text, file);
      return { ...nav, doubt: files.text(file).doubt };
    });
  }

  /** The order that a generator's settings or the front matter give, by a name that `navigation` knows. */
  workedOutNavFor(root: string, sources: readonly string[], choices: Choices): string | undefined {
    const docs = sources.map((source) => this.docsOf(source, choices)).find(Boolean);
    const isWhole = docs && sources.filter((source) => docs.holds(source)).length > sources.length / 2;
    if (isWhole && typeof docs.navigation === 'string') return docs.navigation;
    const pages = isWhole ? [] : sources.map((source) => this.filesFor(choices).pageOf(source, root));
    if (!isWhole && !pages.some(hasPlace)) return undefined;
    const ofFolders = (): NavFile => ({
      file: root,
      folder: '.',
      entries: entriesOfFolder(pages, '.'),
      hasProse: false,
      isWorkedOut: true,
    });
    const nav = isWhole ? (docs.navigation as NavFile) : ofFolders();
    const name = `${nav.file}#${isWhole ? '' : shortHash(String(sources))}`;
    this.known.set(`navigation ${name} ${choices.encoding}`, nav);
    return name;
  }

  /** The project at the top of the working directory, or else the largest a little below it. */
  mainDocs(choices: Choices): Docs | undefined {
    const files = this.filesFor(choices);
    let folders = ['.'];
    for (let depth = 0; depth <= DEEPEST; depth++) {
      const found = folders.flatMap(
        (top) =>
          this.shownIn(top, choices).find(
            ({ name, pages }) => name === (choices.generator ?? name) && pages.length > 0,
          ) ?? [],
      );
      if (found.length > 0) return found.sort((a, b) => b.pages.length - a.pages.length)[0];
      folders = folders.flatMap((top) =>
        files.entriesIn(top).flatMap(({ name, file, isFolder }) => (isFolder && !NO_HOME.test(name) ? file : [])),
      );
    }
    return undefined;
  }

  /** The file that orders these sources, which lie below `root`, and whether it is worth a page itself. */
  navFileFor(
    root: string,
    sources: readonly string[],
    choices: Choices,
  ): { file: string; isPage: boolean } | undefined {
    const own = this.filesFor(choices);
    const isThere = (file: string): boolean => own.isThere(file);
    const inside = (folder: string, name: string): string => path.posix.join(folder, name);
    for (const file of [inside(root, 'SUMMARY.md'), inside(root, 'src/SUMMARY.md')].filter(isThere)) {
      const nav = this.navigation(file, choices);
      const isSure = /^(mdbook|gitbook)$/.test(this.generatorOf(file, choices).name);
      const listed = inOrderOf(nav, sources).length;
      // Any report may have a summary, and that may well link to a page or two.
      const hasAddresses = inReadingOrder(nav.entries).some(({ address }) => address);
      if (isSure || (nav.hasProse ? listed > (sources.length - 1) / 2 : hasAddresses))
        return { file, isPage: !isSure && nav.hasProse };
    }
    const files = own.foldersFrom(root).flatMap((folder) => MKDOCS_FILES.map((name) => inside(folder, name)));
    const file = files.find(isThere);
    return file === undefined ? undefined : { file, isPage: false };
  }

  /** The nearest settings above a source count, unless it lies outside the folder of their pages. */
  docsOf(source: string, choices: Choices): Docs | undefined {
    const { generator: named } = choices;
    const own = path.posix.dirname(source);
    const files = this.filesFor(choices);
    const holds = (docs: Docs): boolean =>
      docs.holds(source) || files.namesIn(docs.inTop(docs.folder)) === undefined || docs.isInSyntax(source);
    return this.once(`docs ${own} ${named} ${choices.encoding}`, () => {
      const shown = (isUrl(source) ? [] : files.foldersFrom(own)).flatMap((top) => this.shownIn(top, choices));
      return named ? shown.find(({ name }) => name === named) : shown.find(holds);
    });
  }

  filesFor({ encoding }: Choices): ProjectFiles {
    return this.once(
      `files ${encoding}`,
      () => new ProjectFiles(this.cwd, this.disk, encoding, this.skipped, this.parsers),
    );
  }

  private shownIn(top: string, choices: Choices): Docs[] {
    const files = this.filesFor(choices);
    return this.once(`shown ${top} ${choices.encoding}`, () =>
      Object.entries(GENERATORS).flatMap(([name, spec]) => {
        const confirms = (file: string, mark: string): boolean =>
          files.isThere(file) && (spec.confirms?.(files.text(file), mark) ?? true);
        const mark = spec.files.find((one) => confirms(files.named(top, one), one));
        return mark === undefined ? [] : new Docs(name as GeneratorName, spec, top, mark, files);
      }),
    );
  }

  private once<T>(key: string, work: () => T): T {
    return remembered(this.known, key, work) as T;
  }
}
