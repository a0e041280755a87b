import { decodeAs } from './encodings.js';

/** UTF-32 comes first, since its little-endian mark starts with that of UTF-16. */
const MARKS: Readonly<Record<string, string>> = {
  'utf-32le': 'fffe0000',
  'utf-32be': '0000feff',
  'utf-16le': 'fffe',
  'utf-16be': 'feff',
};

/** The form of UTF-16 or UTF-32 that a byte-order mark names. */
export function markedUnicode(bytes: Buffer): string | undefined {
  const start = bytes.toString('hex', 0, 4);
  return Object.entries(MARKS).find(([, mark]) => start.startsWith(mark))?.[0];
}

/** Without a mark, the right form is the one that gives line ends and spaces, and no control characters. */
export function unmarkedUnicode(bytes: Buffer): { text: string; encoding: string } | undefined {
  const [best] = Object.keys(MARKS)
    .map((encoding) => ({ encoding, text: decodeAs(bytes, encoding) ?? '' }))
    .filter(({ text }) => !/[^\P{Cc}\t\n\f\r]/u.test(text))
    .map((reading) => ({ reading, ascii: reading.text.replace(/[^\n\r -~]+/g, '').length }))
    .sort((a, b) => b.ascii - a.ascii);
  if (best === undefined || best.ascii === 0) return undefined;
  // A stray NUL in UTF-8 also gives one such character. But then a line end is a byte by itself, and gets swallowed.
  const hasLostLineEnds = bytes.includes(0x0a) && !/[\n\r]/.test(best.reading.text);
  return hasLostLineEnds ? undefined : best.reading;
}
