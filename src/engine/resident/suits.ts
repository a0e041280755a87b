import path from 'node:path';
import { textsIn } from '../../base/json.js';
import { isUrl } from '../../base/paths.js';
import type { PandocOptions } from '../../formats/pandoc-options.js';
import { pathsOf } from '../../formats/path-keys.js';
import { isLuaFormat, splitFormat } from '../../formats/spec.js';
import { isAtLeast } from '../../formats/version-order.js';
import { isPdf, readerFor, writerFor } from '../command-line-effects.js';
import type { Conversion } from '../engine.js';
import { hasFullLua } from './order.js';
import * as proven from './proven.js';

const MOST_FAILURES = 3;
const PLAIN_LANGUAGE = /^[a-z]{2,3}(-[A-Z][a-z]{3})?(-[A-Z]{2})?$/;

const keepsOutputs = (options: PandocOptions): boolean => String(options['command-line']) === '--ipynb-output=all';

/** Whether the loop does all that a conversion asks for. `isThere` tells of a file in the data directory. */
export function suitsLoop(conversion: Conversion, version: string, isThere: (name: string) => boolean): boolean {
  const { options, alone, tree, givesTree, snippets } = conversion;
  if (alone || !isAtLeast(version, '3.1.2') || options['data-dir'] === undefined) return false;
  const { filters = [], metadata = {}, variables = {}, template } = options;
  const isKnown = (key: string): boolean =>
    proven.OPTIONS.has(key) ||
    (key === 'command-line' && keepsOutputs(options)) ||
    (givesTree === true && proven.PDF_OPTIONS.includes(key));
  return (
    Object.entries(options).every(([key, value]) => value === undefined || isKnown(key)) &&
    (snippets !== undefined || (tree ? !isLuaFormat(options.from ?? '') : canRead(options, version))) &&
    (snippets !== undefined ||
      (givesTree ? filters.length === 0 || !isLuaFormat(writerFor(options) ?? '.lua') : canWrite(conversion))) &&
    (template === undefined || ((options.standalone || isPdf(options)) && path.extname(template) !== '')) &&
    // Lua knows no style by its name.
    ['none', 'default', 'idiomatic'].includes(String(options['syntax-highlighting'] ?? 'none')) &&
    !pathsOf(options).some(({ file, key }) => key !== 'css' && isUrl(file)) &&
    filters.every(({ type }) => type !== 'json') &&
    [...Object.values(metadata), ...Object.values(variables)].every(proven.survivesLua) &&
    !textsIn(metadata).some((text) => text.includes('\n')) &&
    (metadata.lang === undefined || (typeof metadata.lang === 'string' && PLAIN_LANGUAGE.test(metadata.lang))) &&
    !proven.READ_AT_START.some(isThere)
  );
}

function canRead(options: PandocOptions, version: string): boolean {
  const { from, 'input-files': sources = [] } = options;
  const { name, switches } = splitFormat(readerFor(options));
  const isOneText = !proven.ZIP_READERS.includes(name) && name !== 'json';
  return (
    proven.READERS.includes(name) &&
    (from !== undefined || sources.every((source) => /\.(md|markdown)$/.test(source))) &&
    (sources.length === 1 || (sources.length > 1 && isOneText)) &&
    !sources.includes('-') &&
    // The command line acts on these itself.
    !switches.includes('+east_asian_line_breaks') &&
    (name !== 'ipynb' || options['ipynb-output'] === 'IpynbOutputAll' || keepsOutputs(options)) &&
    // These need the source's name.
    (hasFullLua(version) || !switches.some((one) => one === '+rebase_relative_paths' || one === '+sourcepos')) &&
    // These readers put in words of the language.
    !(options.metadata?.lang && ['latex', 'typst', 'bibtex', 'biblatex'].includes(name)) &&
    // Pandoc reads metadata files with this reader's extensions, though as its own Markdown.
    !(options['metadata-files']?.length && name === 'commonmark')
  );
}

function canWrite({ options, tree }: Conversion): boolean {
  const { name } = splitFormat(options.to ?? '');
  const media = options['extract-media'];
  return (
    proven.WRITERS.includes(name) &&
    // Pandoc draws SVG with a program, which the loop would learn only after it has parsed the tree.
    !(name === 'docx' && tree?.json.includes('.svg","')) &&
    !/^-?$|\.pdf$/i.test(options['output-file'] ?? '') &&
    (media === undefined || !(proven.ZIP_WRITERS.includes(name) || media === '.' || /\.zip$/i.test(media)))
  );
}

/** A filter that the loop has to give up on, such as one that starts programs, would have every document read twice. */
export class FailingFilters {
  private readonly counts = new Map<string, number>();

  includes(conversion: Conversion): boolean {
    return (this.counts.get(keyOfFilters(conversion)) ?? 0) >= MOST_FAILURES;
  }

  note(conversion: Conversion, hasWorked: boolean): void {
    const key = keyOfFilters(conversion);
    if (key) this.counts.set(key, hasWorked ? 0 : (this.counts.get(key) ?? 0) + 1);
  }
}

function keyOfFilters({ options }: Conversion): string {
  return (options.filters ?? []).flatMap((filter) => ('path' in filter ? filter.path : [])).join('\n');
}
