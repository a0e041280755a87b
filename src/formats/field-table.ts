import { words } from '../base/json.js';

// The fields of metadata that panpress or pandoc's own templates heed. The schema and the check of spellings derive from it.

import { distance } from 'fastest-levenshtein';
export interface FieldGroup {
  /** `any` is text, a list or a map. */
  type: 'text' | 'switch' | 'any';
  help: string;
  names: string[];
}

const group = (type: FieldGroup['type'], help: string, names: string): FieldGroup => ({
  type,
  help,
  names: words(names),
});

export const FIELD_GROUPS: readonly FieldGroup[] = [
  group(
    'text',
    'What the document says of itself.',
    'title subtitle date version abstract abstract-title description lang dir thanks pagetitle title-prefix',
  ),
  group(
    'any',
    'Who wrote it, and what it is about.',
    'author keywords institute affiliations identifier rights publisher',
  ),
  group(
    'any',
    'The works that are cited, and their style.',
    'bibliography references csl nocite bibliographystyle reference-section-title citation-abbreviations',
  ),
  group('switch', 'How citations are set.', 'link-citations link-bibliography suppress-bibliography'),
  group(
    'text',
    'The name and the logo of the site, and the logo of all formats.',
    'site-title site-logo logo logo-width title-logo',
  ),
  group(
    'text',
    'A colour, such as `"#800000"`.',
    'accentcolor linkcolor urlcolor fontcolor backgroundcolor monobackgroundcolor',
  ),
  group(
    'any',
    'A family of fonts, or a list to try in turn.',
    'mainfont sansfont monofont codefont mathfont CJKmainfont',
  ),
  group(
    'text',
    'The size of the text and of the page.',
    'fontsize linestretch papersize maxwidth columns margin-top margin-bottom margin-left margin-right',
  ),
  group('any', 'The margins of the page.', 'margin geometry'),
  group(
    'text',
    'A place in the header or the footer.',
    'header-left header-center header-right footer-left footer-center footer-right',
  ),
  group(
    'switch',
    'A part of a report or a book.',
    'titlepage book toc toc-own-page lof lot disable-header-and-footer numbersections',
  ),
  group(
    'text',
    'The look of the cover and of the pages.',
    `titlepage-color titlepage-text-color titlepage-rule-color titlepage-rule-height titlepage-logo
    titlepage-background page-background page-background-opacity title-align page-numbering section-numbering first-chapter cover-image`,
  ),
  group('text', 'The title and the depth of a list.', 'toc-title toc-depth lof-title lot-title'),
  group(
    'any',
    'What the template gets beside the body.',
    'header-includes include-before include-after include-meta css documentclass classoption',
  ),
  group(
    'any',
    'The words and numbers of references, as pandoc-crossref names them.',
    `figPrefix tblPrefix eqnPrefix lstPrefix secPrefix figureTitle tableTitle listingTitle
    titleDelim figureTemplate tableTemplate listingTemplate chaptersDepth chapDelim figLabels tblLabels eqLabels lstLabels secLabels subfigLabels
    secLevelLabels rangeDelim refDelim pairDelim lastDelim sectionsDepth secHeaderDelim lofTitle lotTitle lolTitle crossrefYaml`,
  ),
  group(
    'switch',
    'How references are numbered and linked, as in pandoc-crossref.',
    'chapters numberSections autoSectionLabels autoEqnLabels codeBlockCaptions linkReferences nameInLink cref subfigGrid tableEqns',
  ),
];

const OURS = FIELD_GROUPS.flatMap(({ names }) => names);
/** Other tools' fields that are near ours. */
const OF_OTHERS = new Set(
  words(
    'authors keyword affiliation reference chapter number-sections filecolor citecolor titles subtitles versions margins column identifiers descriptions published subfigGrids',
  ),
);

const bare = (name: string): string =>
  name.toLowerCase().replace(/[-_ ]/g, '').replace('colour', 'color').replace('centre', 'center');

/** The field that a name stands for, if it is none and differs only by its spelling, one letter, or two that are swapped. */
export function fieldMeantBy(name: string): string | undefined {
  if (OURS.includes(name) || OF_OTHERS.has(name)) return undefined;
  const typed = bare(name);
  const sorted = (text: string): string => [...text].sort().join('');
  const isNear = (own: string): boolean =>
    own.length > 4 && distance(typed, own) <= (sorted(typed) === sorted(own) ? 2 : Number(own.length > 5));
  return OURS.find((own) => bare(own) === typed) ?? OURS.find((own) => isNear(bare(own)));
}
