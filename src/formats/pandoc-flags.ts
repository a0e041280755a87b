import path from 'node:path';
import type { Json } from '../base/json.js';
import { PANDOC_KEYS } from './pandoc-keys.js';

/** What a flag does to one key of pandoc's options. */
export interface FlagEffect {
  key: string;
  /** For `metadata` and `variables`: the field. */
  field?: string;
  value: Json;
  /**
   * `add` makes a list of a field's values, as a repeated `-M` does. `switch` is for a shorthand such as `citeproc`,
   * whose meaning is known only once its value is expanded.
   */
  merge: 'set' | 'append' | 'prepend' | 'add' | 'switch';
}

export interface FlagSpec {
  /** `optional` values come only after `=`; a `switch` takes an optional true or false. */
  argument: 'required' | 'optional' | 'switch' | 'none';
  /** Throws where the argument cannot be read. */
  changes(argument: string): FlagEffect[];
}

const set = (key: string, value: Json): FlagEffect => ({ key, value, merge: 'set' });
const required = (changes: FlagSpec['changes']): FlagSpec => ({ argument: 'required', changes });
const constant = (key: string, value: Json, merge: FlagEffect['merge'] = 'set'): FlagSpec => ({
  argument: 'none',
  changes: () => [{ key, value, merge }],
});
const setting = (key: string): FlagSpec => required((value) => [set(key, value)]);
const listing = (key: string, merge: FlagEffect['merge'] = 'append'): FlagSpec =>
  required((value) => [{ key, value: [value], merge }]);
const shorthand = (key: string): FlagSpec => ({
  argument: 'switch',
  changes: (value) => [{ key, value, merge: 'switch' }],
});
const filter = (type: string): FlagSpec =>
  required((file) => [{ key: 'filters', value: [{ type, path: file }], merge: 'append' }]);
const math = (method: string): FlagSpec => ({
  argument: 'optional',
  changes: (url) => [set('html-math-method', url ? { method, url } : { method })],
});

/** `KEY=VALUE` or `KEY:VALUE`; a bare key is true. */
function splitPair(pair: string): [string, string] {
  // The colon of a `$<NAME:-fallback>` in the value comes after the first separator, so it is safe.
  const at = pair.search(/[:=]/);
  return at < 0 ? [pair, 'true'] : [pair.slice(0, at), pair.slice(at + 1)];
}

export function addMetadata(pair: string): FlagEffect {
  const [field, text] = splitPair(pair);
  const isBoolean = /^(true|True|TRUE|false|False|FALSE)$/.test(text);
  return { key: 'metadata', field, value: isBoolean ? text.toLowerCase() === 'true' : text, merge: 'add' };
}

export function addVariable(pair: string): FlagEffect {
  const [field, value] = splitPair(pair);
  return { key: 'variables', field, value, merge: 'add' };
}

/** Keys with no flag of their name. */
const KEYS_ONLY = ['cite-method', 'html-math-method', 'identifier-prefix', 'log-file', 'output-file', 'verbosity'];

/** Most flags set the key of their own name. */
function flagsNamedAsKeys(): [string, FlagSpec][] {
  return Object.entries(PANDOC_KEYS).flatMap(([key, { type }]): [string, FlagSpec][] => {
    if (type === 'boolean') return [[key, { argument: 'switch', changes: (value) => [set(key, value)] }]];
    const isSingle = type === 'integer' || type === 'text' || Array.isArray(type);
    return isSingle && !KEYS_ONLY.includes(key) ? [[key, setting(key)]] : [];
  });
}

/** Pandoc's conversion flags, by long name. `--defaults` loads a file, so the parser handles it. */
export const PANDOC_FLAGS: Readonly<Record<string, FlagSpec>> = {
  ...Object.fromEntries(flagsNamedAsKeys()),
  'atx-headers': shorthand('atx-headers'),
  'base-header-level': required((level) => [
    set('shift-heading-level-by', /^[1-5]$/.test(level) ? Number(level) - 1 : level),
  ]),
  biblatex: constant('cite-method', 'biblatex'),
  bibliography: listing('bibliography'),
  citeproc: constant('filters', ['citeproc'], 'append'),
  css: listing('css'),
  defaults: required(() => []),
  'epub-embed-font': listing('epub-fonts', 'prepend'),
  filter: filter('json'),
  gladtex: constant('html-math-method', { method: 'gladtex' }),
  'id-prefix': setting('identifier-prefix'),
  'include-after-body': listing('include-after-body'),
  'include-before-body': listing('include-before-body'),
  'include-in-header': listing('include-in-header'),
  'indented-code-classes': required((classes) => [
    set('indented-code-classes', classes.split(/[\s,]+/).filter(Boolean)),
  ]),
  katex: math('katex'),
  listings: shorthand('listings'),
  log: setting('log-file'),
  'lua-filter': filter('lua'),
  'math-method': required((given) => {
    const [, method = '', url] = /^([^:=]*)(?:[:=](.*))?$/s.exec(given) ?? [];
    return [set('html-math-method', url ? { method, url } : { method })];
  }),
  mathjax: math('mathjax'),
  mathml: constant('html-math-method', { method: 'mathml' }),
  metadata: required((pair) => [addMetadata(pair)]),
  'metadata-file': listing('metadata-files'),
  natbib: constant('cite-method', 'natbib'),
  'no-highlight': constant('syntax-highlighting', 'none'),
  'number-offset': required((numbers) => [set('number-offset', numbers.split(',')), set('number-sections', true)]),
  output: setting('output-file'),
  'pdf-engine-opt': listing('pdf-engine-opts'),
  quiet: constant('verbosity', 'ERROR'),
  'request-header': required((pair) => [{ key: 'request-headers', value: [splitPair(pair)], merge: 'prepend' }]),
  'resource-path': required((folders) => [{ key: 'resource-path', value: splitSearchPath(folders), merge: 'prepend' }]),
  'syntax-definition': listing('syntax-definitions', 'prepend'),
  'title-prefix': required((prefix) => [addVariable(`title-prefix=${prefix}`), set('standalone', true)]),
  'typst-input': required((pair) => [{ key: 'command-line', value: [`--typst-input=${pair}`], merge: 'append' }]),
  variable: required((pair) => [addVariable(pair)]),
  'variable-json': required((pair) => [
    { ...set('variables', JSON.parse(splitPair(pair)[1]) as Json), field: splitPair(pair)[0] },
  ]),
  verbose: constant('verbosity', 'INFO'),
  webtex: math('webtex'),
};

/** A workflow serves every system, so both separators count, but for the colon of a drive or of a fallback. */
function splitSearchPath(folders: string): string[] {
  const separator = path.sep === '/' ? /;|:(?!-[^>]*>)/ : /;|(?<!(?:^|[;:])[a-z]):(?!-[^>]*>)/i;
  return folders.split(separator).map((folder) => folder || '.');
}

export const FLAG_ALIASES: Readonly<Record<string, string>> = {
  'epub-chapter-level': 'split-level',
  'highlight-style': 'syntax-highlighting',
  lof: 'list-of-figures',
  lot: 'list-of-tables',
  read: 'from',
  toc: 'table-of-contents',
  write: 'to',
};

export const SHORT_FLAGS: Readonly<Record<string, string>> = {
  A: 'include-after-body',
  B: 'include-before-body',
  C: 'citeproc',
  F: 'filter',
  H: 'include-in-header',
  L: 'lua-filter',
  M: 'metadata',
  N: 'number-sections',
  T: 'title-prefix',
  V: 'variable',
  c: 'css',
  d: 'defaults',
  f: 'from',
  i: 'incremental',
  o: 'output',
  p: 'preserve-tabs',
  r: 'from',
  s: 'standalone',
  t: 'to',
  w: 'to',
};

/** These print something instead of converting. */
export const INFORMING_FLAG =
  /^(-[vhD]|--(version|help|(bash-)?completion|list-(input|output|highlight)-.*|list-extensions|print-.*))(=|$)/;
