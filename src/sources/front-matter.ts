import { type Document, parseDocument } from 'yaml';
import { Failure } from '../base/diagnostics/diagnostic.js';
import { isObject, type JsonObject } from '../base/json.js';
import { lineAt } from './find-line.js';
import { forRecentTexts } from './recent-texts.js';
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

/** The fields that a Markdown source starts with. Offsets count from the start of the source. */
export interface FrontMatter {
  syntax: 'yaml' | 'toml';
  /** Of the opening fence. Blank lines and comments may stand before it. */
  start: number;
  bodyStart: number;
  body: string;
  /** Of the closing fence. */
  end: number;
}

const OPENING = /^(?<above>(?:[ \t]*\n|<!--(?:(?!-->).)*-->[ \t]*\n)*)(?<fence>---|\+\+\+)[ \t]*\n/s;
const CLOSING = { yaml: /^(?:---|\.\.\.)[ \t]*$/m, toml: /^\+\+\+[ \t]*$/m };
const FIRST_FIELD = {
  yaml: /^(?:[ \t]*(?:#.*)?\n)*(?:[ \t]*(?:[^\s#].*?)?:(?:\s|$)|[{?]|$)/,
  toml: /^(?:[ \t]*(?:#.*)?\n)*[ \t]*(?:[\w."'-]+[ \t]*=|\[|$)/,
};

export function frontMatterIn(source: string): FrontMatter | undefined {
  const opening = OPENING.exec(source);
  const { above = '', fence } = opening?.groups ?? {};
  const syntax = fence === '---' ? 'yaml' : 'toml';
  const bodyStart = opening?.[0].length ?? 0;
  const closing = opening && CLOSING[syntax].exec(source.slice(bodyStart));
  if (!closing) return undefined;
  const body = source.slice(bodyStart, bodyStart + closing.index);
  // Between two rules, a heading looks like a comment, and "Note: …" like a field.
  const isOddlyPlaced = above.trim() !== '' || /^[ \t]*\n/.test(body);
  const isProse = /^(?:\s*#.*\n)+\s*$/.test(body) || (isOddlyPlaced && !/^\s*(?:#.*\s+)*[a-z[]/.test(body));
  if (isProse || !FIRST_FIELD[syntax].test(body)) return undefined;
  return { syntax, start: above.length, bodyStart, body, end: bodyStart + closing.index + closing[0].length };
}

/** The fields of a source's YAML front matter. Pandoc turns tabs into spaces before it reads anything. */
export function frontMatterFieldsIn(source: string, file: string): YamlFields {
  const found = frontMatterIn(source);
  if (found?.syntax !== 'yaml') return fieldsOf('', file);
  return fieldsIn('\n'.repeat(lineAt(source, found.bodyStart) - 1) + found.body.replaceAll('\t', '    '), file);
}

/** YAML as nodes whose offsets hold in the text, for a step that edits it. One space for a tab keeps them. */
export function parseForEditing(yaml: string): Document.Parsed {
  return parseDocument(yaml.replaceAll('\t', ' '), { uniqueKeys: false, logLevel: 'silent' });
}

/** YAML that is not valid counts as empty: pandoc reports it. */
export const fieldsIn = (text: string, file: string): YamlFields => ({ ...fieldsInText(text), file });

const fieldsInText = forRecentTexts((text) => {
  try {
    return fieldsOf(text, '');
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    return fieldsOf('', '');
  }
});

/** Pandoc's other way to start a source: up to three lines of `%`, for the title, the authors and the date. */
export const TITLE_BLOCK = /^(?:%.*(?:\n|$)(?:[ \t]+\S.*\n)*){1,3}/;
