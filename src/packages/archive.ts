import type JSZip from 'jszip';

/** The inside of a docx, pptx, odt or EPUB. The same changes give the same bytes. */
export class Archive {
  changed = false;

  constructor(
    private readonly zip: JSZip,
    private readonly date: Date,
  ) {}

  get names(): string[] {
    return Object.keys(this.zip.files);
  }

  async bytes(name: string): Promise<Buffer | undefined> {
    return this.zip.file(name)?.async('nodebuffer');
  }

  async text(name: string): Promise<string | undefined> {
    return (await this.bytes(name))?.toString();
  }

  write(name: string, content: Uint8Array | string): void {
    this.zip.file(name, Buffer.from(content), { date: this.date, createFolders: false });
    this.changed = true;
  }

  /** Changes the text of an entry, where there is one. */
  async edit(name: string, change: (text: string) => string): Promise<void> {
    const before = await this.text(name);
    const after = before === undefined ? undefined : change(before);
    if (after !== undefined && after !== before) this.write(name, after);
  }
}

/** Opens a zip format, and packs it again if `change` has changed something. */
export async function editArchive(
  packed: Uint8Array,
  change: (archive: Archive) => Promise<void>,
): Promise<Uint8Array> {
  const { default: JSZip } = await import('jszip');
  const zip = await JSZip.loadAsync(packed);
  const archive = new Archive(zip, Object.values(zip.files)[0]?.date ?? new Date(0));
  await change(archive);
  if (!archive.changed) return packed;
  // Readers of odt and EPUB tell the file's type by finding this entry unpacked.
  const mimetype = zip.file('mimetype');
  if (mimetype) mimetype.options.compression = 'STORE';
  return zip.generateAsync({ type: 'uint8array', compression: 'DEFLATE' });
}
