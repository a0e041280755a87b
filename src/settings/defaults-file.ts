import { readFileSync } from 'node:fs';
import path from 'node:path';
import { type Diagnostic, UsageError } from '../base/diagnostics/diagnostic.js';
import { entryOf, isObject, type Json, toList } from '../base/json.js';
import { KEY_ALIASES, PANDOC_KEYS, SHORTHAND_KEYS } from '../formats/pandoc-keys.js';
import { decodeText } from '../sources/decoding/decode.js';
import { doubtAbout } from '../sources/decoding/doubts.js';
import { isPointer, POINTER } from '../sources/lfs-pointer.js';
import { parseYaml, type Yaml } from '../sources/yaml/parse.js';
import type { Assignment } from './assignment.js';
import type { Origin } from './origin.js';
import { readValue } from './pandoc-values.js';
import { type OptionLayer, readOptionLayer } from './read-options.js';

/** One defaults file by itself, with the files that it includes not loaded yet. */
export interface DefaultsFile {
  includes: { name: string; origin: Origin }[];
  assignments: Assignment[];
  block: OptionLayer;
  /** Says so where the encoding was inferred. */
  notice?: Diagnostic;
}

/** `shownAs` is the file's name in messages, and `encoding` the option as far as it is known by now. */
export function readDefaultsFile(file: string, shownAs: string, encoding?: string): DefaultsFile {
  const { text, notice } = textOf(readFileSync(file), shownAs, encoding);
  const yaml = parseYaml(text, shownAs, ['panpress']);
  const originAt = (...keys: (string | number)[]): Origin => ({
    file: shownAs,
    line: yaml.lineOf(keys),
    folder: path.dirname(file),
  });
  const content = yaml.value ?? {};
  if (!isObject(content)) {
    throw new UsageError('bad-yaml', 'A defaults file is a mapping. Write each option as "key: value".', originAt());
  }
  const { defaults, panpress, ...keys } = content;
  const names = readValue('defaults', 'texts', defaults ?? [], originAt('defaults')) as string[];
  const block = readValue('panpress', 'map', panpress ?? {}, originAt('panpress')) as object;
  return {
    includes: names.map((name, index) => ({ name, origin: originAt('defaults', index) })),
    // Pandoc applies a file's keys in alphabetical order.
    assignments: Object.keys(keys)
      .sort()
      .flatMap((key) => assignmentsOf(key, keys[key] ?? null, originAt(key), yaml)),
    block: readOptionLayer(block, (...keys) => originAt('panpress', ...keys), 'block'),
    notice,
  };
}

function textOf(bytes: Buffer, file: string, encoding?: string): { text: string; notice?: Diagnostic } {
  if (isPointer(bytes)) throw new UsageError('lfs-pointer', `This file is ${POINTER}`, { file });
  // The file's own `panpress:` block may say what it is written in.
  const own = /^panpress:[\s\S]*?^[ \t]+encoding:[ \t]*["']?([\w-]+)/m.exec(bytes.toString('latin1'))?.[1];
  const decoded = decodeText(bytes, own ?? encoding);
  const doubt = doubtAbout(decoded, file);
  if (doubt?.severity === 'error') throw new UsageError(doubt.code, doubt.message, doubt);
  return { text: decoded.text, notice: doubt };
}

function assignmentsOf(typed: string, value: Json, origin: Origin, yaml: Yaml): Assignment[] {
  const part = (...at: (string | number)[]): Pick<Assignment, 'origin' | 'lineOf'> => ({
    origin: { ...origin, line: yaml.lineOf([typed, ...at]) },
    lineOf: (keys) => yaml.lineOf([typed, ...at, ...keys]),
  });
  if (entryOf(SHORTHAND_KEYS, typed)) return [{ key: typed, value, merge: 'switch', origin }];
  // An empty style is how releases before 3.8 turn highlighting off.
  if (typed === 'highlight-style' && value === null)
    return [{ key: 'syntax-highlighting', value: 'none', merge: 'set', origin }];
  const key = entryOf(KEY_ALIASES, typed) ?? typed;
  const spec = entryOf(PANDOC_KEYS, key);
  if (!spec) return [{ key, value, merge: 'set', unknown: typed, ...part() }];
  if (spec.merge === 'by-field') {
    const fields = Object.entries(readValue(key, 'map', value ?? {}, origin) as Record<string, Json>);
    return fields.map(([field, item]) => ({ key, field, value: item, merge: 'set', ...part(field) }));
  }
  if (spec.merge === 'append')
    return toList(value).map((item, index) => ({ key, value: item, merge: 'append', ...part(index) }));
  const own: Assignment = { key, value, merge: spec.merge ?? 'set', ...part() };
  return key === 'title-prefix' ? [own, { key: 'standalone', value: true, merge: 'set', origin }] : [own];
}
