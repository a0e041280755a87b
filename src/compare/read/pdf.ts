import { type Bookmark, type Pdf, withPdf } from '../../packages/pdf-library.js';
import { Looks } from '../looks/looks.js';
import { addDrawn, addLayout, type Drawn } from '../looks/pdf.js';
import type { PagePainter } from '../pictures/page-painter.js';
import { masked } from './masks.js';
import { Outline } from './outline.js';
import { partedLines } from './pdf-edges.js';
import { type Line, linesOfPage } from './pdf-lines.js';
import { imagesIn, refuseExpansion } from './pdf-streams.js';
import { LINKS, type Passage, type Reading, WHOLE } from './reading.js';
import { imageMark } from './walk.js';

/** A line may end after these with no space in the text. */
const JOINS_LINES = /(\S[-‐–—/]|[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}、。，])$/u;

export async function readPdf(bytes: Uint8Array, masks: readonly RegExp[], painter?: PagePainter): Promise<Reading> {
  refuseExpansion(bytes);
  const { reading, lines } = await withPdf(bytes, (pdf) => read(pdf, bytes));
  const hidden = lines.filter(({ text }) => masked(text, masks) !== text);
  return { ...reading, pages: await painter?.digestsOf(bytes, hidden) };
}

async function read(pdf: Pdf, bytes: Uint8Array): Promise<{ reading: Reading; lines: Line[] }> {
  const [pages, sizes, targets] = [[] as Line[][], [] as number[][], new Map<string, number>()];
  const drawn: Drawn = { fonts: new Map(), colours: new Set(), strokes: new Set() };
  for (let number = 1; number <= pdf.numPages; number++) {
    const page = await pdf.getPage(number);
    const operators = await page.getOperatorList();
    const { items } = await page.getTextContent({ disableNormalization: true, includeMarkedContent: true });
    const links = await page.getAnnotations();
    pages.push(linesOfPage(items, links, number));
    sizes.push(page.view.slice(2));
    for (const { unsafeUrl } of links) if (unsafeUrl && !targets.has(unsafeUrl)) targets.set(unsafeUrl, number);
    addDrawn(drawn, page, items, operators);
    page.cleanup();
  }
  const { info } = await pdf.getMetadata();
  const heights = sizes.map(([, height = 0]) => height);
  const { text, notes, edges } = partedLines(pages, heights);
  const bookmarks = (await pdf.getOutline()) ?? [];
  const outline = new Outline();
  addBookmarks(bookmarks, outline);
  for (const image of imagesIn(bytes)) outline.mark(imageMark(image));
  // TeX's own hyphens cannot be told from the author's.
  const keepsHyphens = /typst/i.test(`${info.Creator}`);
  const blocks: Passage[] = [
    ...sentencesOf(text, titlesOf(bookmarks), keepsHyphens),
    ...sentencesOf(notes, [], keepsHyphens).map((block) => ({ ...block, section: 'Notes' })),
    ...edges.map((words) => ({ place: '', text: words, section: 'Headers and footers' })),
    ...[...targets].map(([target, page]) => ({ place: '', text: `⟨${target}⟩`, page, section: LINKS })),
    ...outline.finish(),
  ];
  const looks = new Looks();
  const lines = addLayout(looks, drawn, { text, sizes, info });
  return { reading: { blocks, looks, parts: new Map([[WHOLE, { form: 'text', lines }]]) }, lines: pages.flat() };
}

const titlesOf = (bookmarks: readonly Bookmark[]): string[] =>
  bookmarks.flatMap(({ title, items }) => [title, ...titlesOf(items)]);

/** Sentences, unlike lines and pages, stay the same when the text is set anew. */
function sentencesOf(lines: readonly Line[], titles: readonly string[], keepsHyphens: boolean): Passage[] {
  const starts: { at: number; page: number; section: string }[] = [];
  const squeezed = (text: string): string => text.replace(/^[\d. ]+|\s/g, '');
  const headings = new Map(titles.map((title) => [squeezed(title), title]));
  const parts: string[] = [];
  let [length, section] = [0, ''];
  for (const { text, page } of lines) {
    section = headings.get(squeezed(text)) ?? section;
    starts.push({ at: length, page, section });
    const whole = text.replace(/\u00ad(?!$)/g, '');
    const isBroken = whole.endsWith('\u00ad') || (!keepsHyphens && /\p{L}-$/u.test(whole));
    const ending = isBroken ? whole.slice(0, -1) : JOINS_LINES.test(whole) ? whole : `${whole} `;
    parts.push(keepsHyphens ? ending : ending.replace(/(?<=\p{L})-(?=\p{L})/gu, ''));
    length += parts.at(-1)?.length ?? 0;
  }
  let [at, line] = [0, 0];
  return parts
    .join('')
    .split(/(?<=[.!?:]\*? )/)
    .flatMap((sentence) => {
      // By its end, since a heading has no full stop and starts the sentence after it.
      at += sentence.length;
      while ((starts[line + 1]?.at ?? at) < at) line++;
      return sentence.trim()
        ? [{ place: '', text: sentence.trim(), page: starts[line]?.page, section: starts[line]?.section }]
        : [];
    });
}

export function addBookmarks(bookmarks: readonly Bookmark[], outline: Outline): void {
  for (const { title, items } of bookmarks) outline.within(`bookmark ${title}`, () => addBookmarks(items, outline));
}
