import { addTo } from '../../base/collections.js';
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
  return filled(text, [...fences, ...spans]);
});

/** Where each tag and each `@name` starts. A source may have thousands that differ, and a finding for each. */
const namesIn = forRecentTexts((prose) => {
  const offsets = new Map<string, number[]>();
  for (const { 0: name, index } of prose.matchAll(/[<@]\w+/g)) addTo(offsets, name, index);
  return offsets;
});

/** A needle for a whole word outside code, where an `@name` or a tag is no fault. The same word gives the same needle. */
export const wordInProse = forRecentTexts((word): ((markdown: string) => number[]) => {
  const name = /^[<@]\w+/.exec(word)?.[0];
  const [before, after] = [word.startsWith('@') ? /[\w\\]/ : /\\/, /\w$/.test(word) ? /\w/ : /(?!)/];
  return (markdown) => {
    const prose = withoutCode(markdown);
    const starts = name
      ? (namesIn(prose).get(name) ?? [])
      : Array.from(word ? prose.matchAll(new RegExp(escapeRegExp(word), 'g')) : [], ({ index }) => index);
    return starts.filter(
      (at) =>
        prose.startsWith(word, at) && !before.test(prose.charAt(at - 1)) && !after.test(prose.charAt(at + word.length)),
    );
  };
});

/** Text as Markdown that shows just that text. */
export function asMarkdown(text: string): string {
  return text.replace(/[\\`*_{}[\]<>#$~^@&|]/g, '\\$&');
}
