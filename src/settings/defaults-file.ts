import { readFileSync } from 'node:fs';
import path from 'node:path';
import { type Diagnostic, UsageError } from '../base/diagnostics/diagnostic.js';
import { isObject } from '../base/json.js';
import { decodeText } from '../sources/decoding/decode.js';
import { doubtAbout } from '../sources/decoding/doubts.js';
import { isPointer, POINTER } from '../sources/lfs-pointer.js';
import { parseYaml } from '../sources/yaml/parse.js';
import type { Assignment } from './assignment.js';
import type { Origin } from './origin.js';
import { assignmentsIn } from './pandoc-assignments.js';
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
    assignments: assignmentsIn(keys, originAt),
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
