// What takes the place of a diagram's block.

import { countOneMore } from '../../base/collections.js';
import type { Job } from '../../plan/job.js';
import { attributeOf, idOf } from '../../tree/attributes.js';
import { attr, Div, Figure, Para, Picture, Plain, RawInline, wordsOf } from '../../tree/build.js';
import type { Attr, Block, Document, Inline, NodeOf } from '../../tree/nodes.js';
import { inlinesOf } from '../../tree/text.js';
import { walkBody } from '../../tree/walk.js';
import type { isMermaid } from './kinds.js';

export interface Shown {
  name: string;
  /** In the media bag, unless the SVG stands in the page. */
  file: string;
  svg?: string;
  title?: string;
  description: string;
  width?: string;
}

const givenCaptionOf = (code: NodeOf<'CodeBlock'>): string | undefined =>
  attributeOf(code, 'caption') ?? attributeOf(code, 'fig-cap');

/** `pictures` has the diagrams that were drawn, by their source. */
export function withDiagrams(
  document: Document,
  pictures: ReadonlyMap<string, Shown>,
  { format }: Job,
  isDiagram: typeof isMermaid,
): Document {
  const uses = new Map<string, number>();
  const altOf = (code: NodeOf<'CodeBlock'>, picture: Shown): string =>
    attributeOf(code, 'alt') ?? attributeOf(code, 'fig-alt') ?? picture.description;
  const inlineOf = (code: NodeOf<'CodeBlock'>, picture: Shown, caption: Inline[]): Inline => {
    const [alt, width, height] = [altOf(code, picture), attributeOf(code, 'width'), attributeOf(code, 'height')];
    const size = attr('', [], width || height ? { width, height } : { width: picture.width });
    // The pptx writer prints a picture's description as its caption.
    if (format === 'pptx') return Picture(caption, picture.file, size, alt);
    if (picture.svg === undefined) return Picture(wordsOf(alt), picture.file, size);
    // In a page the SVG stands inline, so that its text can be searched and selected. Each copy gets ids of its own.
    const svg = picture.svg.replaceAll(`${picture.name}-`, `$&${countOneMore(uses, picture.name)}-`);
    const length = /^[\d.]+[a-z%]+$/i.exec(width?.replace(/^[\d.]+$/, '$&px') ?? '')?.[0];
    const style = `max-width: 100%; height: auto${length ? `; width: ${length}` : ''}`;
    const label = alt.replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);
    return RawInline('html', `<svg role="img" aria-label="${label}" style="${style}"${svg.slice('<svg'.length)}`);
  };
  const drawn = (code: NodeOf<'CodeBlock'>, caption: Inline[] | undefined, own: Attr): Block | undefined => {
    const picture = isDiagram(code) ? pictures.get(code.c[1]) : undefined;
    if (!picture) return undefined;
    const words = caption ?? wordsOf(givenCaptionOf(code) ?? picture.title ?? '');
    const shown = inlineOf(code, picture, words);
    if (format === 'pptx') return Para([shown]);
    if (words.length > 0) return Figure([Plain([shown])], words, own);
    return Div([Para([shown])], attr(own[0], own[1], picture.svg === undefined ? { align: 'center' } : {}));
  };
  // A diagram that has a number stands in a figure already.
  const numbered = walkBody(document, {
    Figure: ({ c: [own, [, caption], [only, ...others]] }) =>
      isDiagram(only) && others.length === 0 ? drawn(only, inlinesOf(caption), own) : undefined,
  });
  return walkBody(numbered, { CodeBlock: (code) => drawn(code, undefined, attr(idOf(code), ['diagram'])) });
}
