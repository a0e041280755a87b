// A project's files, each read once. Paths start from the working directory.

import { lstatSync } from 'node:fs';
import path from 'node:path';
import { remembered } from '../base/collections.js';
import type { Diagnostic } from '../base/diagnostics/diagnostic.js';
import type { Disk } from '../base/disk.js';
import { isObject, type Json } from '../base/json.js';
import { relativeTo } from '../base/paths.js';
import { decodeText } from '../sources/decoding/decode.js';
import { doubtAbout } from '../sources/decoding/doubts.js';
import { frontMatterFieldsIn, frontMatterIn } from '../sources/front-matter.js';
import { type PageFile, scriptFiles } from './generator.js';
import type { assignedInPython } from './python-literals.js';
import type { exportsOf } from './script-literals.js';
import { readSettingsFile, type SettingsFile } from './settings-file.js';

const PAGE_EXTENSIONS = ['md', 'mdx', 'qmd', 'markdown'];
const IS_PAGE = new RegExp(`\\.(${[...PAGE_EXTENSIONS, 'ipynb'].join('|')})$`, 'i');
const naturalOrder = new Intl.Collator('en', { numeric: true });

/** They take time to load, and few projects need one. */
export interface ProgramParsers {
  script: typeof exportsOf;
  python: typeof assignedInPython;
}

export class ProjectFiles {
  /** Set once a script or a Python file was to be read, and the parsers were not given. */
  lacksScriptParser = false;
  private readonly known = new Map<string, unknown>();

  constructor(
    private readonly cwd: string,
    private readonly disk: Disk,
    private readonly encoding: string | undefined,
    /** Absolute folders that hold no pages, such as the output folder. */
    private readonly skipped: readonly string[],
    private readonly parsers: ProgramParsers | undefined,
  ) {}

  named(folder: string, name: string): string {
    return relativeTo(this.cwd, path.resolve(this.cwd, folder, name));
  }

  text(file: string): { text: string; doubt?: Diagnostic } {
    return this.once(`text ${file}`, () => {
      const bytes = this.disk.read(path.resolve(this.cwd, file));
      const decoded = bytes && decodeText(bytes, this.encoding);
      return { text: decoded?.text ?? '', doubt: decoded && doubtAbout(decoded, file) };
    });
  }

  settings(file: string): SettingsFile {
    const isProgram = /\.([cm]?[jt]s|html|py)$/.test(file);
    this.lacksScriptParser ||= isProgram && !this.parsers;
    const literals = (): Json | undefined =>
      file.endsWith('.py') ? this.parsers?.python(this.text(file).text) : this.exportsOf(file)?.default;
    return this.once(`settings ${file}`, () =>
      readSettingsFile(this.text(file).text, file, () => (isProgram ? (literals() ?? null) : null)),
    );
  }

  /** A file that imports itself, through others, has no exports there. */
  private exportsOf(file: string): Record<string, Json> | undefined {
    const key = `exports ${file}`;
    if (this.known.has(key)) return this.known.get(key) as Record<string, Json> | undefined;
    this.known.set(key, undefined);
    const { text } = this.text(file);
    const scripts = file.endsWith('.html') ? text.match(/(?<=<script[^<>]*>).*?(?=<\/script>)/gs) : [text];
    const importer = (specifier: string): Record<string, Json> | undefined => {
      const stem = this.named(path.dirname(file), specifier).replace(/\.[cm]?[jt]s$/, '');
      const other =
        /^\.\.?\//.test(specifier) &&
        [stem, ...scriptFiles(stem), ...scriptFiles(`${stem}/index`)].find(
          (one) => /\.(json|[cm]?[jt]s)$/.test(one) && this.isThere(one),
        );
      return !other
        ? undefined
        : other.endsWith('.json')
          ? { default: this.settings(other).value }
          : this.exportsOf(other);
    };
    const own = scripts?.find((script) => !file.endsWith('.html') || /\$docsify\s*=/.test(script));
    this.known.set(key, own === undefined ? undefined : this.parsers?.script(own, importer));
    return this.exportsOf(file);
  }

  pageOf(source: string, folder: string): PageFile {
    const name = relativeTo(path.resolve(this.cwd, folder), path.resolve(this.cwd, source));
    const fieldsOf = (): Json => {
      const text = IS_PAGE.test(source) ? this.text(source).text : '';
      const front = frontMatterIn(text);
      return front?.syntax === 'toml'
        ? readSettingsFile(front.body, '.toml').value
        : front
          ? frontMatterFieldsIn(text, source).values
          : null;
    };
    const once = this.once.bind(this);
    return {
      ...{ source, name, stem: name.replace(/\.[^./]*$/, '') },
      get fields() {
        const fields = once(`fields ${source}`, fieldsOf);
        return isObject(fields) ? fields : {};
      },
    };
  }

  textIfAny(file: string): string | undefined {
    return this.isThere(file) ? this.text(file).text : undefined;
  }

  pagesBelow(folder: string, types?: readonly string[]): string[] {
    return this.filesBelow(folder).filter(
      (file) => types?.some((type) => file.endsWith(`.${type}`)) ?? IS_PAGE.test(file),
    );
  }

  /** As a wildcard finds them, and in its order. */
  filesBelow(folder: string): string[] {
    const stemOf = (name: string): string => name.replace(/\.[^.]*$/, '');
    return this.entriesIn(folder)
      .sort((a, b) => naturalOrder.compare(stemOf(a.name), stemOf(b.name)) || Number(a.isFolder) - Number(b.isFolder))
      .flatMap(({ file, isFolder }) => (isFolder ? this.filesBelow(file) : file));
  }

  entriesIn(folder: string): { name: string; file: string; isFolder: boolean }[] {
    return [...(this.namesIn(folder) ?? [])].flatMap((name) => {
      const absolute = path.resolve(this.cwd, folder, name);
      if (/^\.|^node_modules$/.test(name) || this.skipped.includes(absolute)) return [];
      // A link to a folder is not followed, so that a loop of links ends.
      const isFolder = lstatSync(absolute, { throwIfNoEntry: false })?.isDirectory() ?? false;
      return { name, file: path.posix.join(folder, name), isFolder };
    });
  }

  /** By the listing, so that `_Sidebar.md` is not `_sidebar.md` on any system. */
  isThere(file: string): boolean {
    return this.namesIn(path.posix.dirname(file))?.has(path.posix.basename(file)) ?? false;
  }

  namesIn(folder: string): Set<string> | undefined {
    return this.once(`names ${folder}`, () => {
      const names = this.disk.list(path.resolve(this.cwd, folder));
      return names && new Set(names);
    });
  }

  /** A folder and those above it, as far as they may be read. */
  foldersFrom(folder: string): string[] {
    const above = this.named(folder, '..');
    return [folder, ...(above !== folder && this.namesIn(above) ? this.foldersFrom(above) : [])];
  }

  private once<T>(key: string, work: () => T): T {
    return remembered(this.known, key, work) as T;
  }
}
