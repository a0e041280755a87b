import type { Code } from '../../base/diagnostics/codes.js';
import type { Place } from '../../base/diagnostics/diagnostic.js';
import type { Draft } from '../draft.js';
import { reasonOf } from './wording.js';

export interface ErrorExplanation extends Place {
  code: Code;
  message: string;
}

/** Gets the pattern's groups, and all of pandoc's text. */
type Explain = (draft: Draft, groups: readonly string[], text: string) => ErrorExplanation;

/** Pandoc's errors by their text in the releases from 2.8 to 3.10. Newer ones put names in quotes. */
export type ErrorKinds = readonly [pattern: RegExp, explain: Explain][];

/** A fixed message, with the pattern's first group in place of `%`. */
export const saying =
  (code: Code, message: string): Explain =>
  (_draft, [first = '']) => ({ code, message: message.replace('%', () => reasonOf(first)) });
