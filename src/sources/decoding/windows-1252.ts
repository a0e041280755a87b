import { isUtf8 } from 'node:buffer';
import { decodeAs } from './encodings.js';

const MIXED = 'utf-8 mixed with windows-1252';

const HIGH_BYTES = /[\x80-\xff]+/g;

/** What other encodings look like when they are read as Windows-1252. */
const FOREIGN_SIGNS: readonly RegExp[] = [
  // The five bytes that it leaves undefined.
  /[\x80-\x9f]/,
  // Central European and DOS letters become symbols inside words: `by³o`, `caf‚s`.
  /\p{L}[¢-¥§¨¬¯±³¶¸¹¼-¿‚„†‡ˆ‰˜÷]\p{Ll}/u,
  // Small letters of the Macintosh become capitals: `cafŽ`, `itÕs`.
  /[a-z]{2}[ŠŒŽŸÐ-Õ]/,
];

/** Whole words of Cyrillic, Greek or an Asian script become runs of accented letters and symbols. */
const LONG_RUN = /[^\p{ASCII}\s‘’“”«»–—…•]{4,}/gu;
const LISTED_LETTERS = /^([äöüßåæø]+|[áéíóúüñ]+|[àâçéèêë]+|\P{L}+)$/iu;

/**
 * Reads bytes, given as Latin-1 text, as Windows-1252, and tells whether the result looks like Western text. Pieces
 * that are UTF-8, as where one editor has added to another's file, stay UTF-8.
 */
export function readWestern(latin: string): { text: string; encoding: string; basis: 'inferred' | 'unknown' } {
  const asWestern = (piece: string): string => decodeAs(Buffer.from(piece, 'latin1'), 'windows-1252') ?? piece;
  const rest = latin.replace(HIGH_BYTES, (run) => (asUtf8(run) === undefined ? run : ' '));
  const basis = looksWestern(asWestern(rest)) ? 'inferred' : 'unknown';
  if (rest === latin || basis === 'unknown') return { text: asWestern(latin), encoding: 'windows-1252', basis };
  return { text: latin.replace(HIGH_BYTES, (run) => asUtf8(run) ?? asWestern(run)), encoding: MIXED, basis };
}

function asUtf8(run: string): string | undefined {
  const bytes = Buffer.from(run, 'latin1');
  // A capital or ß before a quotation mark, as in `Gruß“`, is by chance the UTF-8 of one rare letter.
  return isUtf8(bytes) && !/^[\xc6-\xdf].$/.test(run) ? bytes.toString() : undefined;
}

function looksWestern(text: string): boolean {
  if (FOREIGN_SIGNS.some((sign) => sign.test(text))) return false;
  return (text.match(LONG_RUN) ?? []).every((run) => LISTED_LETTERS.test(run));
}
