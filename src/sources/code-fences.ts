import { escapeRegExp } from '../base/escape.js';
import { forRecentTexts } from './recent-texts.js';

export interface Fenced {
  /** What follows the opening fence. */
  info: string;
  /** As pandoc is likely to read it. */
  text: string;
  /** Of the opening fence. */
  line: number;
}

/** The fenced code of a Markdown text, also in lists and quotes. It only guesses ahead: pandoc has the last word. */
export function fencedBlocksOf(markdown: string): Fenced[] {
  const blocks: Fenced[] = [];
  let open: { info: string; line: number; margin: RegExp; closing: RegExp; lines: string[] } | undefined;
  for (const [index, line] of markdown.split('\n').entries()) {
    if (!open) {
      const [, margin = '', fence, info = ''] =
        /^([ \t>]*(?:(?:[-*+]|\d+[.)]) +)?)(`{3,}|~{3,})([^`]*)$/.exec(line.slice(0, 500)) ?? [];
      if (!fence) continue;
      const closing = new RegExp(`^[ \\t>]*${fence}+\\s*$`);
      open = {
        info: info.trim(),
        line: index + 1,
        margin: new RegExp(`^[ \\t>]{0,${margin.length}}`),
        closing,
        lines: [],
      };
    } else if (open.closing.test(line)) {
      blocks.push({ info: open.info, text: open.lines.join('\n'), line: open.line });
      open = undefined;
    } else open.lines.push(line.replace(open.margin, ''));
  }
  return blocks;
}

/** Blanks what a pattern matches, so that all else keeps its offset and line. */
export function blankOut(text: string, pattern: RegExp): string {
  return text.replace(pattern, (match) => match.replace(/[^\n]/g, ' '));
}

/** A fence that is never closed runs to the end, so that no text makes the search slow. */
const FENCED_CODE = /^[ \t]*(`{3,}(?![^\n]*`)|~{3,})(?![`~])[\s\S]*?(?:\n[ \t]*\1[`~]*[ \t]*$|(?![\s\S]))/gm;

export function withoutFencedCode(markdown: string): string {
  return blankOut(markdown, FENCED_CODE);
}

/** Raw blocks (`{=html}`) are no code: their addresses count. */
const FENCED_LISTING = /^[ \t>]*(`{3,}|~{3,})(?![`~]| *\{=)[^`\n]*\n.*?(?:^[ \t>]*\1[`~]* *$|(?!.))/gms;
const INLINE_CODE = /`[^`\n]+`(?!\{=)/g;

/** Markdown with its code blanked out. Everything else keeps its offset. */
export const withoutCode = forRecentTexts((text) => blankOut(blankOut(text, FENCED_LISTING), INLINE_CODE));

/** A needle for a whole word outside code, where an `@name` or a tag is no fault. */
export function wordInProse(word: string): (markdown: string) => number[] {
  const [before, after] = [word.startsWith('@') ? '(?<![\\w\\\\])' : '(?<!\\\\)', /\w$/.test(word) ? '(?!\\w)' : ''];
  const pattern = new RegExp(before + escapeRegExp(word) + after, 'g');
  return (markdown) =>
    word !== '' && markdown.includes(word)
      ? [...withoutCode(markdown).matchAll(pattern)].map(({ index }) => index)
      : [];
}
