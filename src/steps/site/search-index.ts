// The search's files are scripts, since a page that is opened from a disk may fetch nothing else.

import { readFileSync } from 'node:fs';
import path from 'node:path';
import MiniSearch, { type AsPlainObject } from 'minisearch';
import { codeFolder } from '../../base/assets.js';
import { sha256 } from '../../base/hash.js';
import { isFolder } from '../../base/paths.js';
import { codeHash } from '../../base/version.js';
import type { RunView } from '../../run/services.js';
import { urlOfPath } from '../../sources/address.js';
import type { PageFacts } from './page.js';

/** The texts for excerpts come in files of about this many characters, each when a result needs it. */
const TEXT_A_FILE = 100_000;
/** The index is parted by the first letters of its terms, into files of about this size. */
const INDEX_A_FILE = 150_000;
const FIELDS = ['title', 'heading', 'text'];

/** The files of the library that a browser needs. The bundle has them beside its own assets. */
export const SEARCH_LIBRARY = ['minisearch/LICENSE.txt', 'minisearch/dist/umd/index.js'];

/**
 * Scripts without spaces give pairs of letters. A name in code gives its parts too. The browser gets this
 * function as text, so it uses nothing from outside.
 */
function termsOf(text: string, field?: string): string[] {
  const unspaced = '\\p{scx=Han}\\p{scx=Hira}\\p{scx=Kana}\\p{sc=Hang}\\p{sc=Thai}\\p{sc=Laoo}\\p{sc=Khmr}';
  const pattern = new RegExp(`((?:(?!\\p{P})[${unspaced}])+)|(?:(?![${unspaced}])[\\p{L}\\p{N}\\p{M}])+`, 'gu');
  const terms: string[] = [];
  for (const [word, run] of text
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .normalize()
    .matchAll(pattern)) {
    const letters = [...(run ?? '')];
    const parts = field && !run ? word.split(/(?<=\p{Ll})(?=\p{Lu})/u) : [];
    for (const [at, letter] of letters.entries())
      if (field || at === 0 || at + 1 < letters.length) terms.push(letter + (letters[at + 1] ?? ''));
    if (!run && word.length <= 60) terms.push(word, ...(parts.length > 1 ? parts : []));
  }
  return [...terms, ...(text.match(/\b_*[a-zA-Z\d]{1,40}(?:_+[a-zA-Z\d]{1,40})+_*\b/g) ?? [])];
}

/** By their names in the site's own folder. */
export function searchFilesOf(pages: readonly (PageFacts & { name: string })[], run: RunView): [string, string][] {
  const texts: string[][] = [[]];
  let size = 0;
  const entries = pages.flatMap(({ sections }, page) =>
    sections.map(([id, heading, text]) => {
      if (size > TEXT_A_FILE) [size] = [0, texts.push([])];
      size += text.length;
      return [page, id, heading, texts.length - 1, (texts.at(-1) as string[]).push(text) - 1];
    }),
  );
  const json = indexOf(pages, run);
  const { index, ...rest }: AsPlainObject = JSON.parse(json);
  const parts = Array.from({ length: Math.min(64, Math.ceil(json.length / INDEX_A_FILE)) }, (): unknown[] => []);
  for (const entry of index) parts[entry[0].charCodeAt(0) % parts.length]?.push(entry);
  const addresses = pages.map(({ name, title }) => [urlOfPath(name), title]);
  const data = { fields: FIELDS, rest, parts: parts.length, pages: addresses, entries };
  const folder = isFolder(path.join(codeFolder, 'minisearch')) ? codeFolder : path.join(codeFolder, '../node_modules');
  const [licence, library = ''] = SEARCH_LIBRARY.map((name) => readFileSync(path.join(folder, name), 'utf8'));
  // The library is to set its global even where a page has a loader of modules.
  const main = `/* MiniSearch. ${licence} */\n((define) => {\n${library.replace(/^\/\/# sourceMappingURL.*/m, '')}\n})();
panpressSite.received(${JSON.stringify(data)}, ${termsOf});\n`;
  const scriptOf = (content: unknown, at: number): [string, string] => [
    `search-${at}.js`,
    `panpressSite.received(${JSON.stringify(content)});\n`,
  ];
  return [['search.js', main], ...[...parts, ...texts].map(scriptOf)];
}

function indexOf(pages: readonly PageFacts[], run: RunView): string {
  const documents = pages
    .flatMap(({ title, sections }) => sections.map(([, heading, text]) => ({ title, heading, text })))
    .map((one, id) => ({ ...one, id }));
  const key = sha256(JSON.stringify([codeHash(), 'search', documents]));
  const isKept = run.allJobs.every(({ options }) => options.cache);
  const kept = isKept ? run.cache.keptCopy(key)?.bytes.toString() : undefined;
  if (kept) return kept;
  const index = new MiniSearch({ fields: FIELDS, tokenize: termsOf });
  index.addAll(documents);
  const json = JSON.stringify(index);
  if (isKept) run.cache.keepCopy(key, { bytes: Buffer.from(json), facts: {} });
  return json;
}
