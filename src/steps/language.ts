import { termOf } from '../resources/terms.js';
import { settingOrField } from '../run/inputs/template-variables.js';
import type { Step } from '../run/step.js';
import { MetaString } from '../tree/build.js';
import { fieldText, withMeta } from '../tree/meta.js';
import { collect } from '../tree/walk.js';

/** Scripts that tell a language. Japanese has the Chinese signs too, so a few of its own decide. */
const SCRIPTS: readonly [language: string, signs: RegExp, share: number][] = [
  ['ja', /[\p{sc=Hiragana}\p{sc=Katakana}]/gu, 0.15],
  ['ko', /\p{sc=Hangul}/gu, 0.5],
  ['zh', /\p{sc=Han}/gu, 0.5],
  ['th', /\p{sc=Thai}/gu, 0.5],
];
const SAMPLE = 4000;

function languageOfScript(text: string): string | undefined {
  if (!/[\u0e00-\uffff]/.test(text)) return undefined;
  // A word in Latin letters says about as much as one of these signs.
  const all = text.match(/\p{sc=Latin}+|\p{L}/gu)?.length ?? 0;
  return SCRIPTS.find(([, signs, share]) => (text.match(signs)?.length ?? 0) > all * share)?.[0];
}

/** A document that names no language has that of its script, or else its project's. Readers choose fonts and voices by it. */
export const language: Step = {
  name: 'language',
  // LaTeX would load a package for the language, which may not be installed.
  applies: ({ writer }) => /^(html[45]?|chunkedhtml|epub[23]?|typst|docx|odt|pptx)$/.test(writer),
  // Pandoc files its words under `zh-Hans` and `nb`, and finds none for `zh-CN`, `zh` or `no`.
  async template(document, draft) {
    const lang = settingOrField(draft, 'lang');
    if (!lang || !/^(zh|no|sr)\b(?!-(han[st]|cyrl|latn)$)/i.test(lang)) return undefined;
    draft.facts.isLanguageOurs = true;
    const isWanted = settingOrField(draft, 'abstract') && !settingOrField(draft, 'abstract-title');
    return isWanted
      ? withMeta(document, { 'abstract-title': MetaString(await termOf(draft, lang, 'Abstract')) })
      : undefined;
  },
  meaning(document, draft) {
    // Systems spell it so, and the web does not.
    const [, code, region] = /^([a-z]{2,3})_([a-z]+)(?:\.[\w-]+)?$/i.exec(fieldText(document.meta.lang) ?? '') ?? [];
    if (region) return withMeta(document, { lang: MetaString(`${code}-${region}`) });
    if (settingOrField(draft, 'lang')) return undefined;
    const words = collect(document.blocks.slice(0, 60), 'Str').map(({ c }) => c);
    const [own, projects] = [
      languageOfScript(words.join(' ').slice(0, SAMPLE)),
      draft.ask('language', draft.job.sources[0] ?? ''),
    ];
    const lang = own && !projects?.startsWith(own) ? own : projects?.replace('_', '-');
    if (!lang || !/^[a-z]{2,3}(-\w+)*$/.test(lang) || /^en(-us)?$/i.test(lang)) return undefined;
    // That pandoc lacks its words is then nothing for the author to mend.
    draft.facts.isLanguageOurs = true;
    return withMeta(document, { lang: MetaString(lang) });
  },
};
