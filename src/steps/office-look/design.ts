import { sumOf } from '../../base/collections.js';
import { entryOf } from '../../base/json.js';
import { colourOf, lightnessOf, USUAL_ACCENT } from '../../resources/design/colours.js';
import { DesignFields } from '../../resources/design/fields.js';
import { type PageSetup, pageSetupOf, pointsOf, type Refuse } from '../../resources/design/page.js';
import { type RunningHeads, runningHeadsOf } from '../../resources/design/running-heads.js';
import { translationNames } from '../../resources/terms.js';
import type { Draft } from '../../run/draft.js';
import { placeOfVariable } from '../../run/locate.js';
import { Str } from '../../tree/build.js';
import { chapterLevelOf, isPartHeading } from '../../tree/headings.js';
import { fieldText } from '../../tree/meta.js';
import type { Document } from '../../tree/nodes.js';
import { stringify } from '../../tree/text.js';

export const INK = '1C2026';
export const MUTED = '59636E';
export const RULE = 'CFD6DD';
export const SHADE = 'F4F6F8';

/** Text, or what changes from page to page. */
export type Piece = string | { field: string };
/** The left, the middle and the right of a header or a footer. */
export type RunningRow = Piece[][];

export interface Cover {
  fill?: string;
  ink?: string;
  ruleColour: string;
  ruleHeight: number;
  logoWidth: number;
  /** An editor's count of the pages includes the cover, so where that is shown, the cover is page 1. */
  isCounted: boolean;
}

/** All that the variables say of a Word or OpenDocument file. Lengths are in points, and colours in hexadecimal. */
export interface Design {
  page: PageSetup;
  fonts: { text: string; headings: string; code: string; asian?: string };
  lineHeight: number;
  accent: string;
  link: string;
  centresTitle: boolean;
  /** The level of the headings that start a page. */
  chapterLevel?: number;
  hasParts: boolean;
  /** Of a logo above the title. */
  logoHeight?: number;
  cover?: Cover;
  hasContentsPage: boolean;
  /** One of `1`, `a`, `A`, `i` and `I`. */
  digits: string;
  header?: RunningRow;
  footer?: RunningRow;
  /** The first page shows the title, and so its footer does not. */
  firstFooter?: RunningRow;
}

/** Stands around the name of a field in the text of a header or a footer. */
const AROUND_FIELD = '\x1f';

export function designOf(draft: Draft, { meta, blocks }: Document): Design {
  const fields = new DesignFields(draft);
  const heads = runningHeadsOf(meta, (name) => Str(AROUND_FIELD + name + AROUND_FIELD));
  const refuse: Refuse = (name, value, wanted) => {
    const message = `The variable ${name} is "${value}". Set it to ${wanted}.`;
    // The value may be right for another format, and pandoc by hand ignores it in this one.
    draft.report('notice', 'bad-value', message, placeOfVariable(draft, name));
  };
  const colour = (name: string): string | undefined => colourOf(fields.text(name));
  const accent = colour('accentcolor') ?? USUAL_ACCENT;
  // These are on every system, or have a twin there with the same widths, so lines break alike everywhere.
  const text = fields.list('mainfont')[0] ?? 'Times New Roman';
  const code = [...fields.list('codefont'), ...fields.list('monofont')][0] ?? 'Courier New';
  const numbering = fields.text('page-numbering') ?? '1';
  const isCounted =
    /[1aAiI].*[1aAiI]/.test(numbering) ||
    stringify(Object.values(heads.places).flat()).includes(`${AROUND_FIELD}pages`);
  const cover = fields.isOn('titlepage') ? { ...coverOf(fields, accent), isCounted } : undefined;
  return {
    page: pageSetupOf(fields, refuse),
    fonts: {
      text,
      headings: fields.list('sansfont')[0] ?? text,
      code,
      asian: fields.list('CJKmainfont')[0] ?? asianFontOf(fields.text('lang')),
    },
    lineHeight: 1.12 * (Number(fields.text('linestretch')) || 1),
    accent,
    link: colour('urlcolor') ?? colour('linkcolor') ?? '1A5AA6',
    centresTitle: (fields.text('title-align') ?? fieldText(meta['title-align'])) === 'center',
    chapterLevel: fields.isBook ? chapterLevelOf(blocks) : undefined,
    logoHeight: meta['title-logo'] && 34,
    hasParts: fields.isBook && blocks.some(isPartHeading),
    cover,
    hasContentsPage: fields.isOn('toc-own-page'),
    digits: /^(false|none)$/.test(numbering) ? '1' : (/[1aAiI]/.exec(numbering)?.[0] ?? '1'),
    ...(fields.isOn('disable-header-and-footer')
      ? {}
      : rowsOf(heads, numbering, cover !== undefined, draft.job.options.book)),
  };
}

/** Those that come with Word. With none named, it may set Chinese in the forms of Japanese. */
function asianFontOf(lang = 'en'): string | undefined {
  return entryOf(
    { 'zh-Hans': 'SimSun', 'zh-Hant': 'PMingLiU', ja: 'MS Mincho', ko: 'Batang' },
    translationNames(lang)[0] ?? '',
  );
}

function coverOf(fields: DesignFields, accent: string): Omit<Cover, 'isCounted'> {
  const fill = colourOf(fields.text('titlepage-color'));
  const isDark = lightnessOf(Buffer.from(fill ?? '', 'hex')) < 128;
  const given = colourOf(fields.text('titlepage-text-color'));
  // The picture behind the cover is the PDF's alone, and white text that was meant for it would be lost.
  const ink = fill === undefined && given === 'FFFFFF' ? undefined : (given ?? (isDark ? 'FFFFFF' : undefined));
  return {
    fill,
    ink,
    ruleColour: colourOf(fields.text('titlepage-rule-color')) ?? ink ?? accent,
    ruleHeight: pointsOf(fields.text('titlepage-rule-height')) ?? 4,
    logoWidth: pointsOf(fields.text('logo-width')) ?? 100,
  };
}

function rowsOf(heads: RunningHeads, numbering: string, hasCover: boolean, isBook: boolean): Partial<Design> {
  const isNumbered = !/^(false|none)$/.test(numbering);
  const places: Record<string, Piece[]> = {};
  const [before = '', between, after] = numbering.split(/[1aAiI]/);
  const count = after === undefined ? [] : [{ field: 'pages' }, after];
  if (isNumbered && !heads.hasNumber) places['footer-right'] = [before, { field: 'page' }, between ?? '', ...count];
  for (const [name, inlines] of Object.entries(heads.places))
    places[name] = stringify(inlines)
      .split(AROUND_FIELD)
      .map((piece, index) => (index % 2 ? { field: piece } : piece));
  if (isBook && !Object.keys(places).some((name) => name.startsWith('header')))
    places['header-right'] = [{ field: 'chapter' }];
  const rowOf = (edge: string): RunningRow | undefined => {
    const row = ['left', 'center', 'right'].map((side) => places[`${edge}-${side}`]?.filter(Boolean) ?? []);
    return row.flat().length > 0 ? row : undefined;
  };
  const plain = rowOf('footer');
  const showsTitle = isNumbered && heads.title.length > 0 && Object.keys(heads.places).length === 0;
  if (showsTitle) places['footer-left'] = [stringify(heads.title)];
  return { header: rowOf('header'), footer: rowOf('footer'), firstFooter: showsTitle && !hasCover ? plain : undefined };
}

/** The shares of a row's width. A place with nothing in it leaves its room to the others. */
export function sharesOf(row: RunningRow): number[] {
  const lengths = row.map((pieces) => 4 + sumOf(pieces, (one) => (typeof one === 'string' ? one.length : 6)));
  const [left = 0, middle = 0, right = 0] = lengths;
  const wanted = row[1]?.length ? [Math.max(left, right), middle, Math.max(left, right)] : [left, 0, right];
  return wanted.map((one) => one / sumOf(wanted));
}
