// The order and the labels that front matter gives to pages and folders, in any generator's words.

import path from 'node:path/posix';
import { groupBy } from '../base/collections.js';
import { capitalised, type JsonObject } from '../base/json.js';
import { stemOf, withSlashes } from '../base/paths.js';
import type { GeneratorName } from '../formats/generator-names.js';
import type { PageFile } from './generator.js';
import type { NavEntry } from './navigation.js';
import { textAt, valueAt } from './settings-file.js';

const PLACES = ['sidebar_position', 'weight', 'nav_order', 'sidebar.order', 'order'];
const LABELS = ['sidebar_label', 'linkTitle', 'linktitle', 'sidebar.label'];
const HIDING = ['nav_exclude', 'toc_hide', 'sidebar.hidden'];

function placeIn(fields: JsonObject): number | undefined {
  const given = PLACES.map((field) => valueAt(fields, field)).filter((one) => /^-?[\d.]+$/.test(String(one)));
  return given.length > 0 ? Number(given[0]) : undefined;
}

export const hasPlace = ({ fields }: { fields: JsonObject }): boolean => placeIn(fields) !== undefined;

/** Those without a place come last, as they were. */
export function inOrderOfFields<Item extends { fields: JsonObject }>(items: readonly Item[]): Item[] {
  const [placed, others] = [items.filter(hasPlace), items.filter((item) => !hasPlace(item))];
  return [...placed.sort((a, b) => (placeIn(a.fields) ?? 0) - (placeIn(b.fields) ?? 0)), ...others];
}

export const isFolderPage = (stem: string): boolean => /^(_?index|readme)$/i.test(path.basename(stem));

export const titleOfFolder = (folder: string): string =>
  capitalised(
    path
      .basename(folder)
      .replace(/^\d+[-_. ]+(?=.)/, '')
      .replace(/[-_]+/g, ' '),
  );

/** What a page with no title is called. A folder's page goes by the folder. */
export function nameOfFile(file: string, generator: GeneratorName): string {
  const stem = isFolderPage(stemOf(file)) ? path.basename(path.dirname(withSlashes(file))) : stemOf(file);
  return generator === 'obsidian' ? stem : capitalised(stem.replace(/[-_]+/g, ' '));
}

/** The tree of the pages below a folder. A folder's index stands for it, and that of the top one comes first. */
export function entriesOfFolder(
  pages: readonly PageFile[],
  folder: string,
  fieldsOfFolder: (folder: string) => JsonObject = () => ({}),
  index = pages.find(({ stem }) => path.dirname(stem) === path.normalize(folder) && isFolderPage(stem)),
): NavEntry[] {
  const start = path.normalize(`${folder}/`).replace(/^\.?\//, '');
  const below = pages.filter((page) => page.name.startsWith(start) && page !== index);
  const items = [...groupBy(below, ({ name }) => /^[^/]*\/?/.exec(name.slice(start.length))?.[0] ?? '')].map(
    ([name, own]) => {
      if (!name.endsWith('/')) return { fields: own[0]?.fields ?? {}, address: own[0]?.source, children: [] };
      const inner = start + name.slice(0, -1);
      const page = own.find(({ stem }) => path.dirname(stem) === inner && isFolderPage(stem));
      const given = Object.entries(fieldsOfFolder(inner)).filter(([, value]) => value !== null);
      const children = entriesOfFolder(
        own.filter((one) => one !== page),
        inner,
        fieldsOfFolder,
      );
      return {
        fields: { ...page?.fields, ...Object.fromEntries(given) },
        address: page?.source,
        children,
        name: inner,
      };
    },
  );
  const entries = inOrderOfFields(items).filter(
    ({ fields }) => !HIDING.some((field) => valueAt(fields, field) === true),
  );
  const all = [
    ...(index ? [{ fields: index.fields, address: index.source, children: [], name: undefined }] : []),
    ...entries,
  ];
  return all.map(({ fields, address, children, name }) => ({
    title: textAt(fields, ...LABELS) ?? (address || !name ? undefined : titleOfFolder(name)),
    address,
    children,
  }));
}
