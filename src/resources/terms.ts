import path from 'node:path';
import { toList } from '../base/json.js';
import { orNothing } from '../base/or-nothing.js';
import type { Draft } from '../run/draft.js';

const ENGLISH = {
  Contents: 'Table of Contents',
  ListOfFigures: 'List of Figures',
  ListOfTables: 'List of Tables',
  Abstract: 'Abstract',
  References: 'References',
  Figure: 'Figure',
  Table: 'Table',
};

export type Term = keyof typeof ENGLISH;

/** A word in the document's language, from pandoc's own translations. English where it has none. */
export async function termOf(draft: Draft, lang: string | undefined, term: Term): Promise<string> {
  for (const name of translationNames(lang ?? 'en')) {
    const file = `translations/${name}.yaml`;
    const own = draft.readText(path.join(draft.options['data-dir'] ?? '', file));
    const text =
      own ?? (name === 'en' ? '' : await draft.services.askPandoc(`--print-default-data-file=${file}`).catch(() => ''));
    const word = new RegExp(`^${term}:[ \\t]*(["']?)(.+?)\\1[ \\t\\r]*$`, 'm').exec(text)?.[2];
    if (word) return word;
  }
  return ENGLISH[term];
}

/** Pandoc files Chinese and Serbian by their script, and other languages by their code alone. */
export function translationNames(lang: string): string[] {
  const { language, script } = orNothing(() => new Intl.Locale(lang.replace('_', '-')).maximize()) ?? {};
  return language === 'zh' || language === 'sr'
    ? [`${language}-${script}`, language]
    : toList(language === 'no' ? 'nb' : language);
}
