import { entryOf } from '../../base/json.js';
import { childAt, descendants, type Element, elementsIn, findAll, textIn } from '../../sources/markup.js';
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
  const styles = new Map(
    [...findAll(named, 'style:style'), ...automatic].map((style) => [style.attributes['style:name'], style]),
  );
  const chainOf = (name: string | undefined): Element[] => {
    const chain = new Set<Element>();
    for (
      let style = styles.get(name);
      style && !chain.has(style);
      style = styles.get(style.attributes['style:parent-style-name'])
    )
      chain.add(style);
    return [...chain].reverse();
  };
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
    looks.addByText(element.name === 'table:table' ? 'Table' : '', text.slice(0, 300), [
      ['style', style],
      ...valuesOf(chain.filter((one) => automatic.has(one))),
    ]);
  }
  for (const [style, weight] of [...uses].sort(([, a], [, b]) => a - b)) {
    const name = inWords(style.attributes['style:name'] ?? '').replace(
      /^(text body|first paragraph|standard)$/,
      'body text',
    );
    const inherited = style.attributes['style:family'] === 'paragraph' ? defaults : [];
    looks.add(
      name.replace(/^./, (first) => first.toUpperCase()),
      weight * (name === 'body text' ? 2 : 1),
      valuesOf([...inherited, ...chainOf(style.attributes['style:name'])]),
    );
  }
  const layoutName = findAll(named, 'style:master-page')[0]?.attributes['style:page-layout-name'];
  const layout = findAll(named, 'style:page-layout').find(({ attributes }) => attributes['style:name'] === layoutName);
  const page = childAt(layout, 'style:page-layout-properties')?.attributes ?? {};
  looks.add('Paper', WHOLE_PAGE, [
    ['', paperInWords(lengthOf(page['fo:page-width']), lengthOf(page['fo:page-height']))],
  ]);
  // As in Word, a margin reaches to the text, and holds the header or the footer.
  const marginOf = (side: string): number => {
    const band = childAt(
      layout,
      `style:${entryOf({ top: 'header', bottom: 'footer' }, side)}-style`,
      'style:header-footer-properties',
    );
    return (
      lengthOf(page[`fo:margin-${side}`]) +
      (lengthOf(band?.attributes['svg:height'] ?? band?.attributes['fo:min-height']) || 0)
    );
  };
  looks.add('Margins', WHOLE_PAGE, [['', marginsInWords(['top', 'right', 'bottom', 'left'].map(marginOf))]]);
  return looks;
}
