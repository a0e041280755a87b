import { entryOf, words } from '../../base/json.js';
import { termOf, translationNames } from '../../resources/terms.js';
import type { Draft } from '../../run/draft.js';
import { settingOrField } from '../../run/inputs/template-variables.js';

/**
 * For each language: the titles of a figure, a table and a listing, and then the singular and plural that refer to a
 * figure, a table, a listing, an equation and a section.
 */
const WORDS: Readonly<Record<string, string>> = {
  en: 'Figure;Table;Listing;fig.|figs.;tbl.|tbls.;lst.|lsts.;eq.|eqns.;sec.|secs.',
  cs: 'Obrázek;Tabulka;Výpis;obr.;tab.;výpis|výpisy;rov.;odd.',
  da: 'Figur;Tabel;Kode;fig.;tabel|tabeller;kode;ligning|ligninger;afsnit',
  de: 'Abbildung;Tabelle;Listing;Abb.;Tab.;Listing|Listings;Gl.;Abschnitt|Abschnitte',
  es: 'Figura;Tabla;Listado;fig.|figs.;tabla|tablas;listado|listados;ec.|ecs.;sección|secciones',
  fi: 'Kuva;Taulukko;Listaus;kuva|kuvat;taulukko|taulukot;listaus|listaukset;yhtälö|yhtälöt;luku|luvut',
  fr: 'Figure;Tableau;Listing;fig.;tab.;listing|listings;éq.;section|sections',
  it: 'Figura;Tabella;Listato;fig.|figg.;tab.;listato|listati;eq.;sez.',
  ja: '図;表;リスト;図;表;リスト;式;節',
  ko: '그림;표;코드;그림;표;코드;식;절',
  nb: 'Figur;Tabell;Kode;fig.;tabell|tabeller;kode;ligning|ligninger;avsnitt',
  nl: 'Figuur;Tabel;Listing;fig.;tabel|tabellen;listing|listings;vgl.;paragraaf|paragrafen',
  pl: 'Rysunek;Tabela;Listing;rys.;tab.;listing|listingi;równ.;rozdz.',
  pt: 'Figura;Tabela;Listagem;fig.|figs.;tab.|tabs.;listagem|listagens;eq.|eqs.;seção|seções',
  ru: 'Рисунок;Таблица;Листинг;рис.;табл.;лист.;ур.;разд.',
  sv: 'Figur;Tabell;Kod;fig.;tabell|tabeller;kod;ekv.;avsnitt',
  tr: 'Şekil;Tablo;Kod;şekil;tablo;kod;denklem;bölüm',
  uk: 'Рисунок;Таблиця;Лістинг;рис.;табл.;ліст.;рівн.;розд.',
  zh: '图;表;代码;图;表;代码;式;节',
  'zh-Hant': '圖;表;程式碼;圖;表;程式碼;式;節',
};
const NAMES = words('figureTitle tableTitle listingTitle figPrefix tblPrefix lstPrefix eqnPrefix secPrefix');

/** The defaults of those variables, each as a list of forms. Another language gets pandoc's own two words. */
export async function wordsFor(draft: Draft): Promise<Record<string, string[]>> {
  const lang = settingOrField(draft, 'lang') ?? 'en';
  const own =
    entryOf(WORDS, translationNames(lang)[0] ?? '') ?? entryOf(WORDS, /^[a-z]*/.exec(lang.toLowerCase())?.[0] ?? '');
  const all = (own ?? WORDS.en ?? '').split(';').map((forms, index) => [NAMES[index], forms.split('|')]);
  if (own) return Object.fromEntries(all);
  const [figure, table] = [[await termOf(draft, lang, 'Figure')], [await termOf(draft, lang, 'Table')]];
  return { ...Object.fromEntries(all), figureTitle: figure, figPrefix: figure, tableTitle: table, tblPrefix: table };
}
