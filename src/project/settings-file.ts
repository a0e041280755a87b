import { parse as parseToml } from 'smol-toml';
import { Failure } from '../base/diagnostics/diagnostic.js';
import { entryOf, isObject, type Json, type JsonObject, toList } from '../base/json.js';
import { parseYaml, type Yaml } from '../sources/yaml/parse.js';

/** A generator's settings. Of a program, they are its literal values. */
export interface SettingsFile extends Yaml {
  text: string;
  /** Why it could not be read. That is its generator's to report, unless a build needs its navigation. */
  fault?: Failure;
}

/** `literalsOf` gives the value of a file in any other language than these. */
export function readSettingsFile(text: string, file: string, literalsOf: () => Json = () => null): SettingsFile {
  const unread = { text, value: null, lineOf: () => 1 };
  try {
    if (/\.(ya?ml|json)$/i.test(file)) return { text, ...parseYaml(text, file) };
    return { ...unread, value: file.endsWith('.toml') ? (parseToml(text) as Json) : literalsOf() };
  } catch (error) {
    return { ...unread, fault: error instanceof Failure ? error : undefined };
  }
}

/** A dot leads into a table: `book.title`. */
export function valueAt(value: Json | undefined, field: string): Json | undefined {
  return field.split('.').reduce((table, key) => (isObject(table) ? entryOf(table, key) : undefined), value);
}

/** The first of these fields that holds text. */
export function textAt(value: Json | undefined, ...fields: string[]): string | undefined {
  return fields
    .map((field) => valueAt(value, field))
    .find((found) => found && typeof found !== 'object')
    ?.toString();
}

export const textsAt = (value: Json | undefined, field: string): string[] =>
  toList(valueAt(value, field)).filter((one) => typeof one === 'string');

/** People, each given by a name or by a table that has one. */
export const namesAt = (value: Json | undefined, field: string): string[] =>
  toList(valueAt(value, field)).flatMap((one) => (typeof one === 'string' ? one : (textAt(one, 'name') ?? [])));

export function tableAt(value: Json | undefined, field: string): JsonObject {
  const found = valueAt(value, field);
  return isObject(found) ? found : {};
}

/** The fields of a table that hold text. */
export const textPairsIn = (table: JsonObject): [string, string][] =>
  Object.entries(table).filter((pair): pair is [string, string] => typeof pair[1] === 'string');
