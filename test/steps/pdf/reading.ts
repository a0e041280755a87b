import { getDocumentProxy } from 'unpdf';
import { describePlace } from '../../../src/base/diagnostics/diagnostic.js';
import { isAtLeast } from '../../../src/formats/version-order.js';
import { fixedNative } from '../../support/tools.js';

/** The newest installed native release, if it writes Typst. */
const nativeForTypst = fixedNative && isAtLeast(fixedNative.version, '3.1.2') ? fixedNative.binary : undefined;

/** For tests of what comes after pandoc: a native one starts much faster. */
export const quickEngine = { pandocVersion: nativeForTypst ?? 'embedded' };

export const ENGINES = [
  ['the embedded engine', 'embedded'],
  ['a native release', nativeForTypst],
];

/** What a reader of the PDF sees. Lengths are in points. */
export async function readPdf(bytes) {
  const pdf = await getDocumentProxy(new Uint8Array(bytes), { verbosity: 0 });
  const pages = [];
  for (let number = 1; number <= pdf.numPages; number++) {
    const page = await pdf.getPage(number);
    const items = (await page.getTextContent()).items;
    const visible = items.filter((item) => item.str.trim());
    pages.push({
      size: page.view.slice(2).map(Math.round),
      text: items
        .map((item) => item.str + (item.hasEOL ? ' ' : ''))
        .join('')
        .replace(/\s+/g, ' '),
      left: Math.min(...visible.map((item) => item.transform[4])),
      right: Math.max(...visible.map((item) => item.transform[4] + item.width)),
      leftOf: (word) => visible.find((item) => item.str.includes(word))?.transform[4],
      heightOf: (word) => visible.find((item) => item.str.includes(word))?.height,
      links: (await page.getAnnotations()).map((link) => link.url ?? 'inside'),
    });
  }
  const titles = (entries) => (entries ?? []).flatMap((entry) => [entry.title, ...titles(entry.items)]);
  const raw = Buffer.from(bytes).toString('latin1');
  const read = {
    pages,
    text: pages.map((page) => page.text).join(' '),
    info: (await pdf.getMetadata()).info,
    bookmarks: titles(await pdf.getOutline()),
    fonts: [...raw.matchAll(/\/BaseFont \/\w+\+(\w+)/g)].map(([, name]) => name),
    pictures: raw.match(/\/Subtype \/Image/g)?.length ?? 0,
  };
  await pdf.destroy();
  return read;
}

/** A document's diagnostics as "PLACE SEVERITY CODE", sorted. */
export function findingsOf({ report }, source) {
  const { diagnostics } = report.documents.find(({ sources }) => sources[0] === source);
  return diagnostics.map((one) => `${describePlace(one)} ${one.severity} ${one.code}`).sort();
}

export const messagesOf = ({ report }, source) =>
  report.documents
    .flatMap((one) => (one.sources[0] === source ? one.diagnostics.map(({ message }) => message) : []))
    .join('\n');
