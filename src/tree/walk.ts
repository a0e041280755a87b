import { remembered } from '../base/collections.js';
import { words } from '../base/json.js';
import type { Block, Document, Inline, Meta, NodeOf, Tag, TreeNode } from './nodes.js';

type Replacement<Name extends Tag> = Name extends Block['t'] ? Block | Block[] : Inline | Inline[];

/** Each function gives what takes the place of its node or list, or nothing to keep it. */
export type Visitor = { [Name in Tag]?: (node: NodeOf<Name>) => Replacement<Name> | undefined } & {
  inlines?(list: Inline[]): Inline[] | undefined;
  blocks?(list: Block[]): Block[] | undefined;
  /** The nodes whose insides are left alone. */
  skips?: Tag;
  /** Says that `inlines` and `blocks` change only the lists that hold such nodes, which spares a walk most others. */
  listsWith?: readonly Tag[];
};

const BLOCK_TAGS = new Set(
  words(`Plain Para LineBlock CodeBlock RawBlock BlockQuote OrderedList BulletList DefinitionList Header HorizontalRule
  Table Figure Div`),
);

/** Pandoc's JSON, in which every object but a citation and the metadata has a tag. */
type Part = { t?: string; c?: unknown };

const isNested = (value: unknown): value is Part => typeof value === 'object' && value !== null;

/** Changes the parts of an object or a list, and copies it only if one of them has changed. */
function withParts<Whole extends object>(whole: Whole, change: (part: unknown) => unknown): Whole {
  let copy: Whole | undefined;
  for (const key of Array.isArray(whole) ? whole.keys() : Object.keys(whole)) {
    const part = whole[key as keyof Whole];
    const changed = change(part);
    if (changed !== part)
      copy = Object.assign(copy ?? ((Array.isArray(whole) ? [...whole] : { ...whole }) as Whole), { [key]: changed });
  }
  return copy ?? whole;
}

function listKindOf([first]: readonly unknown[]): 'inlines' | 'blocks' | undefined {
  const tag = isNested(first) ? first.t : undefined;
  if (tag === undefined) return undefined;
  if (BLOCK_TAGS.has(tag)) return 'blocks';
  // Such a tag opens the content of a quotation, a formula, a column or the metadata.
  return /^(Meta|Align|(Single|Double)Quote|(Inline|Display)Math)/.test(tag) ? undefined : 'inlines';
}

/** Visits all that lies inside a node or a list, in reading order and each node after its content. */
export function walk<Whole extends TreeNode | readonly TreeNode[]>(whole: Whole, visitor: Visitor): Whole {
  const { inlines, blocks, listsWith = inlines || blocks ? undefined : [] } = visitor;
  if (!listsWith || !Array.isArray(whole) || listKindOf(whole) !== 'blocks') return walked(whole, visitor) as Whole;
  const wanted = [...Object.keys(visitor), ...listsWith].reduce((all, tag) => all | bitOf(tag), 0);
  return walked(whole, visitor, (block) => (tagsOfBlock(block) & wanted) !== 0) as Whole;
}

/** Most walks seek rare nodes, and pass by the blocks that are known to have none. Targets share these blocks. */
const knownTags = new WeakMap<object, number>();
const tagsOfBlock = (block: object): number =>
  knownTags.get(block) ?? remembered(knownTags, block, () => tagsIn(block));

/** Two tags may have one bit, which costs only a visit that finds nothing. */
const bits = new Map<string, number>();
const bitOf = (tag: string): number => bits.get(tag) ?? remembered(bits, tag, () => 1 << (bits.size % 30));

function tagsIn(part: unknown): number {
  if (!isNested(part)) return 0;
  if (typeof part.t === 'string') return bitOf(part.t) | tagsIn(part.c);
  let tags = 0;
  for (const inner of Array.isArray(part) ? part : Object.values(part)) tags |= tagsIn(inner);
  return tags;
}

function walked(value: object, visitor: Visitor, isEntered?: (node: object) => boolean): unknown {
  if (!Array.isArray(value)) {
    const { t, c } = value as Part;
    if (typeof t !== 'string') return withParts(value, (part) => (isNested(part) ? walked(part, visitor) : part));
    if (!isNested(c) || t === visitor.skips) return value;
    const content = walked(c, visitor);
    return content === c ? value : { t, c: content };
  }
  let list: unknown[] | undefined;
  for (let index = 0; index < value.length; index++) {
    const item: unknown = value[index];
    // Nine nodes in ten are these, and few walks ask for them.
    if ((item as Part)?.t === 'Str' ? !visitor.Str : (item as Part)?.t === 'Space' && !visitor.Space) {
      list?.push(item);
      continue;
    }
    const inner = isNested(item) && (!isEntered || isEntered(item)) ? walked(item, visitor) : item;
    const visit = isNested(inner) && (visitor[inner.t as Tag] as ((node: unknown) => unknown) | undefined);
    const made = visit ? visit(inner) : undefined;
    if (made === undefined && inner === item) {
      list?.push(item);
      continue;
    }
    list ??= value.slice(0, index);
    if (Array.isArray(made)) for (const node of made) list.push(node);
    else list.push(made ?? inner);
  }
  const kind = (visitor.inlines || visitor.blocks) && listKindOf(list ?? value);
  return (kind && visitor[kind]?.((list ?? value) as never[])) ?? list ?? value;
}

export function walkBody(document: Document, visitor: Visitor): Document {
  return { ...document, blocks: walk(document.blocks, visitor) };
}

export function walkMeta(document: Document, visitor: Visitor): Document {
  return { ...document, meta: walked(document.meta, visitor) as Meta };
}

export function walkDocument(document: Document, visitor: Visitor): Document {
  return walkBody(walkMeta(document, visitor), visitor);
}

/** The nodes with these tags, in the order of a walk. */
export function collect<Name extends Tag>(whole: Document | readonly TreeNode[], ...tags: Name[]): NodeOf<Name>[] {
  const found: NodeOf<Name>[] = [];
  const visitor = Object.fromEntries(tags.map((tag) => [tag, (node: NodeOf<Name>) => void found.push(node)]));
  if ('meta' in whole) walkDocument(whole, visitor);
  else walk(whole, visitor);
  return found;
}

/** Changes each list of blocks that lies right inside a block or its notes, and none that lies deeper. */
export function withInnerBlocks(block: Block, change: (blocks: Block[]) => Block[]): Block {
  const inner = (part: unknown): unknown => {
    if (!isNested(part)) return part;
    return Array.isArray(part) && listKindOf(part) === 'blocks' ? change(part) : withParts(part, inner);
  };
  return withParts(block, inner);
}

/** Changes every string of a value, in code, addresses and attributes too. */
export function withTexts<Whole extends object>(whole: Whole, change: (text: string) => string): Whole {
  return withParts(whole, (part) =>
    typeof part === 'string' ? change(part) : isNested(part) ? withTexts(part, change) : part,
  );
}
