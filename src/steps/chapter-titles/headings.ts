// Puts each source's title, and what a title block shows with it, where that source begins.

import { idOf } from '../../tree/attributes.js';
import { attr, Div, Emph, Header, joinedBy, Para, SPACE, Str } from '../../tree/build.js';
import { sourceAt } from '../../tree/chapters.js';
import { pandocId } from '../../tree/ids.js';
import { inlinesOfField, itemsOf, mapOf } from '../../tree/meta.js';
import type { Block, Inline, Meta, MetaValue } from '../../tree/nodes.js';
import { isInvisible, stringify } from '../../tree/text.js';
import { collect, walk } from '../../tree/walk.js';
import type { Chapter } from './opening.js';

export function withHeadings(blocks: Block[], chapters: readonly Chapter[], book: Meta, level: number): Block[] {
  const taken = new Set(collect(blocks, 'Header', 'Div', 'Span').map(idOf));
  // The ids that the sources have stay theirs, and a plain `-1` would pass for a repeated heading of theirs.
  const freeId = (base: string): string => {
    let id = base;
    for (let count = 1; taken.has(id); count++) id = `${base}-chapter${count > 1 ? `-${count}` : ''}`;
    taken.add(id);
    return id;
  };
  const headed = (list: Block[]): Block[] => {
    const made = list.map((block) => [block]);
    for (const [index, block] of list.entries()) {
      const chapter = sourceAt(block) && chapters.find(({ source }) => source === sourceAt(block));
      if (!chapter) continue;
      const content = chapter.heading?.c[2] ?? listed(chapter.meta.title);
      const id = freeId((chapter.heading ? idOf(chapter.heading) : pandocId(stringify(content))) || 'chapter');
      const own = ownHeadingAt(list, index + 1, level, stringify(content));
      if (own === undefined && content.length > 0) made[index]?.push(Header(level, content, attr(id)));
      made[own ?? index]?.push(...detailsOf(chapter.meta, book));
    }
    return made.flat();
  };
  return walk(blocks, { blocks: headed });
}

/** The index of a chapter's own heading: it comes first, or else repeats the title, as below a logo. */
export function ownHeadingAt(
  blocks: readonly Block[],
  from: number,
  level: number,
  title?: string,
): number | undefined {
  let isFirst = true;
  for (let index = from; index < blocks.length; index++) {
    const block = blocks[index] as Block;
    if (sourceAt(block) !== undefined) return undefined;
    if (block.t === 'Header')
      return block.c[0] <= level && (isFirst || stringify([block]) === title) ? index : undefined;
    if (block.t === 'Div' && isFirst && ownHeadingAt(block.c[1], 0, level, title) !== undefined) return index;
    isFirst &&= block.t === 'RawBlock' || isInvisible(block);
  }
  return undefined;
}

function listed(field: MetaValue | undefined): Inline[] {
  const items = itemsOf(field).map((item) => inlinesOfField(mapOf(item)?.name ?? mapOf(item)?.text ?? item));
  return joinedBy([Str(','), SPACE], items);
}

/** What the book says already is not said again. */
function detailsOf(own: Meta, book: Meta): Block[] {
  return ['subtitle', 'author', 'date', 'abstract'].flatMap((key) => {
    const [value, inlines] = [own[key], listed(own[key])];
    if (['', stringify(listed(book[key]))].includes(stringify(inlines))) return [];
    const content = value?.t === 'MetaBlocks' ? value.c : [Para(key === 'abstract' ? inlines : [Emph(inlines)])];
    return Div(content, attr('', [`chapter-${key}`]));
  });
}
