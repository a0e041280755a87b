// Typst takes a letter from any font that has it, such as its font for mathematics, which joins no letters.

import { remembered } from '../../base/collections.js';
import type { Draft } from '../../run/draft.js';
import { fontSetOf } from './font-set.js';
import { pinnedFontOf } from './pinned.js';

/** Scripts whose letters change with their neighbours, each with a consonant and a vowel sign that a font for it has. */
const SAMPLES = {
  Arabic: 'بَ',
  Devanagari: 'कि',
  Bengali: 'কি',
  Gurmukhi: 'ਕਿ',
  Gujarati: 'કિ',
  Tamil: 'கி',
  Telugu: 'కి',
  Kannada: 'ಕಿ',
  Malayalam: 'കി',
  Thai: 'กิ',
};

type ShapedScript = keyof typeof SAMPLES;

export interface ScriptFonts {
  families: { script: ShapedScript; family: string }[];
  /** Those that were fetched. */
  files: string[];
  /** A letter of each script that has no font. */
  missing: string[];
}

const known = new WeakMap<Draft, Promise<ScriptFonts>>();

/** A font for text in each such script that the document has: the machine's, or else a pinned one. */
export const scriptFontsOf = (draft: Draft): Promise<ScriptFonts> => remembered(known, draft, () => choose(draft));

async function choose(draft: Draft): Promise<ScriptFonts> {
  const { job, services, document } = draft;
  const chosen: ScriptFonts = { families: [], files: [], missing: [] };
  const text = JSON.stringify([document.meta, document.blocks]).replace(/[^\u0600-\u0e7f]+/g, '');
  for (const [script, sample] of text ? (Object.entries(SAMPLES) as [ShapedScript, string][]) : []) {
    const letter = new RegExp(`\\p{sc=${script}}`, 'u').exec(text)?.[0];
    if (!letter) continue;
    const { fontOf } = await import('../pictures/font-file.js');
    const { files, state } = fontSetOf(job, services);
    const fonts = services.remember(`text fonts ${state}`, () => files.flatMap((file) => fontOf(file) ?? []));
    const able = fonts.filter(
      ({ family, has }) => !/math|mono|unifont|lastresort/i.test(family) && [...sample].every(has),
    );
    const own = able.find(({ family }) => family.includes(script)) ?? able[0];
    const pinned = own ? undefined : await pinnedFontOf(draft, script);
    const family = own?.family ?? pinned?.family;
    if (family) chosen.families.push({ script, family });
    else chosen.missing.push(letter);
    chosen.files.push(...(pinned?.files ?? []));
  }
  return chosen;
}
