import { chainFrom } from '../../base/collections.js';
import { capitalised, entryOf } from '../../base/json.js';
import {
  byAttribute,
  childAt,
  closest,
  descendants,
  type Element,
  elementsIn,
  findAll,
  textIn,
} from '../../sources/markup.js';
import { inCentimetres, inWords, Looks, marginsInWords, paperInWords, WHOLE_PAGE } from './looks.js';

const NAMES = {
  'font name': 'font',
  'font family': 'font',
  'font size': 'size',
  color: 'colour',
  'background color': 'shading',
  'text align': 'alignment',
  'margin top': 'space above',
  'margin bottom': 'space below',
  'margin left': 'left indent',
  'margin right': 'right indent',
};
const UNSEEN = /(asian|complex|generic|pitch|style-name)$/;
const POINTS = { pt: 1, in: 72, cm: 72 / 2.54, mm: 7.2 / 2.54 };

function lengthOf(value = ''): number {
  const [, number, unit = ''] = /^(-?[\d.]+)([a-z]+)$/.exec(value) ?? [];
  return Number(number) * (entryOf(POINTS, unit) ?? Number.NaN);
}

function spelled(property: string, value: string): string {
  const points = lengthOf(value);
  if (Number.isNaN(points)) return value.replace(/^'(.*)'$/, '$1');
  return /indent|width/.test(property) ? inCentimetres(points) : `${Number(points.toFixed(1))} pt`;
}

/** `content` and `named` are the trees of content.xml and styles.xml. */
export function looksOfOdt(content: Element | undefined, named: Element | undefined): Looks {
  const looks = new Looks();
  const automatic = new Set(findAll(content, 'style:style'));
  const styles = byAttribute([...findAll(named, 'style:style'), ...automatic], 'style:name');
  const chainOf = (name: string | undefined): Element[] =>
    chainFrom(styles.get(name), ({ attributes }) => styles.get(attributes['style:parent-style-name'])).reverse();
  const valuesOf = (chain: readonly Element[]): [string, string][] =>
    chain
      .flatMap((style) => elementsIn(style).flatMap(({ attributes }) => Object.entries(attributes)))
      .filter(([key]) => !UNSEEN.test(key) && !key.startsWith('xmlns'))
      .map(([key, value]) => {
        const property = entryOf(NAMES, inWords(key)) ?? inWords(key);
        return [property, spelled(property, value)];
      });
  const defaults = findAll(named, 'style:default-style').filter(
    ({ attributes }) => attributes['style:family'] === 'paragraph',
  );
  const uses = new Map<Element, number>();
  for (const element of findAll(content, 'office:body').flatMap((body) => descendants(body))) {
    const chain = chainOf(element.attributes['text:style-name'] ?? element.attributes['table:style-name']);
    const text = chain.length > 0 ? textIn(element) : '';
    const own = chain.findLast((style) => !automatic.has(style));
    if (own) uses.set(own, (uses.get(own) ?? 0) + text.length * (element.name === 'text:h' ? 4 : 1));
    if (!/^(text:[ph]|table:table)$/.test(element.name)) continue;
    const style = own && inWords(own.attributes['style:name'] ?? '');
    looks.addByText(
      element.name === 'table:table' ? 'Table' : '',
      text.slice(0, 300),
      [['style', style], ...valuesOf(chain.filter((one) => automatic.has(one)))],
      closest(element, 'table:table-cell'),
    );
  }
  for (const [style, weight] of [...uses].sort(([, a], [, b]) => a - b)) {
    const id = style.attributes['style:name'];
    const name = inWords(id ?? '').replace(/^(text body|first paragraph|standard)$/, 'body text');
    const inherited = style.attributes['style:family'] === 'paragraph' ? defaults : [];
    looks.add(capitalised(name), weight * (name === 'body text' ? 2 : 1), valuesOf([...inherited, ...chainOf(id)]));
  }
  const layoutName = findAll(named, 'style:master-page')[0]?.attributes['style:page-layout-name'];
  const layout = findAll(named, 'style:page-layout').find(({ attributes }) => attributes['style:name'] === layoutName);
  const page = childAt(layout, 'style:page-layout-properties')?.attributes ?? {};
  const paper = paperInWords(lengthOf(page['fo:page-width']), lengthOf(page['fo:page-height']));
  looks.add('Paper', WHOLE_PAGE, [['', paper]]);
  // As in Word, a margin reaches to the text, and holds the header or the footer.
  const marginOf = (side: string): number => {
    const edge = entryOf({ top: 'header', bottom: 'footer' }, side);
    const band = childAt(layout, `style:${edge}-style`, 'style:header-footer-properties')?.attributes;
    return lengthOf(page[`fo:margin-${side}`]) + (lengthOf(band?.['svg:height'] ?? band?.['fo:min-height']) || 0);
  };
  looks.add('Margins', WHOLE_PAGE, [['', marginsInWords(['top', 'right', 'bottom', 'left'].map(marginOf))]]);
  return looks;
}
