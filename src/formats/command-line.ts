import path from 'node:path';
import { entryOf, isObject, type Json, toList } from '../base/json.js';
import type { Filter, PandocOptions } from './pandoc-options.js';
import { isAtLeast } from './version-order.js';

const each =
  (flag: string, reversed = false) =>
  (value: Json): string[] =>
    (reversed ? toList(value).toReversed() : toList(value)).map((item) => `--${flag}=${item}`);

function metadataFlags(name: string, value: Json | undefined): string[] {
  // The command line has no way to nest metadata, so such a value is shown as JSON.
  return toList(value).map((item) => `--metadata=${name}=${typeof item === 'object' ? JSON.stringify(item) : item}`);
}

function variableFlag(name: string, value: Json | undefined): string {
  return typeof value === 'string' ? `--variable=${name}=${value}` : `--variable-json=${name}=${JSON.stringify(value)}`;
}

function filterFlag(filter: Filter): string {
  if (filter.type === 'citeproc') return '--citeproc';
  return `--${filter.type === 'lua' ? 'lua-filter' : 'filter'}=${filter.path}`;
}

function mathFlags(value: Json, version: string): string[] {
  const { method, url } = isObject(value) ? value : { method: value, url: undefined };
  if (isAtLeast(version, '3.11')) return [`--math-method=${method}${url ? `:${url}` : ''}`];
  return method === 'plain' ? [] : [url ? `--${method}=${url}` : `--${method}`];
}

/** The keys whose flag is not simply their name. Some flags put each new item first. */
const FLAGS_OF_KEY: Readonly<Record<string, (value: Json, version: string) => string[]>> = {
  'cite-method': (method) => (method === 'citeproc' ? [] : [`--${method}`]),
  'command-line': (flags) => flags as string[],
  'epub-fonts': each('epub-embed-font', true),
  filters: (filters) => (filters as Filter[]).map(filterFlag),
  'html-math-method': mathFlags,
  'identifier-prefix': each('id-prefix'),
  'indented-code-classes': (classes) => [`--indented-code-classes=${classes}`],
  'input-files': () => [],
  'log-file': each('log'),
  metadata: (fields) => Object.entries(fields as object).flatMap(([name, value]) => metadataFlags(name, value)),
  'metadata-files': each('metadata-file'),
  'number-offset': (numbers) => [`--number-offset=${numbers}`],
  'output-file': each('output'),
  'pdf-engine-opts': each('pdf-engine-opt'),
  'request-headers': (headers) => each('request-header', true)((headers as string[][]).map((pair) => pair.join(':'))),
  'resource-path': (folders) => [`--resource-path=${toList(folders).join(path.delimiter)}`],
  'syntax-definitions': each('syntax-definition', true),
  variables: (fields) => Object.entries(fields as object).map(([name, value]) => variableFlag(name, value)),
  verbosity: (level) => (level === 'WARNING' ? [] : [level === 'INFO' ? '--verbose' : '--quiet']),
};

/** The arguments that give pandoc these options. */
export function commandLineOf(options: PandocOptions, version: string): string[] {
  const flags = Object.entries(options).flatMap(([key, value = null]) => {
    const special = entryOf(FLAGS_OF_KEY, key);
    if (special) return special(value, version);
    return value === true ? [`--${key}`] : each(key)(value);
  });
  // `--number-offset` turns numbering on, which the key does not.
  if (options['number-offset'] && !options['number-sections']) flags.push('--number-sections=false');
  return [...flags, ...(options['input-files'] ?? []).map((file) => (file.startsWith('-') ? `./${file}` : file))];
}
