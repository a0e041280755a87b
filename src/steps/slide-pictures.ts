import type { Step } from '../run/step.js';
import { attributeOf, hasClass, urlOf } from '../tree/attributes.js';
import { Div, Para, Span } from '../tree/build.js';
import type { Block, NodeOf } from '../tree/nodes.js';
import { isText, pictureOf, stringify } from '../tree/text.js';
import { walk } from '../tree/walk.js';

/** Pandoc gives these divs a meaning on slides. */
const FOR_SLIDES = ['notes', 'columns', 'column', 'incremental', 'nonincremental'];
/** What a service draws of a project's state. */
const BADGE = /^(https?:)?\/\/([^/]*\bshields\.io\/|.*badge)/i;

/** PowerPoint gets what pandoc leaves out: pictures and tables inside a paragraph, a list or a note, and a third column. */
export const slidePictures: Step = {
  name: 'slide-pictures',
  applies: ({ writer }) => writer === 'pptx',
  format: (document) => ({ ...document, blocks: document.blocks.flatMap(arranged) }),
};

/** A badge or an icon would fill a slide of its own, so its description stands in the text. */
function isSmall(image: NodeOf<'Image'>): boolean {
  const size = /^([\d.]+)(px)?$/.exec(attributeOf(image, 'height') ?? attributeOf(image, 'width') ?? '')?.[1];
  return Number(size) <= 48 || BADGE.test(urlOf(image));
}

/** Pandoc shows a picture or a table on a slide only where it stands alone at the top. */
function arranged(block: Block): Block[] {
  if (block.t === 'Div' && hasClass(block, 'columns')) return inPairs(block);
  if (block.t === 'Div')
    return FOR_SLIDES.some((name) => hasClass(block, name)) ? [block] : block.c[1].flatMap(arranged);
  if (block.t === 'Figure') {
    const [[first, ...others], [, caption]] = [block.c[2], block.c[1]];
    const isSimple = others.length === 0 && isText(first) && first.c.length === 1 && first.c[0]?.t === 'Image';
    return isSimple ? [block] : [...block.c[2], ...caption].flatMap(arranged);
  }
  const alone = isText(block) && block.c.length === 1 && pictureOf(block.c[0]);
  if (alone && !isSmall(alone)) return [Para(block.c)];
  const lifted: Block[] = [];
  const rest = walk<Block>(block, {
    Image(image) {
      if (!isSmall(image)) lifted.push(Para([image]));
      return isSmall(image) || block.t === 'Table' ? Span(image.c[1]) : [];
    },
    Table(table) {
      lifted.push(table);
      return [];
    },
  });
  return isText(rest) && lifted.length > 0 && stringify(rest.c).trim() === '' ? lifted : [rest, ...lifted];
}

/** A slide has two columns at most, and pandoc drops all else that stands among them. The others get the next slide. */
function inPairs(div: NodeOf<'Div'>): Block[] {
  const made: Block[] = [];
  for (let rest = div.c[1]; rest[0]; ) {
    const [first, second] = rest;
    const isPair = [first, second].every((one) => one?.t === 'Div' && hasClass(one, 'column'));
    const isColumn = first.t === 'Div' && hasClass(first, 'column');
    made.push(
      ...(isPair ? [Div(rest.slice(0, 2), div.c[0])] : isColumn ? first.c[1].flatMap(arranged) : arranged(first)),
    );
    rest = rest.slice(isPair ? 2 : 1);
  }
  return made;
}
