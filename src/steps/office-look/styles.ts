import { type Design, MUTED, RULE, SHADE } from './design.js';

/** A paragraph style. Sizes and spaces are in ems of the running text. */
export interface Look {
  /** Its id in a docx, and its name in an odt. */
  docx: string;
  odt?: string;
  size?: number;
  font?: string;
  colour?: string;
  isBold?: boolean;
  isItalic?: boolean;
  before: number;
  after: number;
  lineHeight?: number;
  side?: 'left' | 'center';
  /** From both edges, or with `bar` from the first. */
  indent?: number;
  bar?: string;
  shade?: string;
  keepsWithNext?: boolean;
  startsPage?: boolean;
}

export const CODE_SIZE = 0.85;
const TABLE_SIZE = 0.94;
/** Around shaded code, in points. */
export const CODE_PADDING = 6;

/** The styles of the title block, and the size of each on a cover. */
export const COVER_SIZES: Readonly<Record<string, number>> = { Title: 2.9, Subtitle: 1.5, Author: 1.25, Date: 1.1 };

const PART_SIZE = 2.8;
const HEADING_SIZES = [1.68, 1.34, 1.14, 1, 1, 1];

/** The look of pdf-look/look.typ, as styles. */
export function looksOf({ fonts, accent, lineHeight, centresTitle, chapterLevel, hasParts }: Design): Look[] {
  const heading = { font: fonts.headings, colour: accent, isBold: true, lineHeight: 1, keepsWithNext: true } as const;
  const front = { side: centresTitle ? 'center' : 'left', lineHeight: 1, keepsWithNext: true } as const;
  const caption = { size: 0.9, colour: MUTED, side: 'center', lineHeight: 1 } as const;
  const headings = (hasParts ? [PART_SIZE, ...HEADING_SIZES.slice(0, -1)] : HEADING_SIZES).map((size, index): Look => {
    const names = { docx: `Heading${index + 1}`, odt: `Heading ${index + 1}`, isItalic: index > 3 };
    if (hasParts && index === 0)
      return { ...heading, ...names, size, before: 14, after: 3, side: 'center', startsPage: true };
    return index + 1 === chapterLevel
      ? { ...heading, ...names, size: size * 1.35, before: 3, after: 1.4, startsPage: true }
      : { ...heading, ...names, size, before: 1.1 + size / 3, after: 0.45 };
  });
  return [
    { docx: 'BodyText', odt: 'Text body', before: 0.3, after: 0.6, lineHeight },
    { docx: 'Compact', before: 0.12, after: 0.12 },
    { ...heading, ...front, docx: 'Title', odt: 'Title', size: 2.3, before: 0, after: 0.6 },
    { ...front, docx: 'Subtitle', odt: 'Subtitle', size: 1.35, font: fonts.text, colour: MUTED, before: 0, after: 0.7 },
    { ...front, docx: 'Author', odt: 'Author', size: 1, font: fonts.text, before: 0.3, after: 0.2 },
    { ...front, docx: 'Date', odt: 'Date', size: 1, font: fonts.text, colour: MUTED, before: 0.3, after: 0.2 },
    { docx: 'AbstractTitle', isBold: true, before: 1, after: 0.2, indent: 2, keepsWithNext: true },
    { docx: 'Abstract', odt: 'Abstract', before: 0.3, after: 1, indent: 2, lineHeight },
    ...headings,
    { ...heading, docx: 'TOCHeading', odt: 'Contents Heading', size: 1.68, before: 1.4, after: 0.6, side: 'left' },
    { docx: 'BlockText', odt: 'Quotations', colour: MUTED, before: 0.4, after: 0.6, indent: 1, bar: RULE },
    {
      docx: 'SourceCode',
      odt: 'Preformatted Text',
      size: CODE_SIZE,
      font: fonts.code,
      before: 0.9,
      after: 1,
      lineHeight: 1.05,
      shade: SHADE,
    },
    { ...caption, docx: 'TableCaption', odt: 'TableCaption', before: 1, after: 0.5, keepsWithNext: true },
    { ...caption, docx: 'ImageCaption', odt: 'FigureCaption', before: 0.4, after: 1.2 },
    { docx: 'Figure', odt: 'Figure', side: 'center', before: 0.8, after: 0.8 },
    { docx: 'CaptionedFigure', odt: 'FigureWithCaption', side: 'center', before: 1, after: 0.2, keepsWithNext: true },
    { docx: 'FootnoteText', odt: 'Footnote', size: 0.85, before: 0, after: 0.2 },
    { docx: 'DefinitionTerm', odt: 'Definition Term', isBold: true, before: 0.6, after: 0.1, keepsWithNext: true },
    { docx: 'TableText', odt: 'Table Contents', size: TABLE_SIZE, before: 0, after: 0, lineHeight: 1 },
    { docx: 'Header', odt: 'Header', size: 0.82, colour: MUTED, before: 0, after: 0 },
    { docx: 'Footer', odt: 'Footer', size: 0.82, colour: MUTED, before: 0, after: 0 },
  ];
}
