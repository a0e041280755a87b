import path from 'node:path';
import { isObject, type Json, type JsonObject, textsIn } from '../../base/json.js';
import { isUrl } from '../../base/paths.js';
import { INCLUDE_PLACES } from '../../formats/include-options.js';
import type { PandocOptions } from '../../formats/pandoc-options.js';
import { pathsOf } from '../../formats/path-keys.js';
import { splitFormat } from '../../formats/spec.js';
import { isAtLeast } from '../../formats/version-order.js';
import { type Conversion, type Engine, SCRATCH } from '../engine.js';
import * as proven from './proven.js';

export const LOOP = 'engine/resident/loop.lua';

/** The filter that holds our steps' Lua. A user's filter may keep state or change pandoc's, so it gets a pandoc of its own. */
export const OUR_FILTER = `${SCRATCH}/panpress.lua`;

const MARKDOWN_FILE = /\.(md|markdown)$/;
const PLAIN_LANGUAGE = /^[a-z]{2,3}(-[A-Z][a-z]{3})?(-[A-Z]{2})?$/;

/** Whether a resident pandoc is known to give the same result, provided that the data directory does not exist. */
export function isProven({ options, scratch, alone }: Conversion, kind: Engine['kind'], version: string): boolean {
  const { from, to = '', filters = [], metadata = {}, variables = {}, template } = options;
  const [source, ...others] = options['input-files'] ?? [];
  return (
    !alone &&
    proven.RELEASES[kind].includes(version) &&
    Object.entries(options).every(([key, value]) => value === undefined || proven.OPTIONS.has(key)) &&
    source !== undefined &&
    source !== '-' &&
    others.length === 0 &&
    (from === undefined ? MARKDOWN_FILE.test(source) : proven.READERS.includes(splitFormat(from).name)) &&
    !proven.UNPROVEN_EXTENSION.test(from ?? '') &&
    [...proven.TEXT_WRITERS, ...proven.ZIP_WRITERS].includes(splitFormat(to).name) &&
    !/^-?$|\.pdf$/i.test(options['output-file'] ?? '') &&
    options['data-dir'] !== undefined &&
    (template === undefined || (options.standalone === true && path.extname(template) !== '')) &&
    !pathsOf(options).some(({ file, key }) => key !== 'css' && isUrl(file)) &&
    filters.length <= 1 &&
    filters.every((filter) => filter.type === 'lua' && filter.path === OUR_FILTER) &&
    !String(scratch[path.posix.basename(OUR_FILTER)]).includes('PANDOC_STATE') &&
    [...Object.values(metadata), ...Object.values(variables)].every(proven.survivesLua) &&
    !textsIn(metadata).some((text) => text.includes('\n')) &&
    (metadata.lang === undefined || (typeof metadata.lang === 'string' && PLAIN_LANGUAGE.test(metadata.lang)))
  );
}

/** From this release on, Lua can name a source and set the resource path. */
export const hasFullLua = (version: string): boolean => isAtLeast(version, '3.10');

export interface LoopContext {
  version: string;
  /** The working directory as pandoc spells it. */
  folder: string;
  /** For an engine that takes the time from SOURCE_DATE_EPOCH. */
  epoch?: number;
}

/** One line for loop.lua, from proven options whose paths are those that this pandoc sees. */
export function orderOf(options: PandocOptions, { version, folder, epoch }: LoopContext): string {
  const { from = 'markdown', to = '', 'input-files': [source = ''] = [], 'output-file': output = '' } = options;
  const format = splitFormat(to).name;
  const standalone = options.standalone === true || proven.ZIP_WRITERS.includes(format);
  const reader = { ...fieldsOf(options, proven.READER_FIELDS), standalone };
  const name = hasFullLua(version) ? source : undefined;
  // Pandoc reads the header's files last.
  const inReadingOrder = [...INCLUDE_PLACES.slice(1), INCLUDE_PLACES[0]];
  const includes = inReadingOrder.flatMap(({ option, variable }) =>
    (options[option] ?? []).map((file) => ({ variable, path: file })),
  );
  const variables: JsonObject = { outputfile: output, 'pandoc-version': version, curdir: folder, ...options.variables };
  const append = (variable: string, items: string[]): void => {
    variables[variable] = [variables[variable] ?? [], items].flat();
  };
  append('sourcefile', [source]);
  if (options.css?.length) append('css', options.css);
  for (const { variable } of includes) append(variable, []);
  const order = {
    ...{ source, name, from, reader, reading: JSON.stringify([name, from, reader]) },
    ...{ to, format, output, standalone, template: options.template, variables, includes },
    writer: fieldsOf(options, proven.WRITER_FIELDS),
    metadata: options.metadata ?? {},
    filter: options.filters?.flatMap((filter) => ('path' in filter ? filter.path : []))[0],
    resourcePath: hasFullLua(version) ? options['resource-path'] : undefined,
    epoch: epoch?.toString(),
  };
  return `${JSON.stringify(order)}\n`;
}

function fieldsOf(options: PandocOptions, fields: Readonly<Record<string, string>>): JsonObject {
  const spelled = (key: string, value: Json): Json => {
    if (key === 'wrap') return `wrap-${value}`;
    return key === 'html-math-method' && isObject(value) && !value.url ? (value.method ?? value) : value;
  };
  return Object.fromEntries(
    Object.entries(fields).flatMap(([key, field]) =>
      options[key] == null ? [] : [[field, spelled(key, options[key])]],
    ),
  );
}
