// Gives figures, tables and listings their numbers. LaTeX prints its own, and is told ours where it would count otherwise.

import { entryOf } from '../../base/json.js';
import { isAtLeast } from '../../formats/version-order.js';
import { idOf, withAttr } from '../../tree/attributes.js';
import { attr, Div, enclosed, Para, Plain, RawInline, SPACE, underTypstRules } from '../../tree/build.js';
import type { Block, Inline, NodeOf } from '../../tree/nodes.js';
import { inlinesOf, isEmptySpan, isSpace } from '../../tree/text.js';
import { collect, walk } from '../../tree/walk.js';
import { escapedForLatex, latexLabel } from './fields.js';
import type { Numbering } from './numbering.js';
import { type Kind, labelOfId, type Numbered } from './targets.js';

const NAMES: Partial<Record<Kind, string>> = { fig: 'figure', tbl: 'table', lst: 'listing' };
const CAPTION_STYLES: Readonly<Record<string, Partial<Record<Kind, string>>>> = {
  docx: { fig: 'Image Caption', lst: 'Caption' },
  odt: { fig: 'FigureCaption', lst: 'Caption' },
};

const labelAttributeOf = ({ variables }: Numbering, { text }: Numbered): { attributes?: Record<string, string> } =>
  variables.isOn('setLabelAttribute') ? { attributes: { label: text } } : {};

type Captioned = NodeOf<'Figure' | 'Table'>;

const captionOf = (block: Captioned): Inline[] => inlinesOf(block.c[1][1], SPACE);

function withCaption<Own extends Captioned>(block: Own, inlines: Inline[]): Own {
  return { t: block.t, c: (block.c as unknown[]).with(1, [block.c[1][0], [Plain(inlines)]]) } as Own;
}

/** The inlines without the `{#tbl:id}` at their end, and that id. */
function withoutLabel(inlines: Inline[], kind: Kind): [Inline[], string?] {
  const last = inlines.at(-1);
  const written = last?.t === 'Span' && isEmptySpan(last) ? `{#${idOf(last)}}` : last?.t === 'Str' ? last.c : '';
  const id = new RegExp(`^\\{#(${kind}:[^{}]+)\\}$`).exec(written)?.[1];
  return id ? [inlines.slice(0, isSpace(inlines.at(-2)) ? -2 : -1), id] : [inlines];
}

export function titled({ variables, fields }: Numbering, target: Numbered, inlines: Inline[]): Inline[] {
  target.caption = inlines;
  return variables.filled(`${NAMES[target.kind ?? 'fig']}Template`, { i: fields.number(target), t: inlines });
}

export function floating(numbering: Numbering, target: Numbered, blocks: Block[]): Block[] {
  if (numbering.writer === 'typst') return underTypstRules('#set figure(numbering: none)', blocks);
  target.isLatexLabel = numbering.isLatex && target.id !== undefined;
  if (!numbering.isLatex || numbering.isAsLatexCounts(target)) return blocks;
  const opening = `\\begingroup\\def\\the${NAMES[target.kind ?? 'fig']}{${escapedForLatex(target.text)}}`;
  return enclosed('latex', opening, blocks, '\\endgroup');
}

export function captionParagraph(numbering: Numbering, target: Numbered, inlines: Inline[]): Block {
  const style = entryOf(CAPTION_STYLES, numbering.writer)?.[target.kind ?? 'fig'];
  return Div([Para(inlines)], attr('', ['caption'], { 'custom-style': style }));
}

/** `wrapper` is a div that lends the block its id. */
export function numberedFigure(numbering: Numbering, figure: NodeOf<'Figure'>, wrapper?: NodeOf<'Div'>): Block[] {
  const [inlines, id] = [captionOf(figure), idOf(wrapper ?? figure)];
  if (inlines.length === 0 && !labelOfId(id).startsWith('fig:')) return [figure];
  const target = numbering.targets.add('fig', id, wrapper ?? collect(figure.c[2], 'Image')[0] ?? figure);
  const caption = numbering.isLatex ? inlines : titled(numbering, target, inlines);
  const made = withCaption(withAttr(figure, { id, ...labelAttributeOf(numbering, target) }), caption);
  // Markdown and plain text show a figure by its picture's description.
  const isDescribed = /^(plain|gfm)$|mark/.test(numbering.writer);
  const content = walk(made.c[2], { Image: ({ t, c }) => (isDescribed ? { t, c: [c[0], caption, c[2]] } : undefined) });
  return floating(numbering, target, [{ t: 'Figure', c: [made.c[0], made.c[1], content] }]);
}

export function numberedTable(numbering: Numbering, table: NodeOf<'Table'>, wrapper?: NodeOf<'Div'>): Block[] {
  const [inlines, id = idOf(wrapper ?? table)] = withoutLabel(captionOf(table), 'tbl');
  if (inlines.length === 0 && !id.startsWith('tbl:')) return [table];
  const { isLatex, draft } = numbering;
  const target = numbering.targets.add('tbl', id, wrapper ?? table);
  // Older writers make nothing of a table's id.
  const needsAnchor =
    id !== '' && (!isAtLeast(draft.engine.version, '3.2') || (wrapper && numbering.standsIn && !isLatex));
  const label = needsAnchor && isLatex ? [RawInline('latex', `\\label{${latexLabel(id)}}`)] : [];
  const caption = isLatex ? [...label, ...inlines] : titled(numbering, target, inlines);
  const made = withCaption(
    withAttr(table, { id: needsAnchor ? idOf(table).replace(id, '') : id, ...labelAttributeOf(numbering, target) }),
    caption,
  );
  return [...(needsAnchor && !isLatex ? [Div([], attr(id))] : []), ...floating(numbering, target, [made])];
}

export function numberedListing(
  numbering: Numbering,
  code: NodeOf<'CodeBlock'>,
  written: Inline[],
  wrapper?: NodeOf<'Div'>,
): Block[] {
  const [inlines, id = idOf(wrapper ?? code)] = withoutLabel(written, 'lst');
  const target = numbering.targets.add('lst', id, wrapper ?? code);
  const bare = withAttr(code, { id: '', attributes: { caption: undefined } });
  return [Div([captionParagraph(numbering, target, titled(numbering, target, inlines)), bare], attr(id, ['listing']))];
}
