// Makes divs of the blocks between the marks that sections.ts and fences.ts have left: `MARK/kind/class Title`.

import { SECTION_MARK } from '../../run/inputs/section-mark.js';
import { sourceAt } from '../../tree/chapters.js';
import type { Block, Document, Inline } from '../../tree/nodes.js';
import { sectionOf, titleAbove } from '../../tree/sections.js';
import { collect, withInnerBlocks } from '../../tree/walk.js';

interface Mark {
  classes: string[];
  isQuoted: boolean;
  title: Inline[];
  blocks: Block[];
}

function markOf(block?: Block): Mark | undefined {
  const [word, , ...title] = block?.t === 'Header' ? block.c[2] : [];
  if (word?.t !== 'Str' || !word.c.startsWith(SECTION_MARK)) return undefined;
  const names = word.c.split('/').slice(1).filter(Boolean);
  return { classes: names.filter((name) => name !== 'quoted'), isQuoted: names.includes('quoted'), title, blocks: [] };
}

const blocksOf = ({ classes, title, blocks }: Mark): Block[] => sectionOf(classes, title, blocks);

export function withSections(document: Document): Document | undefined {
  const { blocks } = document;
  return collect(blocks, 'Header').some(markOf) ? { ...document, blocks: withSectionDivs(blocks) } : undefined;
}

function withSectionDivs(blocks: Block[]): Block[] {
  const [made, open]: [Block[], Mark[]] = [[], []];
  const add = (more: Block[]): void => void (open.at(-1)?.blocks ?? made).push(...more);
  const closeDownTo = (depth: number): void => {
    while (open.length > depth) add(blocksOf(open.pop() as Mark));
  };
  for (const block of blocks) {
    const mark = markOf(block);
    // A callout is a quotation that starts with a mark.
    const inner = block.t === 'BlockQuote' ? block.c : block.t === 'Div' ? block.c[1] : [];
    if (sourceAt(block) !== undefined) closeDownTo(0);
    if (!mark) add(markOf(inner[0])?.isQuoted ? withSectionDivs(inner) : [withInnerBlocks(block, withSectionDivs)]);
    else if (mark.classes[0] === 'code') add(titleAbove('code-title', mark.title));
    else if (mark.classes[0] === 'end') closeDownTo(Math.max(0, open.length - 1));
    else open.push(mark);
  }
  closeDownTo(0);
  return made;
}
