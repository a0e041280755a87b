import { fileTypeOf } from '../base/paths.js';
import { expansionLimitFor, openZip } from '../packages/bounded-zip.js';
import { documentsOf } from './changes/compare-sides.js';
import { readOutput } from './read/read-output.js';
import { proseIn } from './read/reading.js';
import type { Side } from './sides/side.js';

export type TextSearch = (document: string, bytes: Uint8Array) => Promise<boolean>;

/** Looks among the words that a reader sees. Only a text that no side shows, such as a tag, is sought in the sources. */
export async function searchOf(text: string, sides: readonly Side[]): Promise<TextSearch> {
  const inWords: TextSearch = async (document, bytes) => {
    const words = proseIn((await readOutput(document, bytes)).blocks);
    return words.includes(text) || words.replace(/ ⟨[^⟨⟩]*⟩/g, '').includes(text);
  };
  for (const { files } of sides)
    for (const [document, read] of files) if (await inWords(document, await read())) return inWords;
  return (document, bytes) => isInSource(text, document, bytes);
}

/** The documents that hold a text on one side only. */
export async function flipsOf(search: TextSearch, old: Side, now: Side): Promise<Map<string, 'came' | 'went'>> {
  const flips = new Map<string, 'came' | 'went'>();
  for (const document of documentsOf([old, now])) {
    const [before, after] = await Promise.all(
      [old, now].map(async ({ files }) => {
        const bytes = await files.get(document)?.();
        return bytes !== undefined && search(document, bytes);
      }),
    );
    if (before !== after) flips.set(document, after ? 'came' : 'went');
  }
  return flips;
}

async function isInSource(text: string, document: string, bytes: Uint8Array): Promise<boolean> {
  const isIn = (content: Uint8Array): boolean => Buffer.from(content).includes(text);
  if (!/^(docx|pptx|odt|epub|zip)$/.test(fileTypeOf(document))) return !bytes.includes(0) && isIn(bytes);
  for (const read of (await openZip(bytes, document, expansionLimitFor(bytes.length))).values()) {
    if (isIn(await read())) return true;
  }
  return false;
}
