import * as library from 'unpdf/pdfjs';

// The types that come with unpdf do not resolve under NodeNext, so these name the little of PDF.js that we use.

// Node 20 lacks this, and PDF.js would stop at each page's first font.
if (!('transferToFixedLength' in ArrayBuffer.prototype)) {
  Object.defineProperty(ArrayBuffer.prototype, 'transferToFixedLength', {
    configurable: true,
    writable: true,
    value(this: ArrayBuffer, length = this.byteLength): ArrayBuffer {
      const copy = new Uint8Array(length);
      copy.set(new Uint8Array(this, 0, Math.min(length, this.byteLength)));
      return copy.buffer;
    },
  });
}

export interface Bookmark {
  title: string;
  items: Bookmark[];
}

/** A run of text. One with a `type` starts or ends marked content, and has no text. */
export interface TextItem {
  str: string;
  hasEOL: boolean;
  fontName: string;
  width: number;
  height: number;
  transform: number[];
  type?: string;
  tag?: string;
}

export interface Annotation {
  unsafeUrl?: string;
  dest?: unknown;
  rect: number[];
}

export interface Page {
  view: number[];
  commonObjs: { has(id: string): boolean; get(id: string): { name?: string } | undefined };
  getOperatorList(): Promise<{ fnArray: number[]; argsArray: unknown[] }>;
  getTextContent(options: object): Promise<{ items: TextItem[] }>;
  getAnnotations(): Promise<Annotation[]>;
  cleanup(): void;
}

export interface Pdf {
  numPages: number;
  getPage(number: number): Promise<Page>;
  getOutline(): Promise<Bookmark[] | null>;
  getMetadata(): Promise<{ info: Record<string, unknown> }>;
}

interface Library {
  OPS: Record<string, number>;
  getDocument(options: object): { promise: Promise<Pdf>; destroy(): Promise<void> };
}

export const { OPS } = library as unknown as Library;

const MOST_PAGES = 20_000;

export async function withPdf<Result>(bytes: Uint8Array, read: (pdf: Pdf) => Promise<Result>): Promise<Result> {
  // The library takes over the array that it is given. Images are compared by their bytes, so it decodes none. It
  // counts that as an error, and so must not stop at errors.
  const options = { data: new Uint8Array(bytes), verbosity: 0, isEvalSupported: false, maxImageSize: 0 };
  const withoutHelp = { disableFontFace: true, useSystemFonts: false, useWasm: false };
  const loading = (library as unknown as Library).getDocument({ ...options, ...withoutHelp });
  try {
    const pdf = await loading.promise;
    if (pdf.numPages > MOST_PAGES) throw new Error(`it has more than ${MOST_PAGES} pages`);
    return await read(pdf);
  } finally {
    await loading.destroy();
  }
}
