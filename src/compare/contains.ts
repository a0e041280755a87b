import { expansionLimitFor, openZip } from '../packages/bounded-zip.js';
import { documentsOf } from './changes/compare-sides.js';
import { fileExtensionOf, readOutput } from './read/read-output.js';
import { wordsOf } from './read/reading.js';
import type { Side } from './sides/side.js';

/** The documents that hold a text on one side only: in their source, or among the words that a reader sees. */
export async function flipsOf(text: string, old: Side, now: Side): Promise<Map<string, 'came' | 'went'>> {
  const flips = new Map<string, 'came' | 'went'>();
  for (const document of documentsOf([old, now])) {
    const [before, after] = await Promise.all(
      [old, now].map(async ({ files }) => {
        const bytes = await files.get(document)?.();
        return bytes !== undefined && contains(text, document, bytes);
      }),
    );
    if (before !== after) flips.set(document, after ? 'came' : 'went');
  }
  return flips;
}

async function contains(text: string, document: string, bytes: Uint8Array): Promise<boolean> {
  const isIn = (content: Uint8Array): boolean => Buffer.from(content).includes(text);
  if (/^(docx|pptx|odt|epub|zip)$/.test(fileExtensionOf(document))) {
    for (const read of (await openZip(bytes, document, expansionLimitFor(bytes.length))).values()) {
      if (isIn(await read())) return true;
    }
  } else if (!bytes.includes(0) && fileExtensionOf(document) !== 'pdf' && isIn(bytes)) return true;
  const words = wordsOf((await readOutput(document, bytes)).blocks);
  return words.includes(text) || words.replace(/ ⟨[^⟨⟩]*⟩/g, '').includes(text);
}
