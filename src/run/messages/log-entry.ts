import type { Code } from '../../base/diagnostics/codes.js';
import type { Draft } from '../draft.js';
import type { Clue, PandocPosition } from '../locate.js';

/** What we make of one entry of pandoc's log. */
export interface LogExplanation extends Clue {
  code: Code;
  /** What is wrong and the cure, with no place in it. */
  message: string;
  /** In place of pandoc's own level. `info` shows only with `--verbose`, and `none` never. */
  level?: 'notice' | 'info' | 'none';
  /** In place of the entry's `source` and `line`. */
  position?: PandocPosition;
}

/** An entry's fields as text. One that a release lacks is empty. */
export type LogFields = Readonly<Record<FieldName, string>>;

export const FIELD_NAMES = [
  'attribute',
  'codepage',
  'contents',
  'description',
  'element',
  'format',
  'from',
  'key',
  'lang',
  'message',
  'name',
  'openpos',
  'option',
  'parent',
  'path',
  'pretty',
  'source',
  'term',
  'thing',
  'variable',
] as const;

type FieldName = (typeof FIELD_NAMES)[number];

/** By the `type` of the entry. */
export type LogExplanations = Readonly<Record<string, (fields: LogFields, draft: Draft) => LogExplanation>>;
