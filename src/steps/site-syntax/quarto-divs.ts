// Quarto's callouts and tabsets are divs whose headings are their titles.

import { attributeOf, classesOf, hasClass, idOf } from '../../tree/attributes.js';
import { attr, Div, Para, Strong, wordsOf } from '../../tree/build.js';
import type { Block, Document, Inline, NodeOf } from '../../tree/nodes.js';
import { walkBody } from '../../tree/walk.js';

export const withQuartoDivs = (document: Document): Document =>
  walkBody(document, { Div: (div) => (hasClass(div, 'panel-tabset') ? tabsOf(div) : calloutOf(div)) });

function calloutOf(div: NodeOf<'Div'>): Block | undefined {
  const kind = classesOf(div)
    .join(' ')
    .match(/(?<=\bcallout-)(note|tip|important|warning|caution)\b/)?.[0];
  if (!kind) return undefined;
  const [first, ...rest] = div.c[1];
  const given = attributeOf(div, 'title');
  const [title, blocks]: [Inline[], Block[]] =
    !given && first?.t === 'Header' ? [first.c[2], rest] : [wordsOf(given ?? ''), div.c[1]];
  const head = title.length > 0 ? [Div([Para(title)], attr('', ['title']))] : [];
  return Div([...head, ...blocks], attr(idOf(div), [kind, ...classesOf(div)]));
}

function tabsOf({ c: [, blocks] }: NodeOf<'Div'>): Block[] | undefined {
  const [first] = blocks;
  if (first?.t !== 'Header') return undefined;
  const tabs: Block[][] = [];
  for (const block of blocks) {
    const isTitle = block.t === 'Header' && block.c[0] === first.c[0];
    if (isTitle) tabs.push([Div([Para([Strong(block.c[2])])], attr(idOf(block), ['tab-title']))]);
    else tabs.at(-1)?.push(block);
  }
  return tabs.map((tab) => Div(tab, attr('', ['tab'])));
}
