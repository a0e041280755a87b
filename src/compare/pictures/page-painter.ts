import type * as Library from '@hyzyla/pdfium';
import { type Diagnostic, Failure } from '../../base/diagnostics/diagnostic.js';
import { shortHash } from '../../base/hash.js';
import type { Host } from '../../base/host.js';
import { importFromPart } from '../../downloads/parts/import-from-part.js';
import { partFolder } from '../../downloads/parts/parts.js';

/** Four bytes a pixel: red, green, blue and alpha. */
export interface Bitmap {
  width: number;
  height: number;
  data: Uint8Array;
}

/** A line of text that is not to be compared. */
interface Band {
  page: number;
  y: number;
  size: number;
}

/** 96 dots an inch, but no more than this many along a page's longer side. */
const SCALE = 96 / 72;
const LONGEST_SIDE = 1600;

/** Draws the pages of PDFs with PDFium, which gives the same pixels on every machine. It is fetched on first need. */
export class PagePainter {
  /** Why there are no pixels, once that is known. */
  trouble: Diagnostic | undefined;
  private library: Promise<Library.PDFiumLibrary | undefined> | undefined;

  constructor(
    private readonly offline: boolean,
    private readonly host: Host,
  ) {}

  async digestsOf(pdf: Uint8Array, hidden: readonly Band[] = []): Promise<string[] | undefined> {
    const digests: string[] = [];
    const isDrawn = await this.paint(pdf, undefined, ({ width, height, data }, number, scale) => {
      const row = (y: number): number => 4 * width * Math.max(0, Math.round(height - y * scale));
      for (const { page, y, size } of hidden)
        if (page === number) data.fill(255, row(y + 1.1 * size), row(y - 0.4 * size));
      digests.push(shortHash(data));
    });
    return isDrawn ? digests : undefined;
  }

  /** Pages count from 1. */
  async pagesOf(pdf: Uint8Array, numbers: readonly number[]): Promise<Map<number, Bitmap>> {
    const pages = new Map<number, Bitmap>();
    await this.paint(pdf, numbers, (bitmap, number) => void pages.set(number, bitmap));
    return pages;
  }

  private async paint(
    pdf: Uint8Array,
    numbers: readonly number[] | undefined,
    take: (bitmap: Bitmap, number: number, scale: number) => void,
  ): Promise<boolean> {
    this.library ??= this.load();
    const document = await (await this.library)?.loadDocument(pdf);
    if (!document) return false;
    try {
      for (const number of numbers ?? Array.from({ length: document.getPageCount() }, (_, index) => index + 1)) {
        this.host.signal?.throwIfAborted();
        const page = document.getPage(number - 1);
        const { originalWidth, originalHeight } = page.getOriginalSize();
        const scale = Math.min(SCALE, LONGEST_SIDE / Math.max(originalWidth, originalHeight));
        take(await page.render({ scale, render: 'bitmap' }), number, scale);
      }
    } finally {
      document.destroy();
    }
    return true;
  }

  private async load(): Promise<Library.PDFiumLibrary | undefined> {
    try {
      const folder = await partFolder('@hyzyla/pdfium', { offline: this.offline }, this.host);
      return await (await importFromPart<typeof Library>(folder, 'dist/index.esm.js')).PDFiumLibrary.init();
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      const message = `PDFs were compared without their pixels, so a change of layout alone may be missed. ${error.message}`;
      this.trouble = { severity: 'warning', code: 'no-page-pictures', message };
      return undefined;
    }
  }
}
