import { isObject, type Json } from '../../base/json.js';
import { INCLUDE_PLACES } from '../../formats/include-options.js';

/*
 * What a resident pandoc may be asked for. test/engine/differential.test.ts shows for every entry here that the result
 * equals that of a pandoc of its own. Add nothing that it does not cover.
 */

export const READERS = ['markdown', 'gfm', 'commonmark', 'commonmark_x'];
export const TEXT_WRITERS = ['html', 'html5', 'typst', 'latex', 'gfm', 'markdown', 'plain', 'man'];
export const ZIP_WRITERS = ['docx', 'odt', 'epub', 'epub3'];

/** The command line acts on these itself, or they need the source's name. */
export const UNPROVEN_EXTENSION = /\+(east_asian_line_breaks|rebase_relative_paths|sourcepos)/;

/** Pandoc reads these of a data directory once, when it starts. */
export const READ_AT_START = ['init.lua', 'abbreviations'];

/** Options that only set a field of Lua's WriterOptions. */
export const WRITER_FIELDS: Readonly<Record<string, string>> = {
  columns: 'columns',
  dpi: 'dpi',
  'identifier-prefix': 'identifier_prefix',
  'number-sections': 'number_sections',
  'reference-doc': 'reference_doc',
  'reference-links': 'reference_links',
  'section-divs': 'section_divs',
  'split-level': 'split_level',
  'tab-stop': 'tab_stop',
  'table-of-contents': 'table_of_contents',
  'toc-depth': 'toc_depth',
  wrap: 'wrap_text',
  'html-math-method': 'html_math_method',
};

export const READER_FIELDS: Readonly<Record<string, string>> = {
  columns: 'columns',
  'strip-comments': 'strip_comments',
  'tab-stop': 'tab_stop',
};

export const OPTIONS: ReadonlySet<string> = new Set([
  ...['from', 'to', 'input-files', 'output-file', 'data-dir', 'resource-path', 'standalone', 'template'],
  ...['filters', 'metadata', 'metadata-files', 'variables', 'css', 'bibliography', 'csl', 'extract-media'],
  ...[WRITER_FIELDS, READER_FIELDS].flatMap(Object.keys),
  ...INCLUDE_PLACES.map(({ option }) => option),
]);

/** Lua tells no empty list from an empty map, and pandoc spells numbers and nulls in its own ways. */
export function survivesLua(value: Json | undefined): boolean {
  if (typeof value === 'string' || typeof value === 'boolean') return true;
  const items = Array.isArray(value) ? value : isObject(value) ? Object.values(value) : [];
  return items.length > 0 && items.every(survivesLua);
}
