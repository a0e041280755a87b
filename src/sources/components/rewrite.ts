// Edits by pattern, for the marks of a generator that are no tags.

import { isWithin, spanOf, type TextEdit } from '../edited-text.js';
import { frontMatterIn } from '../front-matter.js';
import type { MarkdownOutline } from '../markdown/outline.js';

/** Gives nothing for a match that is to stay. */
type Replace = (match: RegExpExecArray) => string | undefined;

/** Each match below the front matter, and outside code unless `inCode` is set. */
export function rewritten(outline: MarkdownOutline, pattern: RegExp, replace: Replace, inCode = false): TextEdit[] {
  const { text, code } = outline;
  const body = frontMatterIn(text)?.end ?? 0;
  return [...text.matchAll(pattern)].flatMap((match) => {
    const own = match.index >= body && (inCode || !isWithin(code, match.index)) ? replace(match) : undefined;
    return own === undefined ? [] : { ...spanOf(match), text: own };
  });
}
