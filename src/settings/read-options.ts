import { UsageError } from '../base/diagnostics/diagnostic.js';
import { cureForList } from '../base/diagnostics/list-cure.js';
import { didYouMean } from '../base/diagnostics/nearest.js';
import { isObject, type Json, toList, words } from '../base/json.js';
import { PANDOC_KEYS } from '../formats/pandoc-keys.js';
import type { Assignment } from './assignment.js';
import {
  OPTION_SPECS,
  OPTION_TABLE,
  type OptionName,
  type OptionSpec,
  type Options,
  optionsFor,
  propertyOf,
} from './option-table.js';
import type { Origin, OriginOf } from './origin.js';
import { assignmentsIn, isPandocKey } from './pandoc-assignments.js';
import { readBoolean } from './pandoc-values.js';
import { splitWords } from './shell-words.js';
import { expand, JOB_VARIABLES, mentions, type Scope } from './variables.js';

/** An option as someone set it, split into items. Its variables are not expanded yet. */
export interface Setting {
  items: string[];
  origin: Origin;
  /** An option of the type `entries` has these, and no items. */
  entries?: SettingsEntry[];
  named?: Record<string, Partial<SettingsEntry>>;
}

/** The settings of some files alone. */
export type SettingsEntry = OptionLayer & { files: Setting; assignments?: Assignment[] };

export type OptionLayer = Partial<Record<OptionName, Setting>>;

/** Their variables are expanded job by job, or test by test. */
const EXPANDED_PER_JOB = words('args metadata variables combine pdf-engine test-directory expected prints');

/** Pandoc's keys that choose the sources, or hold for the whole run. */
const OF_NO_ENTRY = words('input-file input-files data-dir');

/** Reads the options that a caller or a `panpress:` block gives. An empty value counts as unset. */
export function readOptionLayer(given: object, originOf: OriginOf, surface?: 'block'): OptionLayer {
  const known = (surface ? optionsFor(surface) : OPTION_SPECS).map(([name]) => name as string);
  return readLayer(given, originOf, surface !== undefined, (name, typed) => {
    if (known.includes(name)) return undefined;
    const ofPandoc = surface && isPandocKey(name) && ` It is pandoc's: move it out of the block.`;
    const hint = name in OPTION_TABLE ? ' Give it as an input or a flag.' : ofPandoc || didYouMean(name, known);
    return `"${typed}" is not ${surface ? 'a key of the panpress block' : 'an option'}.${hint}`;
  });
}

function readLayer(
  given: object,
  originOf: OriginOf,
  isYaml: boolean,
  whyUnknown: (name: string, typed: string) => string | undefined,
): OptionLayer {
  const layer: OptionLayer = {};
  for (const [typed, value] of Object.entries(given) as [string, Json | undefined][]) {
    const name = (isYaml ? typed : typed.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)) as OptionName;
    const [origin, fault] = [originOf(name), whyUnknown(name, typed)];
    if (fault) throw new UsageError('unknown-option', fault, origin);
    const { keys, isNamed }: OptionSpec = OPTION_TABLE[name];
    const entryAt = (key: string | number, entry: Json): Partial<SettingsEntry> =>
      readEntry(name, entry, (...below) => originOf(name, key, ...below), isYaml);
    if (isNamed && value) {
      if (!isObject(value)) throw badValue(name, JSON.stringify(value), 'a map from names to settings', origin);
      const named = Object.entries(value).map(([key, entry]) => [key, entryAt(key, entry ?? {})]);
      layer[name] = { items: [], origin, named: Object.fromEntries(named) };
      continue;
    }
    const entries = (keys ? toList(value) : []).map((entry, index) => {
      const { files, ...rest } = entryAt(index, entry);
      if (files) return { ...rest, files };
      throw badValue(name, JSON.stringify(entry), 'a list of entries that each have "files"', originOf(name, index));
    });
    const items = keys ? [] : splitItems(name, value ?? '', origin);
    if (entries.length > 0) layer[name] = { items, origin, entries };
    else if (items.length > 0) layer[name] = { items, origin };
  }
  return layer;
}

function readEntry(option: OptionName, entry: Json, originOf: OriginOf, isYaml: boolean): Partial<SettingsEntry> {
  const { keys = [], takesPandocKeys }: OptionSpec = OPTION_TABLE[option];
  const fields = Object.entries(isObject(entry) ? entry : {});
  // Only pandoc's form of these may be nested.
  const isPandocs = ([name, value]: (typeof fields)[number]): boolean =>
    takesPandocKeys === true &&
    (/^(metadata|variables)$/.test(name)
      ? isObject(value)
      : isPandocKey(name) && !OF_NO_ENTRY.includes(name) && !keys.includes(name));
  const ours = Object.fromEntries(fields.filter((field) => !isPandocs(field)));
  const known = takesPandocKeys
    ? [...keys, ...Object.keys(PANDOC_KEYS).filter((key) => !OF_NO_ENTRY.includes(key))]
    : keys;
  const layer = readLayer(ours, originOf, isYaml, (name, typed) =>
    keys.includes(name)
      ? undefined
      : `An entry of "${option}" cannot have "${typed}".${didYouMean(name, known)} It takes ${takesPandocKeys ? 'the keys of a defaults file, and' : 'only'}: ${keys.join(', ')}.`,
  );
  const pandocs = Object.fromEntries(fields.filter(isPandocs));
  return { ...layer, ...(takesPandocKeys && { assignments: assignmentsIn(pandocs, originOf) }) };
}

export function splitList(text: string, atCommas: boolean): string[] {
  // A comma inside `$<NAME:-a,b>` belongs to the variable.
  const pieces = text.split(atCommas ? /[\r\n]|,(?![^<>]*>)/ : /[\r\n]/);
  return pieces.map((piece) => piece.trim()).filter(Boolean);
}

function splitItems(name: OptionName, value: Json, origin: Origin): string[] {
  const { type }: OptionSpec = OPTION_TABLE[name];
  const isMany = type !== 'text' && type !== 'number' && type !== 'switch';
  const text = (item: Json | undefined): string => {
    if (typeof item !== 'object' || item === null) return String(item ?? '');
    const nested = 'KEY=VALUE lines; nested values go in the defaults file itself, outside the block';
    const wanted = type === 'pairs' ? nested : isMany ? 'text, or a list of texts' : 'one value';
    throw badValue(name, JSON.stringify(value), wanted, origin);
  };
  if (type === 'pairs' && isObject(value))
    return Object.entries(value).flatMap(([key, items]) => toList(items).map((item) => `${key}=${text(item)}`));
  if (isMany && Array.isArray(value)) return value.map(text).filter((item) => item !== '' || type === 'words');
  if (type === 'words') return splitWords(text(value), origin);
  return isMany ? splitList(text(value), type === 'list') : toList(text(value).trim() || undefined);
}

/** The value in force of one option. */
export function resolveOption<Name extends OptionName>(name: Name, layer: OptionLayer, scope: Scope): unknown {
  const spec: OptionSpec = OPTION_TABLE[name];
  const { items = [], origin = {} } = layer[name] ?? {};

  const texts = items
    .map((item) => {
      if (EXPANDED_PER_JOB.includes(name)) return item;
      return expand(name === 'output-dir' ? fixedPart(item) : item, scope, origin, spec.expandsAsPath === true);
    })
    .filter((item) => item !== '' || spec.type === 'words');
  const wrong = texts.find((item) => spec.choices && !spec.choices.includes(item));
  if (wrong !== undefined) {
    const typing = spec.type === 'list' ? cureForList(wrong, 'commas').replace(/^(.+)\.$/, '.$1') : '';
    throw badValue(name, `"${wrong}"`, `one of ${spec.choices?.join(', ')}${typing}`, origin);
  }
  const [text] = texts;
  if (!['text', 'number', 'switch'].includes(spec.type))
    return text === undefined ? [spec.default ?? []].flat() : texts;
  if (text === undefined || spec.type === 'text') return text ?? spec.default;
  const value = spec.type === 'switch' ? readBoolean(text) : readNumber(name, text);
  if (value === undefined)
    throw badValue(name, `"${text}"`, spec.type === 'switch' ? 'true or false' : 'a number above 0', origin);
  return value;
}

export function resolveOptions(layer: OptionLayer, scope: Scope): Options {
  return Object.fromEntries(
    OPTION_SPECS.map(([name]) => [propertyOf(name), resolveOption(name, layer, scope)]),
  ) as Options;
}

function readNumber(name: OptionName, text: string): number | undefined {
  const isNumber = (name === 'timeout' ? /^\d*\.?\d+$/ : /^\d+$/).test(text);
  // upload-artifact takes 0 days for the repository's setting.
  return isNumber && (Number(text) > 0 || name === 'retention-days') ? Number(text) : undefined;
}

/** The folders of a path before the first that differs from job to job. */
function fixedPart(folder: string): string {
  const segments = folder.split('/');
  const varying = segments.findIndex((segment) => mentions(segment, JOB_VARIABLES));
  return varying < 0 ? folder : segments.slice(0, varying).join('/') || '.';
}

export function badValue(name: string, value: string, expected: string, origin: Origin): UsageError {
  return new UsageError('bad-value', `"${name}" cannot be ${value}. Give it ${expected}.`, origin);
}
