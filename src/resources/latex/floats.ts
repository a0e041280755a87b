// Figures, tables and listings, with their captions and labels.

import { texOf } from '../../sources/tex/tokens.js';
import { attributeOf, attrOf, hasClass, idOf, urlOf, withAttr } from '../../tree/attributes.js';
import { attr, Div, Figure, Para, Picture, Plain, SPACE, Span, Str, wordsOf } from '../../tree/build.js';
import type { Block, Cell, Inline, NodeOf, TreeNode } from '../../tree/nodes.js';
import { inlinesOf, isSpace, isText, withoutNotes } from '../../tree/text.js';
import { collect, walk } from '../../tree/walk.js';
import type { CommandRule, Rules } from './lowering.js';
import { type Lowering, shareOfText } from './lowering.js';
import { statementOf } from './statements.js';

const CAPTION = 'tex-caption';
const PART = 'tex-part';
const LISTING = { name: 'Listing', counter: 'listing' };

const isLabel = (node: TreeNode): node is NodeOf<'Span'> =>
  node.t === 'Span' && node.c[1].length === 0 && attributeOf(node, 'label') !== undefined;

/** The first label that no figure or part of one has taken, and the blocks without it. */
export function withoutFirstLabel<Whole extends Block[] | Inline[]>(whole: Whole): [id: string, rest: Whole] {
  const [label] = collect(whole, 'Span').filter((span) => isLabel(span) && !hasClass(span, PART));
  return label ? [idOf(label), walk(whole, { Span: (span) => (span === label ? [] : undefined) })] : ['', whole];
}

type Caption = NodeOf<'Div'> & { c: [[string, [typeof CAPTION], unknown], Block[]] };

const isCaption = (block?: Block): block is Caption => block?.t === 'Div' && hasClass(block, CAPTION);
const shows = (block: Block): boolean =>
  !isText(block) || block.c.some((one) => !isSpace(one) && one.t !== 'LineBreak' && !isLabel(one));

/** A float may have several captions. Each stands below its content, unless the first stands above. */
function piecesOf(given: readonly Block[]): { content: Block[]; caption?: Inline[]; id: string }[] {
  const opened = (block: Block): Block[] =>
    block.t === 'Div' &&
    !isCaption(block) &&
    !hasClass(block, PART) &&
    (attributeOf(block, 'align') || collect([block], 'Div').some(isCaption))
      ? block.c[1].flatMap(opened)
      : [block];
  const blocks = given.flatMap(opened);
  const isAbove = isCaption(blocks.find(shows));
  const groups: Block[][] = [[]];
  for (const [at, block] of blocks.entries()) {
    const starts = isAbove ? isCaption(block) : shows(block) && blocks.slice(at).some(isCaption);
    if (starts && groups.at(-1)?.some(isCaption)) groups.push([]);
    groups.at(-1)?.push(block);
  }
  return groups.map((group) => {
    const [id, rest] = withoutFirstLabel(group);
    const caption = rest.find(isCaption);
    const content = rest.filter((block) => block !== caption && (shows(block) || collect([block], 'Span').length > 0));
    return { id, content, caption: caption && inlinesOf(caption.c[1], SPACE) };
  });
}

function figureOf(content: Block[], caption: Inline[], id: string): Block {
  const parts = content.filter((block): block is NodeOf<'Figure'> => block.t === 'Figure' && hasClass(block, PART));
  const pictures = parts.flatMap((part) => {
    const [only, ...others] = collect(part.c[2], 'Image');
    return only && others.length === 0
      ? Picture(inlinesOf(part.c[1][1]), urlOf(only), attrOf(withAttr(only, { id: idOf(part) })))
      : [];
  });
  if (
    parts.length > 1 &&
    pictures.length === parts.length &&
    content.every((block) => !shows(block) || parts.some((part) => part === block))
  )
    return Div([...rowsOfPictures(pictures).map(Para), Para(caption)], attr(id, ['subfigures']));
  const described = walk(withLetters(content), {
    Image: ({ c }) =>
      Picture(
        c[1].length > 0 ? c[1] : walk(withoutNotes(caption), { Span: ({ c }) => c[1], Cite: () => [] }),
        c[2][0],
        c[0],
      ),
  });
  return Figure(
    described.map((block) => (block.t === 'Para' && content.length === 1 ? Plain(block.c) : block)),
    caption,
    attr(id),
  );
}

function rowsOfPictures(pictures: readonly NodeOf<'Image'>[]): Inline[][] {
  const rows: Inline[][] = [];
  let used = Number.POSITIVE_INFINITY;
  for (const picture of pictures) {
    const width = Number(/^([\d.]+)%$/.exec(attributeOf(picture, 'width') ?? '')?.[1] ?? 50);
    const isFull = used + width > 101;
    if (isFull) rows.push([]);
    used = isFull ? width : used + width;
    rows.at(-1)?.push(picture);
  }
  return rows;
}

/** Parts that are more than a picture stand below each other, each with its letter. */
function withLetters(content: readonly Block[]): Block[] {
  let count = 0;
  return content.flatMap((block) => {
    if (block.t !== 'Figure' || !hasClass(block, PART)) return block;
    const letter = String.fromCharCode(97 + count++);
    const label = Span([], attr(idOf(block), [PART], { label: idOf(block), letter }));
    return [...block.c[2], Para([label, Str(`(${letter})`), SPACE, ...inlinesOf(block.c[1][1])])];
  });
}

function tableOf(given: Block[], caption: Inline[], id: string): Block[] {
  const content = withLetters(given);
  const first = content.find((block) => block.t === 'Table');
  const none = { t: 'AlignDefault' };
  const cell: Cell = [attr(), none, 1, 1, content];
  // A picture of a table counts as one.
  const { c }: NodeOf<'Table'> = first ?? {
    t: 'Table',
    c: [
      attr(),
      [null, []],
      [[none, { t: 'ColWidthDefault' }]],
      [attr(), []],
      [[attr(), 0, [], [[attr(), [cell]]]]],
      [attr(), []],
    ],
  };
  const table: Block = { t: 'Table', c: [attr(id), [null, [Plain(caption)]], c[2], c[3], c[4], c[5]] };
  return first ? content.map((block) => (block === first ? table : block)) : [table];
}

export function floatOf(kind: string, blocks: readonly Block[]): Block[] {
  return piecesOf(blocks).flatMap(({ content, caption, id }): Block | Block[] => {
    if (kind.startsWith('sub')) return Figure(content, caption ?? [], attr(id, [PART]));
    if (!caption) return [...(id ? [Plain([Span([], attr(id, [], { label: id }))])] : []), ...withLetters(content)];
    if (kind === 'figure') return figureOf(content, caption, id);
    if (kind === 'table') return tableOf(content, caption, id);
    const own = kind === 'algorithm' ? { name: 'Algorithm', counter: kind } : LISTING;
    return statementOf({ ...own, isUpright: true }, kind, [Para(caption), ...content], id);
  });
}

/** A caption outside a float, as `\captionof` gives one, belongs to the block before it. A table's may stand above. */
export function withLoneCaptions(blocks: Block[]): Block[] | undefined {
  const at = blocks.findIndex(isCaption);
  const caption = blocks[at];
  if (!isCaption(caption)) return undefined;
  const kind = attributeOf(caption, 'of') ?? 'figure';
  const next = blocks.findIndex((block, index) => index > at && shows(block));
  const end = next < 0 ? blocks.length : next;
  const isAbove = at === 0 || (kind === 'table' && blocks[at - 1]?.t !== 'Table' && blocks[next]?.t === 'Table');
  const [from, to] = isAbove ? [at, end + 1] : [at - 1, end];
  const made = [...blocks.slice(0, from), ...floatOf(kind, blocks.slice(from, to)), ...blocks.slice(to)];
  return withLoneCaptions(made) ?? made;
}

const captionRule: CommandRule = (stream, lowering, name) => {
  const isBare = stream.takes('*');
  const of = name === 'captionof' ? stream.name() : undefined;
  stream.optional();
  return lowering.block(
    (blocks) => (isBare ? blocks : [Div(blocks, attr('', [CAPTION], { of }))]),
    lowering.lower(stream.argument()),
  );
};

const pictureRule: CommandRule = (stream, lowering, name) => {
  stream.takes('*');
  const options = texOf(name === 'epsfig' ? stream.argument() : (stream.optional() ?? []));
  const optionOf = (key: string): string | undefined =>
    new RegExp(`(?:^|,)\\s*${key}\\s*=\\s*\\{?([^,}]+)`).exec(options)?.[1]?.trim();
  const file = (name === 'epsfig' ? (optionOf('(?:file|figure)') ?? '') : stream.name()).replace(/["{}]|\\(?=_)/g, '');
  const share = shareOfText(optionOf('width')) ?? (lowering.share < 1 && !optionOf('width') ? 1 : undefined);
  const lengthOf = (key: string): string | undefined =>
    /^[\d.]+ *(cm|mm|in|pt|em)$/.exec(optionOf(key) ?? '')?.[0].replace(' ', '');
  const width = share === undefined ? lengthOf('width') : `${Math.min(100, Math.round(share * lowering.share * 100))}%`;
  const size = width ? { width } : { height: lengthOf('height') };
  return lowering.inline(() => [Picture(wordsOf(optionOf('alt') ?? ''), file, attr('', [], size))]);
};

const captioned = (lowering: Lowering, caption: readonly string[] | undefined): string =>
  caption ? lowering.lower(['\\caption', '{', ...caption, '}']) : '';

export const FLOAT_RULES: Rules = {
  commands: [
    [/^(caption|captionof|subcaption|tablecaption|figcaption)$/, captionRule],
    [/^(includegraphics|includesvg|epsfig|plotone)$/, pictureRule],
    [
      /^(subfloat|subfigure|subtable|subcaptionbox|subbottom)$/,
      (stream, lowering, name) => {
        const [first, second] = [name === 'subcaptionbox' ? stream.argument() : stream.optional(), stream.optional()];
        const caption = name === 'subcaptionbox' ? first : (second ?? first);
        return lowering.block(
          (blocks) => floatOf('sub', blocks),
          lowering.lower(stream.argument()) + captioned(lowering, caption),
        );
      },
    ],
  ],
  environments: [
    [
      /^sub(figure|table)$/,
      (body, lowering) =>
        lowering.block((blocks) => floatOf('sub', blocks), lowering.narrowed(lowering.widthIn(body), body)),
    ],
    [
      /^(wrap|sideways|SC|margin|teaser)?(figure|table|algorithm|listing)\*?$/,
      (body, lowering, name) => {
        const width = name.startsWith('wrap') ? lowering.widthIn(body.skip(1)) : 1;
        const kind = /figure|table|algorithm|listing/.exec(name)?.[0] ?? '';
        return lowering.block((blocks) => floatOf(kind, blocks), lowering.narrowed(width, body.skip(0)));
      },
    ],
  ],
};
