import { isUtf8 } from 'node:buffer';
import { declaredEncoding, decodeAs, encodingNamed } from './encodings.js';
import { markedUnicode, unmarkedUnicode } from './wide-unicode.js';
import { readWestern } from './windows-1252.js';

export interface Decoded {
  /** With `\n` line ends and no byte-order mark. Where the encoding is not known, it is right in its ASCII only. */
  text: string;
  encoding: string;
  /** `stated` by a mark, a declaration, the option or valid UTF-8; `misstated` where the bytes contradict that. */
  basis: 'stated' | 'inferred' | 'misstated' | 'unknown' | 'binary';
  /** The first line that is not UTF-8, in a file that is not UTF-16 or UTF-32 either. */
  line?: number;
  /** How the bytes differ from `text`: not at all, by a UTF-8 mark or CRLF, or by what pandoc would misread. */
  differs: 'no' | 'slightly' | 'line-ends' | 'encoding';
}

type Reading = Omit<Decoded, 'differs'>;

/** The text of a file as people save it. `encoding` counts only for a file that is not Unicode and declares none. */
export function decodeText(bytes: Uint8Array, encoding?: string): Decoded {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const reading = read(buffer, encoding && encodingNamed(encoding));
  const raw = reading.text;
  // DOS tools end a file with Ctrl-Z, and saving twice can leave two marks.
  const bare = raw.slice(/^\uFEFF*/.exec(raw)?.[0].length, raw.endsWith('\x1a') ? -1 : undefined);
  const text = bare.includes('\r') ? bare.replace(/\r\r\n|\r\n?/g, '\n') : bare;
  return { ...reading, text, differs: differenceOf(reading, text) };
}

function differenceOf({ text: raw, encoding }: Reading, text: string): Decoded['differs'] {
  if (encoding !== 'utf-8') return 'encoding';
  if (raw === text) return 'no';
  return raw.replace(/^\uFEFF|\r/g, '') === text ? 'slightly' : 'line-ends';
}

function read(bytes: Buffer, given: string | undefined): Reading {
  const marked = markedUnicode(bytes);
  if (marked) return stated(bytes, marked);
  if (bytes.includes(0)) {
    if (given?.startsWith('utf-16')) return stated(bytes, given);
    const wide = unmarkedUnicode(bytes);
    if (wide) return { ...wide, basis: 'inferred' };
    if (!isUtf8(bytes)) return { text: bytes.toString(), encoding: 'binary', basis: 'binary' };
  }
  // ISO-2022-JP has seven bits, and so passes for UTF-8.
  if (given === 'iso-2022-jp' && bytes.includes(0x1b)) return stated(bytes, given);
  if (isUtf8(bytes)) return { text: bytes.toString(), encoding: 'utf-8', basis: 'stated' };
  const latin = bytes.toString('latin1');
  const line = latin.split(/\r\n?|\n/).findIndex((row) => !isUtf8(Buffer.from(row, 'latin1'))) + 1;
  const named = declaredEncoding(latin) ?? (given?.startsWith('utf-16') ? undefined : given);
  return { ...(named ? stated(bytes, named) : readWestern(latin)), line };
}

function stated(bytes: Buffer, encoding: string): Reading {
  const text = decodeAs(bytes, encoding);
  return { text: text ?? bytes.toString(), encoding, basis: text === undefined ? 'misstated' : 'stated' };
}
