// The reading of a PDF that version 1 of the file of accepted changes began with. It serves only to know those ids.

import { shortHash } from '../../base/hash.js';
import { OPS, type Page, type Pdf, withPdf } from '../../packages/pdf-library.js';
import type { Element } from '../../sources/markup.js';
import { Outline } from './outline.js';
import { addBookmarks } from './pdf.js';
import { imagesIn } from './pdf-streams.js';
import { type Part, type Reading, WHOLE } from './reading.js';
import { tagLines } from './tag-lines.js';
import { imageMark } from './walk.js';

const DRAWING = new Set([
  OPS.constructPath,
  OPS.transform,
  OPS.setFillRGBColor,
  OPS.setStrokeRGBColor,
  OPS.setLineWidth,
]);

/** @param seesFonts On Node 20, that reading stopped drawing at a page's first embedded font. */
export function readPdfAsReleased(bytes: Uint8Array, seesFonts: boolean): Promise<Reading> {
  const read = async (pdf: Pdf): Promise<Reading> => {
    const outline = new Outline();
    const { Title, Author, Subject, Keywords, Language } = (await pdf.getMetadata()).info;
    const layout = [tag('properties', { Title, Author, Subject, Keywords, Language })];
    for (let number = 1; number <= pdf.numPages; number++)
      layout.push(await readPage(await pdf.getPage(number), outline, seesFonts));
    addBookmarks((await pdf.getOutline()) ?? [], outline);
    for (const image of imagesIn(bytes)) outline.mark(imageMark(image));
    const part: Part = { form: 'tags', lines: tagLines(tag('', {}, layout)) };
    return { blocks: outline.finish(), parts: new Map([[WHOLE, part]]) };
  };
  return withPdf(bytes, read);
}

/** Adds the page's sentences and links to the outline, and returns its layout. */
async function readPage(page: Page, outline: Outline, seesFonts: boolean): Promise<Element> {
  const { fnArray: all, argsArray } = await page.getOperatorList();
  const fnArray =
    seesFonts || !all.includes(OPS.setFont as number) ? all : all.slice(0, all.indexOf(OPS.setFont as number));
  const pieces = (await page.getTextContent({ disableNormalization: true })).items;
  const links = await page.getAnnotations();
  outline.within('page', () => {
    const text = pieces.map(({ str, hasEOL }) => (hasEOL ? `${str} ` : str)).join('');
    // Sentences, unlike lines, stay the same when a paragraph is set anew.
    for (const sentence of text.split(/(?<=[.!?:]) /)) {
      outline.prose(sentence);
      outline.endBlock();
    }
    for (const target of new Set(links.flatMap(({ unsafeUrl }) => unsafeUrl ?? []))) outline.link(target);
  });
  const words = pieces
    .filter(({ str }) => str.trim() !== '')
    .map(({ str, fontName, height, transform }) => {
      const font = seesFonts && page.commonObjs.has(fontName) ? String(page.commonObjs.get(fontName)?.name) : '';
      const [size, x, y] = [height, transform[4], transform[5]].map((length) => Number(length).toFixed(1));
      // The prefix of a font's name is generated from the glyphs in use.
      return tag('text', { font: font.replace(/^[A-Z]{6}\+/, ''), size, x, y }, [str]);
    });
  const destinations = links.flatMap(({ dest }) => (typeof dest === 'string' ? tag('link', { href: dest }) : []));
  const drawn = shortHash(
    JSON.stringify(fnArray.flatMap((step, at) => (DRAWING.has(step) ? [step, argsArray[at]] : []))),
    8,
  );
  const lines = tag('lines-and-colours', { id: drawn });
  const layout = tag('page', { size: page.view.join(' ') }, [...words, ...destinations, lines]);
  page.cleanup();
  return layout;
}

function tag(name: string, values: Record<string, unknown>, children: Element['children'] = []): Element {
  const attributes = Object.entries(values).flatMap(([key, value]) => (value ? [[key, String(value)]] : []));
  return { name, attributes: Object.fromEntries(attributes), children };
}
