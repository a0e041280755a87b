// A div of pictures, whose last paragraph is the caption. Each paragraph before it is a row.

import { isAtLeast } from '../../formats/version-order.js';
import { isOffice } from '../../run/outputs/office-marks.js';
import { attributeOf, attrOf, hasClass, idOf, urlOf, withAttr } from '../../tree/attributes.js';
import {
  attr,
  Div,
  enclosed,
  Figure,
  joinedBy,
  MetaString,
  Para,
  Picture,
  Plain,
  RawInline,
  SPACE,
  Span,
  Str,
} from '../../tree/build.js';
import type { Block, Inline, NodeOf } from '../../tree/nodes.js';
import { stringify } from '../../tree/text.js';
import { collect } from '../../tree/walk.js';
import { captionParagraph, floating, titled } from './captions.js';
import { latexLabel } from './fields.js';
import type { Numbering } from './numbering.js';
import { labelOfId, spelled } from './targets.js';

interface Part {
  image: NodeOf<'Image'>;
  id: string;
  letter: string;
  /** Whether it was a figure by itself. */
  isFigure: boolean;
}

export function numberedSubfigures(numbering: Numbering, div: NodeOf<'Div'>, written: Inline[]): Block[] {
  const { variables, targets, draft } = numbering;
  const whole = targets.add('fig', idOf(div), div);
  const legends: Inline[][] = [];
  let count = 0;
  const partOf = (image: NodeOf<'Image'>, block: Block): Part => {
    const id = (block.t === 'Figure' && idOf(block)) || idOf(image);
    const letter = spelled(++count, variables.given('subfigLabels') ?? MetaString('alpha a'));
    if (id) targets.byLabel.set(labelOfId(id), { kind: 'fig', text: '', whole, letter });
    if (image.c[1].length > 0 && !hasClass(image, 'nocaption'))
      legends.push(variables.filled('ccsTemplate', { i: [Str(letter)], t: image.c[1] }));
    if (numbering.standsIn) whole.parts = [...(whole.parts ?? []), { letter, caption: image.c[1] }];
    return { image, id, letter, isFigure: block.t === 'Figure' };
  };
  const hasFigures = isAtLeast(draft.engine.version, '3.0') && !isOffice(draft.job) && !numbering.isLatex;
  const rows = div.c[1].slice(0, -1).flatMap((block) => {
    const parts = collect(block.t === 'Figure' ? block.c[2] : [block], 'Image').map((image) => partOf(image, block));
    if (parts.length === 0) return block;
    return numbering.standsIn && hasFigures && numbering.writer !== 'typst'
      ? rowOfCrossref(numbering, parts)
      : rowOf(parts);
  });
  const stop = legends.length === 0 ? [] : /[.!?]$/.test(stringify(written)) ? [SPACE] : [Str('.'), SPACE];
  const ccs = joinedBy(variables.inlines('ccsDelim'), legends);
  const inlines = [...written, ...stop, ...ccs];
  const own = attr(idOf(div), ['subfigures']);
  if (numbering.isLatex) {
    const closing = RawInline('latex', `}\\label{${latexLabel(idOf(div))}}`);
    const caption = Plain([RawInline('latex', '\\caption{'), ...inlines, closing]);
    return floating(
      numbering,
      whole,
      enclosed('latex', '\\begin{figure}\\centering', [...rows, caption], '\\end{figure}'),
    );
  }
  const caption = variables.given('subfigureTemplate')
    ? variables.filled('subfigureTemplate', { i: numbering.fields.number(whole), t: written, ccs })
    : titled(numbering, whole, inlines);
  whole.caption = numbering.standsIn ? written : inlines;
  return hasFigures
    ? floating(numbering, whole, [Figure(rows, caption, own)])
    : [Div([...rows, captionParagraph(numbering, whole, caption)], own)];
}

/** Each picture behind its letter. */
function rowOf(parts: readonly Part[]): Block {
  const shown = parts.map(({ image, id, letter }) => {
    const given = attributeOf(image, 'width');
    const share = Number(/^([\d.]+)%$/.exec(given ?? '')?.[1] ?? (parts.length > 1 && 100 / parts.length));
    // The letter needs room too.
    const width = share ? `${Math.floor(Math.min(share, share * 0.99 - 6))}%` : given;
    const own = attrOf(withAttr(image, { id: '', attributes: { width } }));
    const picture = Picture(image.c[1], urlOf(image), own, image.c[2][1].replace(/^fig:/, ''));
    return [Span([Str(`(${letter})\u00a0`), picture], attr(id))];
  });
  return Para(joinedBy([SPACE], shown));
}

/** Each picture above its letter, as the filter sets them. */
function rowOfCrossref({ variables }: Numbering, parts: readonly Part[]): Block {
  const isBeside = variables.isOn('subfigGrid') || variables.isOn('subfigColumns');
  const shown = parts.map(({ image, id, letter, isFigure }) => {
    const caption = variables.filled('subfigureChildTemplate', { i: [Str(letter)], t: image.c[1] });
    const own = attrOf(
      withAttr(image, { id: isFigure || isBeside ? '' : id, attributes: isBeside ? { width: undefined } : {} }),
    );
    const picture = Picture(caption, urlOf(image), own);
    return { picture, figure: Figure([Plain([picture])], caption, attr(id)), width: attributeOf(image, 'width') };
  });
  if (isBeside) {
    const style = (width = `${Math.floor(100 / parts.length)}%`): string => `flex: 0 1 ${width}`;
    const columns = shown.map(({ figure, width }) => Div([figure], attr('', ['column'], { style: style(width) })));
    return Div(columns, attr('', ['columns'], { style: 'display: flex; justify-content: center' }));
  }
  const pictures = shown.map(({ picture }) => [picture]);
  return parts[0]?.isFigure && shown[0] ? shown[0].figure : Para(joinedBy([SPACE], pictures));
}
