import { termOf } from '../resources/terms.js';
import type { Draft } from '../run/draft.js';
import { settingOrField } from '../run/inputs/template-variables.js';
import type { Step } from '../run/step.js';
import { attributeOf, hasClass, urlOf } from '../tree/attributes.js';
import { attr, Div, Header, Para, Span, wordsOf } from '../tree/build.js';
import { fieldText, inlinesOfField } from '../tree/meta.js';
import type { Block, NodeOf } from '../tree/nodes.js';
import { isText, pictureOf, stringify } from '../tree/text.js';
import { walk } from '../tree/walk.js';

/** Pandoc gives these divs a meaning on slides. */
const FOR_SLIDES = ['notes', 'columns', 'column', 'incremental', 'nonincremental'];
/** What a service draws of a project's state. */
const BADGE = /^(https?:)?\/\/([^/]*\bshields\.io\/|.*badge)/i;

/** PowerPoint gets what pandoc leaves out: pictures and tables inside other blocks, a third column, and the abstract. */
export const slidePictures: Step = {
  name: 'slide-pictures',
  applies: ({ writer }) => writer === 'pptx',
  async format(document, draft) {
    const { abstract, 'abstract-title': named } = document.meta;
    const blocks = document.blocks.flatMap(arranged);
    if (!fieldText(abstract)) return { ...document, blocks };
    const title = fieldText(named) ?? (await termOf(draft, settingOrField(draft, 'lang'), 'Abstract'));
    const text = abstract?.t === 'MetaBlocks' ? abstract.c.flatMap(arranged) : [Para(inlinesOfField(abstract))];
    return { ...document, blocks: [...slideOf(title, text, blocks, draft), ...blocks] };
  },
};

/** Pandoc takes the highest heading that has text below it for the level of the slides, and this must not change that. */
function slideOf(title: string, text: Block[], blocks: readonly Block[], { options }: Draft): Block[] {
  const levels = blocks.flatMap((block, index) =>
    block.t === 'Header' && !/^(Header|HorizontalRule)$/.test(blocks[index + 1]?.t ?? 'Header') ? block.c[0] : [],
  );
  const level = Number(options['slide-level']) || Math.min(6, ...levels);
  return [Header(level, wordsOf(title), attr('', ['unnumbered', 'unlisted'])), ...text, { t: 'HorizontalRule' }];
}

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
    const [image, ...beside] = others.length === 0 && isText(first) ? first.c : [];
    // Pandoc prints a picture's description as its caption, and would lay the next text over a figure.
    const words = caption.flatMap((one) => (isText(one) ? one.c : []));
    if (image?.t !== 'Image' || beside.length > 0) return [...block.c[2], ...caption].flatMap(arranged);
    return [Para([{ t: 'Image', c: [image.c[0], words.length > 0 ? words : image.c[1], image.c[2]] }])];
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
