import { UsageError } from '../base/diagnostics/diagnostic.js';
import { type Origin, withOptionName } from './origin.js';

const PIECE =
  /(?<space>\s+)|(?<continuation>\\(?:\r?\n|$))|'(?<single>[^']*)'|"(?<double>(?:[^"\\]|\\[\s\S])*)"|(?!(?<=[\w.*>])\\(?:\*|\$<))\\(?<escaped>[\s"'\\#$&;|<>()`*?![\]{}~])|(?<bare>\$<[A-Z_.][A-Z0-9_]*:-[^>]*>|[^'"])/y;

/**
 * Splits text into words as a POSIX shell does, with nothing run or expanded. Two things differ, for what people paste:
 * the backslashes of a Windows path stay (`docs\a`, `docs\*`), and one before a space that a YAML `>` block has made of a
 * line end still continues the line.
 */
export function splitWords(text: string, origin: Origin = {}): string[] {
  const words: string[] = [];
  let word: string | undefined;
  for (let at = 0; at < text.length; ) {
    if (word === undefined && text[at] === '#') {
      at += text.slice(at).search(/\n|$/);
      continue;
    }
    PIECE.lastIndex = at;
    const piece = PIECE.exec(text)?.groups;
    if (!piece) {
      const message = `The quote in ${text.slice(at).split('\n')[0]} is never closed. Close it, or put a backslash before it.`;
      throw new UsageError('bad-value', withOptionName(origin, message), origin);
    }
    at = PIECE.lastIndex;
    const isFoldedContinuation = word === undefined && /\s/.test(piece.escaped ?? '');
    if (piece.space !== undefined) {
      if (word !== undefined) words.push(word);
      word = undefined;
    } else if (piece.continuation === undefined && !isFoldedContinuation) {
      const quoted = piece.double?.replace(/\\(?:\r?\n|(["\\$`]))/g, '$1');
      word = (word ?? '') + (piece.single ?? quoted ?? piece.escaped ?? piece.bare);
    }
  }
  return word === undefined ? words : [...words, word];
}

export function quoteWord(word: string): string {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}
