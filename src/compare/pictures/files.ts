import { lookup } from 'mrmime';
import { shortHash } from '../../base/hash.js';
import { fileTypeOf } from '../../base/paths.js';
import { expansionLimitFor, openZip } from '../../packages/bounded-zip.js';

const SHOWN = /^(png|jpe?g|gif|webp|avif|bmp|svg)$/;
const LARGEST = 2_000_000;

/** A picture that a browser can show, as a `data:` address. */
export function pictureAddress(name: string, bytes: Uint8Array): string | undefined {
  if (!SHOWN.test(fileTypeOf(name)) || bytes.length > LARGEST) return undefined;
  return `data:${lookup(fileTypeOf(name))};base64,${Buffer.from(bytes).toString('base64')}`;
}

/** For each of two zipped documents, the pictures that the other lacks. */
export async function changedPicturesIn(zips: readonly (Uint8Array | undefined)[]): Promise<string[][]> {
  const pictures: Map<string, string>[] = [];
  for (const zip of zips) {
    const own = new Map<string, string>();
    for (const [name, read] of zip ? await openZip(zip, '', expansionLimitFor(zip.length)) : []) {
      const address = /(^|\/)(media|Pictures)\//.test(name) ? pictureAddress(name, await read()) : undefined;
      if (address) own.set(shortHash(address), address);
    }
    pictures.push(own);
  }
  return pictures.map((own, side) =>
    [...own].flatMap(([hash, address]) => (pictures[1 - side]?.has(hash) ? [] : address)),
  );
}
