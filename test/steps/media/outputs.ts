import { inflateSync } from 'node:zlib';
import JSZip from 'jszip';
import { describePlace } from '../../../src/base/diagnostics/diagnostic.js';
import { fixedNative, oldestNative } from '../../support/tools.js';

export const ENGINES = [
  { name: 'embedded', pandocVersion: 'embedded' },
  { name: 'the newest native release', pandocVersion: fixedNative?.binary },
  { name: 'the oldest native release', pandocVersion: oldestNative?.binary },
];

/** For tests of what does not depend on the engine. */
export const quickest = fixedNative?.binary ?? 'embedded';

export const fenced = (diagram) => `\`\`\`mermaid\n${diagram}\n\`\`\`\n`;

export const svgOf = (content) =>
  `<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" width="80" height="20">${content}</svg>`;
export const square = (color) => svgOf(`<rect width="80" height="20" fill="${color}"/>`);

export const listed = (diagnostics) =>
  [...new Set(diagnostics.map((one) => `${describePlace(one)} ${one.severity} ${one.code}`))].sort();

/** The entries of a zip whose names match, in order of name. */
export async function entriesOf(bytes, pattern) {
  const files = (await JSZip.loadAsync(bytes)).file(pattern).sort((a, b) => (a.name < b.name ? -1 : 1));
  return Promise.all(files.map((file) => file.async('nodebuffer')));
}

export const textIn = async (bytes, pattern) => (await entriesOf(bytes, pattern)).join('\n');

/** The rows of a PNG, each after its filter byte. Under every filter, the first pixel stands as it is. */
export function pixelsOf(png) {
  const chunks = [];
  for (let at = 8; at < png.length; at += 12 + png.readUInt32BE(at)) {
    if (png.toString('latin1', at + 4, at + 8) === 'IDAT')
      chunks.push(png.subarray(at + 8, at + 8 + png.readUInt32BE(at)));
  }
  const rows = inflateSync(Buffer.concat(chunks));
  return { width: png.readUInt32BE(16), first: rows.toString('hex', 1, 5), isBlank: rows.every((byte) => byte <= 4) };
}
