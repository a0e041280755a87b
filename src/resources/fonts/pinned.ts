import path from 'node:path';
import { Failure } from '../../base/diagnostics/diagnostic.js';
import type { PartName } from '../../downloads/parts/pins.js';
import { isFixOn } from '../../plan/job-traits.js';
import type { Draft } from '../../run/draft.js';
import { DesignFields } from '../design/fields.js';
import { partOf } from '../part-of.js';

export const EAST_ASIAN = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\u3000-\u303f\uff00-\uffef]/u;
export const EMOJI = /[\p{Extended_Pictographic}\p{Regional_Indicator}\p{Emoji_Modifier}]/u;

/** As the names of its files have it, after `Noto`. */
type Family = 'ColorEmoji' | 'NaskhArabic' | `Sans${string}`;

const wordsOfFamily = (family: Family): string[] => ['Noto', ...family.split(/(?<=[a-z])(?=[A-Z])/)];
const partOfFamily = (family: Family): PartName =>
  `@expo-google-fonts/${wordsOfFamily(family).join('-').toLowerCase()}` as PartName;

/** The families that may have these characters. Each language has its own forms of the Chinese ones, and those come first. */
function familiesFor(text: string, lang: string): Family[] {
  const own: (Family | false)[] = [
    /\p{sc=Hangul}/u.test(text) && 'SansKR',
    (/[\p{sc=Hiragana}\p{sc=Katakana}]/u.test(text) || /^ja/.test(lang)) && 'SansJP',
    /^zh-(tw|hk|mo|hant)/.test(lang) && 'SansTC',
    'SansSC',
    'SansTC',
  ];
  return EAST_ASIAN.test(text) ? own.filter((family) => family !== false) : [];
}

/**
 * The files of the next Noto fonts to try for characters that no font has, which are fetched on first need. None where
 * all have been `tried`, or cannot be had.
 */
export async function pinnedFontsFor(
  draft: Draft,
  missing: readonly string[],
  tried: readonly string[],
): Promise<string[]> {
  if (missing.length === 0 || !isFixOn(draft.job, 'fetched-fonts')) return [];
  const text = missing.join('');
  const isNew = (family: Family): boolean => !tried.some((file) => path.basename(file).startsWith(`Noto${family}_`));
  const asian = familiesFor(text, new DesignFields(draft).text('lang')?.toLowerCase() ?? '').find(isNew);
  const families = [asian, EMOJI.test(text) && isNew('ColorEmoji') ? ('ColorEmoji' as const) : undefined];
  const files = await Promise.all(families.map((family) => (family ? filesOf(draft, family) : [])));
  return files.flat();
}

/** Nothing where it cannot be had. */
export async function pinnedFontOf(
  draft: Draft,
  script: string,
): Promise<{ family: string; files: string[] } | undefined> {
  const family: Family = script === 'Arabic' ? 'NaskhArabic' : `Sans${script}`;
  const files = isFixOn(draft.job, 'fetched-fonts') ? await filesOf(draft, family) : [];
  return files.length > 0 ? { family: wordsOfFamily(family).join(' '), files } : undefined;
}

async function filesOf(draft: Draft, family: Family): Promise<string[]> {
  try {
    const folder = await partOf(draft, partOfFamily(family));
    const weights = family === 'ColorEmoji' ? ['400Regular'] : ['400Regular', '700Bold'];
    return weights.map((weight) => path.join(folder, weight, `Noto${family}_${weight}.ttf`));
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    // The missing characters are reported, and the next build may be able to fetch.
    draft.neverCache();
    return [];
  }
}
