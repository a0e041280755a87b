import { isObject, type Json, type JsonObject, toList } from '../../base/json.js';
import { INCLUDE_PLACES } from '../../formats/include-options.js';
import type { PandocOptions } from '../../formats/pandoc-options.js';
import { splitFormat } from '../../formats/spec.js';
import { isAtLeast } from '../../formats/version-order.js';
import { isPdf, readerFor, writerAfterCiteproc, writerFor } from '../command-line-effects.js';
import type { Conversion } from '../engine.js';
import * as proven from './proven.js';

export const LOOP = 'engine/resident/loop.lua';

/** From this release on, Lua can name a source and set the resource path. */
export const hasFullLua = (version: string): boolean => isAtLeast(version, '3.10');

export interface LoopContext {
  version: string;
  /** The conversion's options, with the paths that this pandoc sees. */
  seen: PandocOptions;
  /** The working directory and the folder of the parcels, as pandoc spells them. */
  folder: string;
  parcels: string;
  hasDataDir: boolean;
  /** For an engine that takes the time from SOURCE_DATE_EPOCH. */
  sourceDate?: string;
}

/** One line for loop.lua, from a conversion that suits it. */
export function orderOf({ options, tree, givesTree, snippets }: Conversion, context: LoopContext): string {
  const { version, seen, parcels, hasDataDir, sourceDate } = context;
  const { 'input-files': names = [], 'output-file': output, 'resource-path': resourcePath, filters = [] } = options;
  const from = readerFor(options);
  const reader = splitFormat(from).name;
  const writer = writerFor(options) ?? '';
  const format = splitFormat(writer).name;
  const standalone = options.standalone === true || isPdf(options) || proven.ZIP_WRITERS.includes(format);
  const sources = tree ? undefined : names.map((name, at) => ({ name, path: seen['input-files']?.[at] }));
  const reading = {
    ...{ from, fields: { ...fieldsOf(seen, proven.READER_FIELDS), standalone }, isNamed: hasFullLua(version) },
    ...{ isZip: proven.ZIP_READERS.includes(reader), isMarkdown: proven.MARKDOWN_READERS.includes(reader) },
    keepsTabs: options['preserve-tabs'] === true || reader === 'man' || reader === 'tsv',
    needsIds: options['table-of-contents'] === true && isAtLeast(version, '3.10.1'),
  };
  const citationFiles = proven.CITATION_FILES.filter((key) => toList(seen[key]).length > 0);
  const order = {
    ...{ parcels, hasDataDir, sourceDate, sources, givesTree, hasSnippets: snippets !== undefined },
    ...{ reading, hasMedia: Boolean(tree?.media.size) },
    // Only Markdown is kept, and its readers do not ask whether the document stands alone.
    readingKey: JSON.stringify([{ ...reading, fields: fieldsOf(seen, proven.READER_FIELDS) }, names, resourcePath]),
    to: filters.some(({ type }) => type === 'citeproc') ? writerAfterCiteproc(writer, version) : writer,
    ...{ format, standalone, output: seen['output-file'], template: seen.template, media: seen['extract-media'] },
    writer: fieldsOf(seen, proven.WRITER_FIELDS),
    ...variablesOf(options, context),
    metadata: {
      ...options.metadata,
      ...Object.fromEntries(citationFiles.map((key) => [key, key === 'bibliography' ? toList(seen[key]) : seen[key]])),
    },
    metadataFiles: seen['metadata-files'] ?? [],
    metadataFrom: reader === 'markdown' ? `${from}+yaml_metadata_block` : 'markdown',
    ...{ filters: seen.filters ?? [], hasLuaFilter: filters.some(({ type }) => type === 'lua') },
    state: { input_files: names, output_file: output, resource_path: hasFullLua(version) ? undefined : resourcePath },
    resourcePath: hasFullLua(version) ? seen['resource-path'] : undefined,
  };
  return `${JSON.stringify(order)}\n`;
}

/** The template's variables, and the files whose text is still to be added to them. */
function variablesOf(options: PandocOptions, { version, seen, folder }: LoopContext): JsonObject {
  // Pandoc reads the header's files last.
  const includes = [...INCLUDE_PLACES.slice(1), INCLUDE_PLACES[0]].flatMap(({ option, variable }) =>
    (seen[option] ?? []).map((file) => ({ variable, path: file })),
  );
  const variables: JsonObject = {
    ...{ outputfile: options['output-file'] ?? '-', 'pandoc-version': version, curdir: folder },
    ...Object.fromEntries(proven.VARIABLES.flatMap((key) => (seen[key] ? [[key, seen[key]]] : []))),
    ...options.variables,
  };
  const append = (variable: string, items: string[]): void => {
    variables[variable] = [variables[variable] ?? [], items].flat();
  };
  append('sourcefile', options['input-files'] ?? []);
  if (seen.css?.length) append('css', seen.css);
  for (const { variable } of includes) append(variable, []);
  return { variables, includes };
}

function fieldsOf(options: PandocOptions, fields: Readonly<Record<string, string>>): JsonObject {
  const spelled = (key: string, value: Json): Json => {
    if (key === 'wrap') return `wrap-${value}`;
    return key === 'html-math-method' && isObject(value) && !value.url ? (value.method ?? value) : value;
  };
  const given = Object.entries(fields).filter(([key]) => options[key] != null);
  return Object.fromEntries(given.map(([key, field]) => [field, spelled(key, options[key] as Json)]));
}
