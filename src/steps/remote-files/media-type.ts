import type { Resource } from '../shared/remote/download.js';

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

/** Pandoc names a picture's file after its type, and servers often send none, a wrong one, or one with a charset. */
export function mediaTypeOf({ bytes, type }: Resource): string {
  const start = bytes.toString('latin1', 0, 4096);
  const [sniffed] = SIGNATURES.find(([, signature]) => signature.test(start)) ?? [];
  return sniffed ?? (type.replace(/;.*/, '').trim().toLowerCase() || 'application/octet-stream');
}
