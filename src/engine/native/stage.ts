import { mkdirSync, readFileSync, rmSync, symlinkSync, unlinkSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { filesBelow, isFile, isUrl, namesIn, relativeTo, withSlashes } from '../../base/paths.js';
import type { PandocOptions } from '../../formats/pandoc-options.js';
import { mapPaths } from '../../formats/path-keys.js';
import { type Conversion, isScratch, SCRATCH } from '../engine.js';
import { PARCELS } from '../parcels.js';

/** Under `file-scope`, pandoc makes ids and links of the sources' paths, so a replaced one must keep its own. */
function namesCount({ options, replacements }: Conversion): boolean {
  const sources = options['input-files'] ?? [];
  const replaced = sources.filter((source) => Object.hasOwn(replacements, source));
  const canMirror = process.platform !== 'win32' && replaced.every((file) => !path.isAbsolute(file) && !isUrl(file));
  return options['file-scope'] === true && sources.length > 1 && replaced.length > 0 && canMirror;
}

const entriesOf = (folder: string): string[] => namesIn(folder).map((name) => path.join(folder, name));

/** A temporary folder that takes a native pandoc's scratch files and outputs, so that it writes nothing in place. */
export class Stage {
  readonly folder: string;
  /** The conversion's options, pointed at the stage. */
  readonly options: PandocOptions;
  /** Where pandoc is to run. */
  readonly cwd: string;
  /** Each staged path, with the path that it stands for. */
  private readonly inputs = new Map<string, string>();
  private readonly outputs = new Map<string, string>();
  private readonly given = new Set<string>();

  constructor(
    folder: string,
    private readonly conversion: Conversion,
  ) {
    this.folder = withSlashes(folder);
    for (const [name, content] of Object.entries(conversion.scratch)) this.put(`scratch/${name}`, content);
    this.cwd = namesCount(conversion) ? this.mirror() : conversion.cwd;
    this.options = mapPaths(conversion.options, (file, key) => this.redirect(file, key));
  }

  put(name: string, content: Uint8Array | string): string {
    const file = `${this.folder}/${name}`;
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(file, content);
    this.given.add(file);
    return file;
  }

  read(name: string): Buffer | undefined {
    const file = `${this.folder}/${name}`;
    const content = isFile(file) ? readFileSync(file) : undefined;
    if (!name.endsWith('.json') || !content?.includes(path.basename(this.folder))) return content;
    return Buffer.from(this.restore(content.toString(), (staged) => JSON.stringify(staged).slice(1, -1)));
  }

  get parcels(): string {
    return `${this.folder}/scratch/${PARCELS}`;
  }

  parcel(name: string): Buffer | undefined {
    this.given.add(`${this.parcels}${name}`);
    return this.read(`scratch/${PARCELS}${name}`);
  }

  /** What pandoc wrote, under the paths that were asked for. */
  collect(): Record<string, Uint8Array> {
    const written: Record<string, Uint8Array> = {};
    for (const [staged, real] of this.outputs) {
      for (const name of isFile(staged) ? [''] : filesBelow(staged)) {
        written[relativeTo(this.conversion.cwd, path.join(real, name))] = this.restoreIn(
          readFileSync(path.join(staged, name)),
        );
      }
    }
    return written;
  }

  /** Takes the stage's paths out of a message, or of an output that names its own files. */
  restore(text: string, spell: (file: string) => string = (file) => file): string {
    let restored = text;
    // A reader may put its source's folder before a path.
    const folders = [...this.inputs].map((pair) =>
      pair.map((file) => file.replace(/[^/]*$/, '').replace(/^\.\/$/, '')),
    );
    const own = [
      [`${this.folder}/scratch`, SCRATCH],
      [`${this.folder}/mirror`, ''],
    ];
    for (const [staged = '', real = ''] of [...this.outputs, ...this.inputs, ...folders, ...own]) {
      restored = restored.replaceAll(spell(staged), () => spell(real));
    }
    return restored;
  }

  /** Leaves the folders for another job, since removing them costs far more. */
  empty(): void {
    for (const file of this.given) unlinkSync(file);
    for (const output of this.outputs.keys()) rmSync(output, { recursive: true, force: true });
  }

  /** A likeness of the working directory, in which the sources are replaced and all else is a link. */
  private mirror(): string {
    const { cwd, options, replacements } = this.conversion;
    const folders = new Set([cwd]);
    for (const source of options['input-files'] ?? []) {
      if (!Object.hasOwn(replacements, source)) continue;
      this.put(`mirror${path.resolve(cwd, source)}`, replacements[source] ?? '');
      folders.add(path.resolve(cwd, source, '..'));
    }
    for (const folder of folders) folders.add(path.dirname(folder));
    for (const folder of folders) mkdirSync(`${this.folder}/mirror${folder}`, { recursive: true });
    for (const real of [...folders].flatMap(entriesOf)) {
      const link = `${this.folder}/mirror${real}`;
      if (!folders.has(real) && !this.given.has(link)) symlinkSync(real, link);
    }
    return `${this.folder}/mirror${cwd}`;
  }

  private restoreIn(content: Buffer): Buffer {
    const isText =
      content.includes(this.folder) && !content.includes(0) && !content.subarray(0, 4).equals(Buffer.from('%PDF'));
    return isText ? Buffer.from(this.restore(content.toString())) : content;
  }

  private redirect(file: string, key: string): string {
    if (isScratch(file)) return `${this.folder}/scratch${file.slice(SCRATCH.length)}`;
    if (key === 'output-file' || key === 'extract-media') {
      const staged = `${this.folder}/${key}/${key === 'output-file' || /\.zip$/i.test(file) ? path.basename(file) : 'media'}`;
      mkdirSync(path.dirname(staged), { recursive: true });
      this.outputs.set(staged, file);
      return staged;
    }
    const replacement = Object.hasOwn(this.conversion.replacements, file)
      ? this.conversion.replacements[file]
      : undefined;
    if (replacement === undefined || (key === 'input-files' && this.cwd !== this.conversion.cwd)) return file;
    const staged = this.put(`input-${this.inputs.size}/${path.basename(file)}`, replacement);
    this.inputs.set(staged, file);
    return staged;
  }
}
