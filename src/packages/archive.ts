import { inflateRawSync } from 'node:zlib';
import type JSZip from 'jszip';
import { COMMENT, type Element } from '../sources/markup.js';
import { forRecentTexts, forRepeatedTexts } from '../sources/recent-texts.js';
import { parseXml } from './parse-xml.js';
import { xmlOf } from './xml-edits.js';

/** Makes the error for an entry that is not well-formed. */
const notWellFormed = (name: string, fault: string): Error => new Error(`${name} is not well-formed (${fault})`);

/** The inside of a docx, pptx, odt or EPUB. The same changes give the same bytes. */
export class Archive {
  private readonly written = new Map<string, Buffer | string>();
  private readonly date: Date;
  /** The entries that are open as trees. They become text again when that is asked for. */
  private readonly trees = new Map<string, { prolog: string; root: Element }>();

  static async open(packed: Uint8Array, refuse = notWellFormed): Promise<Archive> {
    return new Archive(await (await newZip()).loadAsync(packed), packed, refuse);
  }

  private constructor(
    private readonly zip: JSZip,
    private readonly packed: Uint8Array,
    private readonly refuse: typeof notWellFormed,
  ) {
    this.date = Object.values(zip.files)[0]?.date ?? new Date(0);
  }

  get names(): string[] {
    return Object.keys(this.zip.files);
  }

  async bytes(name: string): Promise<Buffer | undefined> {
    const content = await this.content(name);
    return content === undefined ? undefined : Buffer.from(content);
  }

  async text(name: string): Promise<string | undefined> {
    return (await this.content(name))?.toString();
  }

  write(name: string, content: Uint8Array | string): void {
    this.trees.delete(name);
    this.written.set(name, typeof content === 'string' ? content : Buffer.from(content));
    if (!this.zip.file(name)) this.zip.file(name, '', { createFolders: false });
  }

  /** Changes the text of an entry, where there is one. */
  async edit(name: string, change: (text: string) => string): Promise<void> {
    const before = await this.text(name);
    const after = before === undefined ? undefined : change(before);
    if (after !== undefined && after !== before) this.write(name, after);
  }

  async editAll(names: RegExp, change: (text: string, name: string) => string): Promise<void> {
    for (const name of this.names.filter((one) => names.test(one))) await this.edit(name, (text) => change(text, name));
  }

  /** The root element of an entry, to be changed in place. An empty element where there is no such entry. */
  async tree(name: string): Promise<Element> {
    const open = this.trees.get(name);
    if (open) return open.root;
    const { nodes, prolog, fault } = parseXml((await this.text(name))?.replace(/^\uFEFF/, '') ?? '');
    if (fault) throw this.refuse(name, fault);
    const root = nodes.find((node) => node.name !== '' && node.name !== COMMENT);
    if (root) this.trees.set(name, { prolog, root });
    return root ?? { name: 'missing', attributes: {}, children: [] };
  }

  /** For a change that depends on the entry and on `key` alone. Most documents have the same styles, for one. */
  async changeAlike(name: string, key: unknown, change: (root: Element) => void): Promise<void> {
    const known = changesOf((await this.text(name)) ?? '');
    const changed = known.get(JSON.stringify(key));
    if (changed) return this.write(name, changed);
    change(await this.tree(name));
    known.set(JSON.stringify(key), await this.text(name));
  }

  /** The bytes that it was opened from, if nothing has changed. */
  async pack(): Promise<Uint8Array> {
    for (const name of [...this.trees.keys()]) this.close(name);
    if (this.written.size === 0) return this.packed;
    for (const [name, content] of this.written) {
      const known = typeof content === 'string' && content !== '' && (await deflatedBefore(content));
      if (known) this.zip.files[name] = Object.assign(Object.create(known), { name, date: this.date });
      else this.zip.file(name, Buffer.from(content), { date: this.date, createFolders: false });
    }
    // Readers of odt and EPUB tell the file's type by finding this entry unpacked.
    const mimetype = this.zip.file('mimetype');
    if (mimetype) mimetype.options.compression = 'STORE';
    return this.zip.generateAsync({ type: 'uint8array', compression: 'DEFLATE' });
  }

  private async content(name: string): Promise<Buffer | string | undefined> {
    this.close(name);
    const entry = this.zip.file(name);
    return this.written.get(name) ?? (entry ? (inflated(entry) ?? entry.async('nodebuffer')) : undefined);
  }

  private close(name: string): void {
    const open = this.trees.get(name);
    if (open) this.write(name, open.prolog + xmlOf(open.root));
  }
}

const changesOf = forRecentTexts(() => new Map<string, string | undefined>());

const newZip = async (): Promise<JSZip> => new (await import('jszip')).default();

/** JSZip copies an entry that comes from another zip as it is. */
const deflatedBefore = forRepeatedTexts(async (text) => {
  const zip = (await newZip()).file('part', Buffer.from(text));
  return (await zip.loadAsync(await zip.generateAsync({ type: 'uint8array', compression: 'DEFLATE' }))).file('part');
});

/** Node's zlib is several times as fast as JSZip's. Packing stays with JSZip, whose bytes are the same on every machine. */
function inflated(entry: object): Buffer | undefined {
  const { _data: data } = entry as { _data?: { compression?: { magic: string }; compressedContent: Uint8Array } };
  return data?.compression?.magic === '\x08\x00' ? inflateRawSync(data.compressedContent) : undefined;
}
