// Reads the order of pages from mdBook's and GitBook's SUMMARY.md, and from mkdocs.yml.

import path from 'node:path';
import createParser, { type Token } from 'markdown-it';
import type { Diagnostic } from '../base/diagnostics/diagnostic.js';
import { isObject, type Json, toList } from '../base/json.js';
import { isLocal, percentDecoded } from '../sources/address.js';
import { frontMatterIn } from '../sources/front-matter.js';
import type { KeyPath } from '../sources/yaml/parse.js';
import type { SettingsFile } from './settings-file.js';
import { textAt } from './settings-file.js';

export interface NavEntry {
  title?: string;
  /** A path from the folder of the pages, or a URL. A part, a section or a draft has none. */
  address?: string;
  line?: number;
  /** A part's title stands above its pages, which never fold away. */
  isPart?: boolean;
  /** What it is in a book, where its place does not tell. */
  role?: 'part' | 'appendices' | 'unnumbered';
  children: NavEntry[];
}

export interface NavFile {
  file: string;
  /** The folder that its addresses start from. */
  folder: string;
  entries: NavEntry[];
  /** Whether it says more than the pages' names and order. */
  hasProse: boolean;
  /** Set where nobody typed its entries, so that one whose page is not built is no fault. */
  isWorkedOut?: boolean;
  /** About the file's encoding. */
  doubt?: Diagnostic;
}

export const mkdocsFolder = (settings: Json): string => textAt(settings, 'docs_dir') ?? 'docs';

export function navOfMkdocs(settings: SettingsFile, file: string): NavFile {
  const { value, lineOf } = settings;
  const entriesOf = (items: Json | undefined, keys: KeyPath): NavEntry[] =>
    toList(items).flatMap((item, at): NavEntry[] => {
      const own = Array.isArray(items) ? [...keys, at] : keys;
      if (typeof item === 'string') return [{ address: item, line: lineOf(own), children: [] }];
      return Object.entries(isObject(item) ? item : {}).map(([title, below]) =>
        typeof below === 'string'
          ? { title, address: below, line: lineOf(own), children: [] }
          : { title, children: entriesOf(below, [...own, title]) },
      );
    });
  const entries = entriesOf(isObject(value) ? value.nav : undefined, ['nav']);
  return { file, folder: path.posix.join(path.posix.dirname(file), mkdocsFolder(value)), entries, hasProse: false };
}

export function navOfSummary(source: string, file: string): NavFile {
  const text = source.replace(source.slice(0, frontMatterIn(source)?.end ?? 0), (head) => head.replace(/.+/g, ''));
  // Generators take a space in an address, and wikis their own links.
  const lenient = text
    .replace(/(?<=\]\()[^()<>"'\n]* [^()<>"'\n]*(?=\))/g, (address) => `<${address.trim()}>`)
    .replace(/\[\[(?:([^|[\]]+)\|)?([^|[\]]+)\]\]/g, (_, label, name) => `[${label ?? name}](<${name}>)`);
  const tokens = createParser({ html: true }).parse(lenient, {});
  const top: NavEntry[] = [];
  let lists = [top];
  let hasProse = tokens.some(({ type }) => /^(fence|table_open)$/.test(type));
  const hasLists = tokens.some(({ type }) => type === 'list_item_open');
  for (const [at, token] of tokens.entries()) {
    const list = lists.at(-1) as NavEntry[];
    if (token.type === 'hr') lists = [top];
    else if (token.type === 'list_item_open') {
      const item: NavEntry = { children: [] };
      list.push(item);
      lists.push(item.children);
    } else if (token.type === 'list_item_close') lists.pop();
    if (token.type !== 'inline') continue;
    const links = linksIn(token);
    const title = wordsOf(token.children ?? []);
    const isItem = tokens[at - 2]?.type === 'list_item_open';
    const isHeading = tokens[at - 1]?.type === 'heading_open';
    // An item without a link names the list below it.
    const isLabel = isHeading || (isItem && links.length === 0 && tokens[at + 2]?.type.endsWith('list_open'));
    const isProse = !isLabel && lettersIn(title) > lettersIn(links.map((link) => link.title).join(''));
    hasProse ||= isProse;
    if (isItem) Object.assign(lists.at(-2)?.at(-1) ?? {}, links[0] ?? { title }, { children: list });
    else if (!isHeading || links.length > 0) {
      // MdBook numbers only the items of lists.
      const role = lists.length === 1 && !isHeading && hasLists ? ('unnumbered' as const) : undefined;
      const listed = isProse && token.children?.[0]?.type !== 'link_open' ? [] : links;
      list.push(...listed.map((link) => ({ ...link, ...(role && { role }) })));
    }
    // The first heading names the file itself.
    else if (tokens.findIndex(({ type }) => type === 'inline') < at) {
      const part: NavEntry = { title, isPart: true, children: [] };
      top.push(part);
      lists = [part.children];
    }
  }
  return { file, folder: path.posix.dirname(file), entries: top, hasProse };
}

const lettersIn = (text: string): number => text.replace(/\P{L}/gu, '').length;

function wordsOf(inlines: readonly Token[]): string {
  return inlines
    .map(({ type, content }) => (/^(text|code_inline)$/.test(type) ? content : type === 'softbreak' ? ' ' : ''))
    .join('')
    .trim();
}

function linksIn({ children, map }: Token): NavEntry[] {
  const inlines = children ?? [];
  return inlines.flatMap((token, at) => {
    if (token.type !== 'link_open') return [];
    const end = inlines.findIndex(({ type }, index) => index > at && type === 'link_close');
    const url = String(token.attrGet('href') ?? '');
    const line = (map?.[0] ?? 0) + 1 + inlines.slice(0, at).filter(({ type }) => type.endsWith('break')).length;
    // Once it is decoded, `A%3A%3AB.md` would look like a URL.
    const address = isLocal(url) ? percentDecoded(url).replace(/^(?=[^/]*:)/, './') : url || undefined;
    return { title: wordsOf(inlines.slice(at, end)), address, line, children: [] };
  });
}

/** The sources that an address may mean, from the working directory. */
export function sourcesMeantBy(address: string, { folder }: NavFile): string[] {
  const named = [address, address.replace(/#.*/, '')].map((name) => path.posix.join(folder, name));
  const spellings = named.flatMap((file) => [file, file.replaceAll(' ', '-'), file.normalize('NFD'), file.normalize()]);
  return [...new Set(spellings)].flatMap((file) => [
    file,
    `${file.replace(/\.html$/, '')}.md`,
    ...['index.md', 'README.md'].map((name) => path.posix.join(file, name)),
  ]);
}

/** Those of the sources that a file lists, in its order. */
export function inOrderOf(nav: NavFile, sources: readonly string[]): string[] {
  const known = new Set(sources);
  const listed = inReadingOrder(nav.entries).flatMap(
    ({ address }) => (address && sourcesMeantBy(address, nav).find((one) => known.has(one))) || [],
  );
  return [...new Set(listed)];
}

/** Each entry, and then those below it. */
export function inReadingOrder<Entry extends { children: Entry[] }>(entries: readonly Entry[]): Entry[] {
  return entries.flatMap((entry) => [entry, ...inReadingOrder(entry.children)]);
}
