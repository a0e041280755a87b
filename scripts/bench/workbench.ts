import { appendFileSync, cpSync, mkdirSync, mkdtempSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import path from 'node:path';
import { filesBelow, isFile, isFolder } from '../../src/base/paths.js';
import type { BuildReport } from '../../src/run/report.js';
import { writeScripts } from './command-tests.js';
import { HostedRunner } from './hosted.js';
import { type Measurement, measure } from './measure.js';
import { chaptersOf, copyBook, copyMkDocsSite } from './projects.js';
import { sourceOf } from './shapes.js';

export const FORMATS = ['html', 'docx', 'epub'];

const BOOK_FLAGS = ['src', '--combine=book', '--to=pdf,docx,epub'];
const USUAL_SECTIONS = 100;

/** What the flags of the same names gave, with absolute paths. */
export interface Given {
  pandoc: string;
  pages?: number;
  book?: string;
  site?: string;
  suite?: string;
  mdbook?: string;
  mkdocs?: string;
}

/** The folders and programs that the cases work with. Every run is checked to have done the work that it claims. */
export class Workbench {
  readonly pages: string[];
  /** Pandoc's flag for a small filter of the usual kind. */
  readonly filter: string;
  readonly hosted: HostedRunner;
  private readonly manual = npmManual();
  private readonly env: NodeJS.ProcessEnv;
  private built: string | undefined;
  private builtBook: string | undefined;

  constructor(
    private readonly folder: string,
    private readonly cli: string,
    readonly given: Given,
  ) {
    if (!isFile(cli)) throw new Error(`${cli} is missing. Run "npm run bundle", or name a bundle with --cli.`);
    const all = filesBelow(this.manual).filter((name) => name.endsWith('.md'));
    const step = Math.ceil(all.length / (given.pages ?? all.length));
    this.pages = all.filter((_, index) => index % step === 0);
    // An empty home keeps this machine's pandoc setup out of the figures.
    this.env = { PATH: process.env.PATH, HOME: folder, LANG: 'C.UTF-8' };
    writeFileSync(path.join(folder, 'links.lua'), "function Link(link) link.attributes.rel = 'help' return link end\n");
    this.filter = `--lua-filter=${path.join(folder, 'links.lua')}`;
    this.hosted = new HostedRunner(folder, path.dirname(cli));
  }

  /** A new folder with the manual in docs/. Each further copy differs from the first, so that no work can be shared. */
  checkout(copies = 1): string {
    const cwd = this.emptyCheckout();
    for (let copy = 0; copy < copies; copy++) {
      for (const page of this.pages) {
        const file = path.join(cwd, 'docs', copies > 1 ? `copy-${copy}` : '', page);
        cpSync(path.join(this.manual, page), file);
        if (copy > 0) appendFileSync(file, `\nCopy ${copy}.\n`);
      }
    }
    return cwd;
  }

  /** A checkout that the embedded engine has built. */
  async builtCheckout(): Promise<string> {
    if (this.built === undefined) await this.buildEmbedded();
    return this.built as string;
  }

  buildEmbedded(): Promise<Measurement> {
    this.built = this.checkout();
    return this.build(this.built, 'embedded', FORMATS);
  }

  /** A new checkout, with no outputs, and a copy of the cache of an earlier build. */
  async restoredCheckout(): Promise<string> {
    const cwd = this.checkout();
    cpSync(path.join(await this.builtCheckout(), '.cache'), path.join(cwd, '.cache'), { recursive: true });
    return cwd;
  }

  bookCheckout(): string {
    const cwd = this.emptyCheckout();
    copyBook(this.given.book as string, cwd, this.given.pages);
    return cwd;
  }

  siteCheckout(): string {
    const cwd = this.emptyCheckout();
    copyMkDocsSite(this.given.site as string, cwd, this.given.pages);
    return cwd;
  }

  shapeCheckout(shape: string, times: number): string {
    const cwd = this.emptyCheckout();
    writeFileSync(path.join(cwd, 'a.md'), sourceOf(shape, times * (this.given.pages ?? USUAL_SECTIONS)));
    return cwd;
  }

  buildBook(): Promise<Measurement> {
    this.builtBook = this.bookCheckout();
    return this.run(this.builtBook, BOOK_FLAGS, 'embedded', 3);
  }

  async rebuildBook(): Promise<Measurement> {
    if (this.builtBook === undefined) await this.buildBook();
    const cwd = this.builtBook as string;
    this.edit(cwd, chaptersOf(cwd));
    return this.run(cwd, BOOK_FLAGS, 'embedded', 3);
  }

  async rebuildSite(): Promise<Measurement> {
    const [cwd, flags] = [this.bookCheckout(), ['src', '--site']];
    await this.run(cwd, flags, 'embedded');
    this.edit(cwd, chaptersOf(cwd));
    return this.run(cwd, flags, 'embedded', 1);
  }

  /** Adds a sentence to the page of median size. */
  edit(cwd: string, pages = this.pages.map((page) => `docs/${page}`)): void {
    const files = pages.map((page) => path.join(cwd, page));
    files.sort((a, b) => statSync(a).size - statSync(b).size);
    appendFileSync(files[files.length >> 1] as string, '\nOne more sentence.\n');
  }

  async build(
    cwd: string,
    pandoc: string,
    formats: string[],
    expected?: number,
    more: string[] = [],
  ): Promise<Measurement> {
    const measurement = await this.run(cwd, ['docs/**/*.md', `--to=${formats}`, ...more], pandoc, expected);
    requireFiles(cwd, outputsOf(cwd, formats));
    return measurement;
  }

  /** Runs panpress, which must build `expected` documents, or else all, and take the others from the cache. */
  async run(cwd: string, own: string[], pandoc: string, expected?: number): Promise<Measurement> {
    const flags = ['--offline', `--pandoc-version=${pandoc}`, '--cache-dir=.cache', '--report=report.json'];
    const measurement = await this.peer(cwd, process.execPath, [this.cli, 'build', ...own, ...flags], 'report.json');
    const { documents } = JSON.parse(readFileSync(path.join(cwd, 'report.json'), 'utf8')) as BuildReport;
    const built = documents.filter(({ status }) => status === 'built').length;
    if (built !== (expected ?? (documents.length || 1))) throw new Error(`${built} of ${documents.length} were built.`);
    requireFiles(
      cwd,
      documents.map(({ output }) => output),
    );
    return measurement;
  }

  async peer(cwd: string, program: string | undefined, args: string[], output: string): Promise<Measurement> {
    const measurement = await measure({ program: program as string, args, cwd, env: this.env });
    requireFiles(cwd, [output]);
    return measurement;
  }

  byHand(cwd: string, args: string[]): Promise<Measurement> {
    return this.peer(cwd, this.given.pandoc, ['--quiet', '--from=gfm', ...args, '--output=out.docx'], 'out.docx');
  }

  async xargs(formats: string[], flags: string[] = []): Promise<Measurement> {
    const args = [`-P${availableParallelism()}`, '-n3', this.given.pandoc, '--quiet', '-s', ...flags];
    const cwd = this.checkout();
    for (const page of this.pages) mkdirSync(path.join(cwd, '_build', path.dirname(page)), { recursive: true });
    const lines = this.pages.flatMap((page) => formats.map((format) => `docs/${page} -o ${outputOf(page, format)}\n`));
    const measurement = await measure({ program: 'xargs', args, cwd, env: this.env, input: lines.join('') });
    requireFiles(cwd, outputsOf(cwd, formats));
    return measurement;
  }

  /** Every test must pass, so `pandoc` is the release that the suite is from. */
  testSuite(): Promise<Measurement> {
    const args = [this.cli, 'test', 'command/*.md', '--offline', `--versions=${this.given.pandoc}`];
    return this.peer(this.suiteCheckout(), process.execPath, args, '_build/panpress-changes.html');
  }

  suiteByShell(): Promise<Measurement> {
    const cwd = this.suiteCheckout();
    const input = writeScripts(cwd, path.join(cwd, 'scripts')).join('\n');
    const env = { ...this.env, PATH: path.dirname(this.given.pandoc) + path.delimiter + this.env.PATH };
    return measure({ program: 'xargs', args: [`-P${availableParallelism()}`, '-n1', 'sh'], cwd, env, input });
  }

  /** Some tests read the data of pandoc's checkout. */
  private suiteCheckout(): string {
    const cwd = this.emptyCheckout();
    for (const name of ['test', 'data'])
      cpSync(path.join(this.given.suite as string, name), path.join(cwd, name), { recursive: true });
    return path.join(cwd, 'test');
  }

  private emptyCheckout(): string {
    return mkdtempSync(path.join(this.folder, 'checkout-'));
  }
}

const outputOf = (page: string, format: string): string => `_build/${page.replace(/md$/, format)}`;

function outputsOf(cwd: string, formats: string[]): string[] {
  return filesBelow(path.join(cwd, 'docs')).flatMap((page) => formats.map((format) => outputOf(page, format)));
}

function requireFiles(cwd: string, outputs: string[]): void {
  const missing = outputs.find((output) => !isFile(path.join(cwd, output)));
  if (missing) throw new Error(`${missing} was not written.`);
}

function npmManual(): string {
  const folder = path.resolve(process.env.npm_execpath ?? '', '../../docs/content');
  if (!isFolder(folder))
    throw new Error('The manual that comes with npm was not found. Start this with "npm run bench".');
  return folder;
}
