import { escapeRegExp } from '../../base/escape.js';
import { filled } from '../edited-text.js';
import { forRecentTexts } from '../recent-texts.js';
import { blocksOfKind, outlineOf } from './outline.js';

/**
 * Markdown with its code blanked out. Everything else keeps its offset. Raw content (`{=html}`) is no code, and neither
 * is what is only indented, which pandoc's Markdown may take for text.
 */
export const withoutCode = forRecentTexts((text) => {
  if (!/`|~~~/.test(text)) return text;
  const outline = outlineOf(text);
  const fences = blocksOfKind(outline, 'fence').filter(({ info }) => !/^ *\{=/.test(info));
  const spans = outline.inlines.filter(({ kind, end }) => kind === 'code' && !text.startsWith('{=', end));
  return filled(filled(text, fences), spans);
});

/** A needle for a whole word outside code, where an `@name` or a tag is no fault. */
export function wordInProse(word: string): (markdown: string) => number[] {
  const [before, after] = [word.startsWith('@') ? '(?<![\\w\\\\])' : '(?<!\\\\)', /\w$/.test(word) ? '(?!\\w)' : ''];
  const pattern = new RegExp(before + escapeRegExp(word) + after, 'g');
  return (markdown) =>
    word !== '' && markdown.includes(word)
      ? [...withoutCode(markdown).matchAll(pattern)].map(({ index }) => index)
      : [];
}

/** Text as Markdown that shows just that text. */
export function asMarkdown(text: string): string {
  return text.replace(/[\\`*_{}[\]<>#$~^@&|]/g, '\\$&');
}
