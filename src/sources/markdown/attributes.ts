import { type Extent, spanOf } from '../edited-text.js';
import { blocksOfKind, lineStartAt, type MarkdownOutline, startsItsLine } from './outline.js';

const ITEM = String.raw`[#.][\p{L}\p{N}_][\p{L}\p{N}_:.-]*|\w[\w:-]*=(?:"[^"\n]*"|'[^'\n]*'|[^\s"'{}]+)`;
const ITEMS = new RegExp(ITEM, 'gu');
const WHOLE = new RegExp(String.raw`^\{:? *(?:(?:${ITEM}|[\w-]+)(?: +|(?=\})))+\}$`, 'u');

/** Braces that hold an id, classes or keys. */
export interface AttributeList extends Extent {
  /** What they stand at. `text` is anything else, where the author saw them as they are typed. */
  owner: 'heading' | 'image' | 'inline' | 'span' | 'line' | 'text';
  /** As pandoc spells them: without kramdown's colon, and without keys that have no value. */
  items: string[];
}

export function attributeItemsOf(braces: string): string[] {
  const items = WHOLE.test(braces) ? (braces.match(ITEMS) ?? []) : [];
  return items.map((item) =>
    item.replace(/(?<=^[^=]*)='(.*)'$/, (_, value) => `="${value.replaceAll('"', '&quot;')}"`),
  );
}

export function attributeListsIn(outline: MarkdownOutline): AttributeList[] {
  const { text, prose, running, inlines } = outline;
  if (!running.includes('{')) return [];
  const kindsByEnd = new Map(inlines.map(({ end, kind }) => [end, kind]));
  const headingLines = new Set(blocksOfKind(outline, 'heading').map(({ start }) => lineStartAt(text, start)));
  const ownerOf = ({ start, end }: Extent, first: string): AttributeList['owner'] => {
    const kind = kindsByEnd.get(start);
    const endsLine = /^[ #]*(\n|$)/.test(text.slice(end, end + 80));
    if (prose[start] !== '{') return 'text';
    if (kind === 'image') return kind;
    if (kind === 'link' || kind === 'code') return 'inline';
    if (prose[start - 1] === ']') return 'span';
    if (!endsLine) return 'text';
    if (startsItsLine(text, start))
      return /^[#.]/.test(first) || /^\{[: ]/.test(text.slice(start, end)) ? 'line' : 'text';
    return headingLines.has(lineStartAt(text, start)) && /^[#.]|^data-|^id=/.test(first) ? 'heading' : 'text';
  };
  return [...running.matchAll(/\{[^{}\n]{2,500}\}/g)].map(spanOf).flatMap((span) => {
    const items = attributeItemsOf(text.slice(span.start, span.end));
    return items[0] === undefined ? [] : [{ ...span, items, owner: ownerOf(span, items[0]) }];
  });
}
