import { isObject, type Json, words } from '../../base/json.js';
import { INCLUDE_PLACES } from '../../formats/include-options.js';

/*
 * What a resident pandoc may be asked for. test/engine/differential.test.ts shows for every entry here that the result
 * equals that of a pandoc of its own. Add nothing that it does not cover.
 */

export const MARKDOWN_READERS = words(`markdown gfm commonmark commonmark_x markdown_mmd markdown_phpextra
  markdown_strict`);
export const ZIP_READERS = words('docx odt epub');
export const READERS = [
  ...MARKDOWN_READERS,
  ...ZIP_READERS,
  ...words('latex rst org html ipynb csv tsv json native mediawiki dokuwiki textile docbook jats man djot typst'),
  ...words('bibtex biblatex'),
];

export const ZIP_WRITERS = words('docx odt epub epub2 epub3 pptx');
export const WRITERS = [
  ...ZIP_WRITERS,
  ...MARKDOWN_READERS,
  ...words(`html html4 html5 revealjs slidy slideous s5 typst latex beamer context plain man ms rst org asciidoc json
    native mediawiki dokuwiki jira textile docbook docbook5 jats tei texinfo rtf opendocument djot`),
];

/** Pandoc reads these of a data directory once, when it starts. */
export const READ_AT_START = ['init.lua', 'abbreviations'];

/** By option, the field of Lua's options that it sets: `option` where they are spelled alike, else `option=field`. */
function fields(list: string): Readonly<Record<string, string>> {
  const pairs = words(list).map((word) => word.split('='));
  return Object.fromEntries(pairs.map(([option = '', field = option.replaceAll('-', '_')]) => [option, field]));
}

export const WRITER_FIELDS = fields(`ascii=prefer_ascii cite-method columns dpi email-obfuscation epub-fonts
  epub-subdirectory epub-title-page figure-caption-position html-math-method html-q-tags identifier-prefix incremental
  link-images list-of-figures list-of-tables list-tables number-offset number-sections reference-doc reference-links
  reference-location section-divs slide-level split-level syntax-highlighting=highlight_method tab-stop
  table-caption-position table-of-contents toc-depth top-level-division wrap=wrap_text`);

export const READER_FIELDS = fields(
  'columns default-image-extension indented-code-classes strip-comments tab-stop track-changes',
);

/** Options that only give the template's variable of the same name its value. */
export const VARIABLES = ['title-prefix', 'epub-cover-image'];

export const CITATION_FILES = ['bibliography', 'csl', 'citation-abbreviations'];

export const OPTIONS: ReadonlySet<string> = new Set([
  ...words(`from to input-files output-file data-dir resource-path standalone template filters metadata metadata-files
    variables css extract-media preserve-tabs ipynb-output`),
  ...[WRITER_FIELDS, READER_FIELDS].flatMap(Object.keys),
  ...[...VARIABLES, ...CITATION_FILES],
  ...INCLUDE_PLACES.map(({ option }) => option),
]);

/** These act only on what a writer has written. */
export const PDF_OPTIONS = ['pdf-engine', 'pdf-engine-opts'];

/** Lua tells no empty list from an empty map, and pandoc spells numbers and nulls in its own ways. */
export function survivesLua(value: Json | undefined): boolean {
  if (typeof value === 'string' || typeof value === 'boolean') return true;
  const items = Array.isArray(value) ? value : isObject(value) ? Object.values(value) : [];
  return items.length > 0 && items.every(survivesLua);
}
