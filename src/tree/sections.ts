import { idOf, withAttr } from './attributes.js';
import { anchor, attr, Div, Header, Para, Plain, Strong } from './build.js';
import type { Block, Inline } from './nodes.js';
import { isText, pictureOf } from './text.js';

// The divs that stand for a note, a tab and the title of a group, whatever syntax they were written in.

export const titleAbove = (name: 'code-title' | 'group-title' | 'tab-title', title: Inline[]): Block[] =>
  title.length > 0 ? [Div([Para([Strong(title)])], attr('', [name]))] : [];

/** The first class is `group`, `tab`, or a kind of note. */
export function sectionOf(classes: string[], title: Inline[], blocks: Block[]): Block[] {
  if (classes[0] === 'group') return [...titleAbove('group-title', title), ...blocks];
  const head =
    classes[0] !== 'tab' && title.length > 0
      ? [Div([Para(title)], attr('', ['title']))]
      : titleAbove('tab-title', title);
  return [Div([...head, ...blocks], attr('', classes))];
}

/** A figure or a table takes the id, so that it can be numbered. Any other block gets an anchor. */
export function withIdAtStart(id: string, blocks: Block[]): Block[] {
  const [first, ...rest] = blocks;
  if (!id || (first?.t === 'Header' && idOf(first) === id)) return blocks;
  if (first?.t === 'Header') return [Header(first.c[0], [anchor(id), ...first.c[2]], first.c[1]), ...rest];
  if (isText(first) && !pictureOf(first.c[0])) return [{ t: first.t, c: [anchor(id), ...first.c] }, ...rest];
  if ((first?.t === 'Figure' || first?.t === 'Table' || first?.t === 'Div') && !idOf(first))
    return [withAttr(first, { id }), ...rest];
  return [Plain([anchor(id)]), ...blocks];
}
