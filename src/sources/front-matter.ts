import { Failure } from '../base/diagnostics/diagnostic.js';
import { isObject, type JsonObject } from '../base/json.js';
import { parseYaml } from './yaml/parse.js';

/** The fields of a piece of YAML, with the file and lines that they stand in. */
export interface YamlFields {
  file: string;
  values: JsonObject;
  lineOf(key: string): number;
}

export function fieldsOf(text: string, file: string): YamlFields {
  const { value, lineOf } = parseYaml(text, file);
  return { file, values: isObject(value) ? value : {}, lineOf: (key) => lineOf([key]) };
}

/** The YAML block that a source starts with, up to its closing line. */
export const FRONT_MATTER = /^\n*---[ \t]*\n(?!\n).*?\n(?=(?:---|\.\.\.)[ \t]*(?:\n|$))/s;

/** YAML that is not valid counts as empty: pandoc reports it. */
export function fieldsIn(text: string, file: string): YamlFields {
  try {
    return fieldsOf(text, file);
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    return fieldsOf('', file);
  }
}
