import { closeSync, openSync, readSync } from 'node:fs';

const START_BYTES = 16_384;

const SIGNATURES: readonly [type: string, start: RegExp][] = [
  ['image/png', /^\x89PNG/],
  ['image/jpeg', /^\xff\xd8\xff/],
  ['image/gif', /^GIF8/],
  ['image/webp', /^RIFF.{4}WEBP/s],
  ['application/pdf', /^%PDF-/],
  [
    'image/svg+xml',
    /^(\xef\xbb\xbf)?(\s|<\?xml[^>]*>|<!--([^-]|-(?!->))*-->|<!DOCTYPE svg[^[>]*(\[[^\]]*\])?>)*<svg[\s>]/,
  ],
];

/** AVIF, BMP, TIFF, icons, EPS, EMF and WMF; then OpenType, TrueType, their collections and WOFF. */
const OTHER_PICTURE =
  /^(.{4}ftypavi[fs]|BM.{4}\0{4}|II\*\0|MM\0\*|\0\0[^\0]\0.\0|%!PS-Adobe-\S+ EPSF|.{40} EMF|\xd7\xcd\xc6\x9a)/s;
const FONT = /^(OTTO\0|\0[^\0]\0\0\0|true\0|ttcf\0|wOF[F2])/;
/** An at-rule, or a selector and its brace. A list of `NAME=value` has neither. */
const FIRST_RULE = /^(\xef\xbb\xbf)?\s*(@[a-z-]+[\s({"';]|([^{}=;[]|\[[^\]]*\])+\{|$)/i;

/** The type of a picture or a PDF, by its content. */
export function sniffedTypeOf(bytes: Buffer): string | undefined {
  const start = bytes.toString('latin1', 0, START_BYTES);
  return SIGNATURES.find(([, signature]) => signature.test(start))?.[0];
}

/** Whether a file is a picture, a stylesheet or a font by its content, whatever its name claims. */
export function isPageAsset(file: string): boolean {
  const bytes = startOf(file);
  const start = bytes.toString('latin1');
  if (sniffedTypeOf(bytes)?.startsWith('image/') || OTHER_PICTURE.test(start) || FONT.test(start)) return true;
  return /\.css$/i.test(file) && FIRST_RULE.test(start.replace(/\/\*.*?(\*\/|$)/gs, ''));
}

function startOf(file: string): Buffer {
  const bytes = Buffer.alloc(START_BYTES);
  const descriptor = openSync(file, 'r');
  try {
    return bytes.subarray(0, readSync(descriptor, bytes));
  } finally {
    closeSync(descriptor);
  }
}
