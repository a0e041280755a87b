// What a document's headings say of it as a whole.

import { hasClass } from './attributes.js';
import { Header, joinedBy, MetaInlines, Para, SPACE } from './build.js';
import { sourceAt } from './chapters.js';
import { withMeta } from './meta.js';
import type { Block, Document, Inline, NodeOf } from './nodes.js';
import { isGap, isInvisible, isText, pictureOf, rawHtmlOf, stringify } from './text.js';
import { collect, walkBody } from './walk.js';

/** The words of a heading, and the logos and badges among them. */
export function partedHeading(inlines: readonly Inline[]): { words: Inline[]; pictures: Inline[] } {
  const words: Inline[] = [];
  for (const inline of inlines.filter((one) => !pictureOf(one)))
    if (!isGap(inline) || (words.length > 0 && !isGap(words.at(-1)))) words.push(inline);
  if (isGap(words.at(-1))) words.pop();
  const pictures = inlines.filter(pictureOf).map((picture) => [picture]);
  return { words, pictures: joinedBy([SPACE], pictures) };
}

export const hasWords = (inlines: readonly Inline[]): boolean => stringify(partedHeading(inlines).words).trim() !== '';

export function isLogo(block?: Block): boolean {
  if (block?.t === 'RawBlock') return /^\s*$/.test(rawHtmlOf(block)?.replace(/<[^<]*>/g, '') ?? 'no HTML');
  if (block?.t === 'Div') return block.c[1].length === 1 && isLogo(block.c[1][0]);
  return isText(block) && !hasWords(block.c);
}

/** The heading that opens a document and is its only one of level 1, which may be its title. */
export function leadingHeadingOf(blocks: readonly Block[]): NodeOf<'Header'> | undefined {
  const first = blocks.find((block) => !isInvisible(block) && !isLogo(block));
  if (first?.t !== 'Header' || first.c[0] !== 1 || isPartHeading(first) || stringify(first.c[2]) === '')
    return undefined;
  return collect(blocks, 'Header').filter(({ c: [level] }) => level === 1).length === 1 ? first : undefined;
}

/** Whether a heading says what a label of the navigation does, give or take some words. */
export function saysLabel(heading: NodeOf<'Header'>, label: string): boolean {
  const [own = [], others = []] = [stringify(heading.c[2]), label].map(
    (text): string[] => text.toLowerCase().match(/\p{sc=Han}|[\p{L}\p{N}]+/gu) ?? [],
  );
  return (
    own.filter((word) => others.includes(word)).length * 2 >= Math.max(1, Math.min(own.length, others.length) + 0.5)
  );
}

/** The class of a heading that the navigation gives a book, and that belongs to no source. */
export const GROUP_CLASS = 'book-group';

/** The highest level of heading in use below the parts, which is that of the chapters. */
export function chapterLevelOf(blocks: readonly Block[]): number {
  const levelOf = (block: Block): number =>
    block.t === 'Header' && !isPartHeading(block) ? block.c[0] : block.t === 'Div' ? chapterLevelOf(block.c[1]) : 9;
  return blocks.reduce((highest, block) => Math.min(highest, levelOf(block)), 9);
}

export const isPartHeading = (block: Block): boolean =>
  block.t === 'Header' && hasClass(block, 'part') && hasClass(block, 'unnumbered');

export function withContent({ c: [level, own] }: NodeOf<'Header'>, content: Inline[]): NodeOf<'Header'> {
  return Header(level, content, own);
}

/** Does what pandoc's `shift-heading-level-by` does. */
export function withShiftedHeadings(document: Document, by: number): Document {
  if (by === 0) return document;
  const first = document.blocks.find((block) => sourceAt(block) === undefined);
  const titled =
    first?.t === 'Header' && first.c[0] + by === 0
      ? withMeta(
          { ...document, blocks: document.blocks.filter((block) => block !== first) },
          { title: MetaInlines(first.c[2]) },
        )
      : document;
  return walkBody(titled, {
    Header: ({ c: [level, own, content] }) => (level + by > 0 ? Header(level + by, content, own) : Para(content)),
  });
}
