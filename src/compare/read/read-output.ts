import { shortHash } from '../../base/hash.js';
import { fileTypeOf } from '../../base/paths.js';
import {
  type ExpansionLimit,
  expansionLimitFor,
  LARGEST_FILE,
  openZip,
  UnsafeZip,
} from '../../packages/bounded-zip.js';
import { Looks } from '../looks/looks.js';
import { addStylesheet } from '../looks/stylesheet.js';
import type { PagePainter } from '../pictures/page-painter.js';
import { readDocx } from './docx.js';
import { readEpub } from './epub.js';
import { readHtml } from './html.js';
import { withMasks } from './masks.js';
import { readOdt } from './odt.js';
import { Package } from './package.js';
import { readPptx } from './pptx.js';
import { binaryPart, type Reading, textOrNothing, textPart, WHOLE } from './reading.js';
import { readText } from './text.js';
import { imageMark } from './walk.js';
import { readXml } from './xml.js';

export const MEDIA = /^(png|jpe?g|gif|svgz?|webp|avif|bmp|tiff?|ico|eps|emf|wmf|mp[34]|webm|ogg|wav)$/;
const PACKAGES = new Map(
  Object.entries({ docx: readDocx, pptx: readPptx, odt: readOdt, epub: readEpub, zip: readEpub }),
);
const MARKDOWN = /^(md|markdown|mkd|gfm|commonmark|markua)$/;
const XML = /^(xml|dbk|docbook|jats|tei|fb2|opml|icml|fodt|opendocument)$/;
const UNSEEN = /^(css|m?js|map|woff2?|[ot]tf)$/;

export interface ReadingAids {
  masks?: readonly RegExp[];
  /** Without it, a PDF's pixels are not compared. */
  painter?: PagePainter;
  /** Given where the output came out of a zip itself. */
  expansionLimit?: ExpansionLimit;
}

/** Opens an output by its extension. Rejects where it is damaged or beyond the limits. */
export async function readOutput(name: string, bytes: Uint8Array, aids: ReadingAids = {}): Promise<Reading> {
  return withMasks(await readByExtension(name, bytes, aids), aids.masks ?? []);
}

async function readByExtension(name: string, bytes: Uint8Array, aids: ReadingAids): Promise<Reading> {
  const extension = fileTypeOf(name);
  const readPackage = PACKAGES.get(extension);
  if (readPackage !== undefined)
    return readPackage(await unpack(name, bytes, aids.expansionLimit ?? expansionLimitFor(bytes.length)));
  if (extension === 'pdf') return (await import('./pdf.js')).readPdf(bytes, aids.masks ?? [], aids.painter);
  if (MEDIA.test(extension)) {
    const blocks = [{ place: `[${imageMark(shortHash(bytes, 12))}]`, text: '' }];
    return { blocks, parts: new Map([[WHOLE, binaryPart(bytes)]]) };
  }
  const text = textOrNothing(bytes);
  if (UNSEEN.test(extension)) {
    const looks = new Looks();
    if (extension === 'css') addStylesheet(looks, text ?? '');
    return { blocks: [], looks, parts: new Map([[WHOLE, text === undefined ? binaryPart(bytes) : textPart(text)]]) };
  }
  if (text === undefined) return readBytes(bytes);
  if (/^x?html?$/.test(extension)) return readHtml(text);
  if (MARKDOWN.test(extension)) return (await import('./markdown.js')).readMarkdown(text);
  return XML.test(extension) ? readXml(text) : readText(text, extension);
}

/** For what cannot be opened. Nothing says that its words are the same, so any difference is one of text. */
export function readBytes(bytes: Uint8Array): Reading {
  return { blocks: binaryPart(bytes).lines.map((text) => ({ place: '', text })), parts: new Map() };
}

async function unpack(name: string, bytes: Uint8Array, expansionLimit: ExpansionLimit): Promise<Package> {
  const files = new Map<string, Uint8Array>();
  let size = 0;
  for (const [part, read] of await openZip(bytes, name, expansionLimit)) {
    const content = await read();
    size += content.length;
    if (size > 2 * LARGEST_FILE) throw new UnsafeZip(`The document expands beyond ${LARGEST_FILE / 2 ** 19} MB.`, name);
    files.set(part, content);
  }
  return new Package(files);
}
