// Markdown readers leave an HTML element as raw tags with Markdown between them. This finds each such piece.

import { LINE_BREAK, Plain } from '../../tree/build.js';
import { sourceAt } from '../../tree/chapters.js';
import type { Block, Document, Inline, TreeNode } from '../../tree/nodes.js';
import { inlinesOf, isSpace, isText, rawHtmlOf } from '../../tree/text.js';
import { walkDocument } from '../../tree/walk.js';
import { HtmlPiece } from './piece.js';
import { withoutPlacingDiv } from './placed-div.js';

const BLOCK_TAG = /^<\/?(p|div|center|details|summary|[uod]l|li|d[td]|table|t[rdh]|blockquote|pre|hr|h[1-6])\b/i;
const BREAK = /^<br\s*\/?>$/i;

/** The document with what `read` gives for each piece of HTML, but for the raw nodes whose text is `spared`. */
export function withHtmlRead(
  document: Document,
  spared: ReadonlySet<string>,
  read: (html: string) => Block[],
): Document {
  let hasPostponed = false;
  const htmlOf = (node?: TreeNode): string | undefined => {
    const html = rawHtmlOf(node);
    const text = html?.trim() ?? '';
    const isComment = text.startsWith('<!--') && text.indexOf('-->') === text.length - '-->'.length;
    return isComment || spared.has(text) ? undefined : html;
  };
  const hasBlockTag = (inlines: Inline[]): boolean =>
    inlines.some((one) => one.t === 'RawInline' && BLOCK_TAG.test(htmlOf(one) ?? ''));
  const blocksOf = (piece?: HtmlPiece): Block[] => piece?.restoredIn(read(piece.html)) ?? [];

  function mendedInlines(inlines: Inline[]): Inline[] | undefined {
    const tags = inlines.flatMap((one) => htmlOf(one) ?? []);
    if (tags.length === 0) return undefined;
    if (tags.every((tag) => BREAK.test(tag))) {
      const broken: Inline[] = [];
      // Word would show the space after a break.
      for (const inline of inlines)
        if (broken.at(-1)?.t !== 'LineBreak' || !isSpace(inline)) broken.push(htmlOf(inline) ? LINE_BREAK : inline);
      return broken;
    }
    const piece = new HtmlPiece(htmlOf);
    piece.addInlines(inlines);
    const [first, last] = [inlines.slice(0, 1), inlines.slice(-1)];
    return [...first.filter(isSpace), ...inlinesOf(blocksOf(piece)), ...last.filter(isSpace)];
  }

  function mendedBlocks(blocks: Block[]): Block[] | undefined {
    const holdsHtml = (block: Block): boolean => htmlOf(block) !== undefined || (isText(block) && hasBlockTag(block.c));
    if (!blocks.some(holdsHtml)) return undefined;
    const made: Block[][] = [];
    let piece: HtmlPiece | undefined;
    for (const block of blocks) {
      // What a chapter leaves open ends with it.
      if (sourceAt(block) !== undefined) [made[made.length], piece] = [blocksOf(piece), undefined];
      if (holdsHtml(block)) piece ??= new HtmlPiece(htmlOf);
      if (!piece) made.push([block]);
      else if (htmlOf(block) !== undefined) piece.write(`${htmlOf(block)}\n`);
      else if (block.t === 'Plain' || (block.t === 'Para' && holdsHtml(block))) {
        piece.write(block.t === 'Para' ? '<p>' : '');
        piece.addInlines(block.c);
        piece.write(block.t === 'Para' ? '</p>' : '\n');
      } else piece.hold(block, 'div');
    }
    const all = [...made.flat(), ...blocksOf(piece)];
    const isTight = blocks.length === 1 && blocks[0]?.t === 'Plain' && all.length === 1;
    return isTight && all[0]?.t === 'Para' ? [Plain(all[0].c)] : all;
  }

  const mended = walkDocument(document, {
    listsWith: ['RawInline', 'RawBlock'],
    // A table's cell holds no blocks in Markdown, so authors write them as tags. They wait for their paragraph's turn.
    inlines(inlines) {
      hasPostponed ||= hasBlockTag(inlines);
      return hasBlockTag(inlines) ? undefined : mendedInlines(inlines);
    },
    blocks: mendedBlocks,
    Div: withoutPlacingDiv,
  });
  return hasPostponed ? walkDocument(mended, { inlines: mendedInlines }) : mended;
}
