// Text that comes or goes brings its markup with it. Only the markup of what both sides have is news.

import { type Part, type Reading, WHOLE } from '../read/reading.js';
import { editsIn } from './excerpt.js';
import { type MarkupEdit, markupDifference } from './markup-edits.js';

const PAGE = /\.x?html$/;
/** Attributes that count their way through a document, as `cb3` and `section-2` do. */
const COUNTING = / (?:id|href|data-number|for|aria-\w+)="[^"]*"/g;

/** What a reader sees of these is told as a change of structure. */
const STRUCTURE = /^\/?(h\d|p|[uod]l|li|d[td]|blockquote|table|t(head|body|[rdh])|figure|figcaption|caption|img|hr)$/;

const classesIn = ({ parts }: Reading): Set<string> =>
  new Set(
    [...parts.values()]
      .flatMap(({ form, lines }) => (form === 'tags' ? lines : []))
      .flatMap((line) => (line.startsWith('<') && / class="([^"]*)"/.exec(line)?.[1]?.split(' ')) || []),
  );

/** Tells whether some CSS styles a class that only one side uses, as pandoc's for code does with the first code block. */
export function testForBroughtStyles(old: Reading, now: Reading): (css: string) => boolean {
  const [before, after] = [classesIn(old), classesIn(now)];
  return (css) => css.match(/(?<=\.)[a-z][\w-]*/gi)?.some((name) => before.has(name) !== after.has(name)) ?? false;
}

/**
 * The edits of markup to tell beside an edit of these words. Of an Office file or a PDF there are none, since its look is
 * told in words, and the rest is for the reader's program alone.
 */
export function markupBesideText(old: Reading, now: Reading, words: ReadonlySet<string>): MarkupEdit[] {
  const [left, right] = [old, now].map(sourceOf);
  if (!left || !right) return [];
  const isBrought = testForBroughtStyles(old, now);
  return (markupDifference(WHOLE, left, right, true)?.edits ?? []).filter((edit) => {
    const changed = edit.words().filter((word) => /[\p{L}\p{N}]/u.test(word));
    const known = changed.filter((word) => words.has(word)).length;
    // Commands, and the TeX of formulas, stand between the words.
    if (changed.length > 0 && known >= changed.length / 2) return false;
    const text = editsIn(edit.segments()).flat().join(' ');
    if (changed.length === 0 && !text.includes('<')) return false;
    return !isBrought(text) && !(edit.tags().length > 0 && edit.tags().every((tag) => STRUCTURE.test(tag)));
  });
}

/** An EPUB's chapters count as one text, since a new one renames all that follow. */
function sourceOf({ parts, blocks }: Reading): Part | undefined {
  const pages = [...parts].filter(([name]) => PAGE.test(name) && !/(^|\/)nav\./.test(name)).map(([, part]) => part);
  const whole = blocks[0]?.page ? undefined : parts.get(WHOLE);
  if (!whole && pages.length === 0) return undefined;
  const bodyOf = ({ lines }: Part): string[] => lines.slice(lines.findIndex((line) => line.startsWith('<body')) + 1);
  const uncounted = (line: string): string =>
    line.startsWith('<') ? line.replace(COUNTING, (attribute) => attribute.replace(/\d[\d.]*/g, '#')) : line;
  const lines = whole?.lines ?? pages.flatMap(bodyOf);
  return whole?.form === 'text' ? { form: 'text', lines } : { form: 'tags', lines: lines.map(uncounted) };
}
