import { chainFrom } from '../../base/collections.js';
import { capitalised } from '../../base/json.js';
import { docxTextOf } from '../../packages/docx.js';
import { settingOf } from '../../packages/docx-styles.js';
import { byAttribute, childAt, closest, type Element, elementsIn, findAll } from '../../sources/markup.js';
import type { Package } from '../read/package.js';
import { inCentimetres, inWords, Looks, marginsInWords, paperInWords, WHOLE_PAGE } from './looks.js';
import { type Values, valuesIn, valuesOfRuns } from './office-properties.js';
import { addProperties, themeFontsOf } from './office-theme.js';

/** Pandoc spreads the running text over these. */
const BODY = /^(normal|body text|first paragraph)$/i;

const textOf = (element: Element): string => docxTextOf([element]);

export function looksOfDocx(docx: Package, stories: readonly Element[]): Looks {
  const looks = new Looks();
  const root = childAt(docx.fixedTree('word/styles.xml'), 'w:styles');
  const styles = byAttribute(elementsIn(root, 'w:style'), 'w:styleId');
  const fonts = themeFontsOf(docx.fixedTree('word/theme/theme1.xml'));
  const usual = [...styles.values()].find(
    ({ attributes }) => attributes['w:default'] === '1' && attributes['w:type'] === 'paragraph',
  );
  const nameOf = (id: string | undefined): string =>
    capitalised(settingOf(styles.get(id) ?? (id ? undefined : usual), 'w:name') ?? id ?? 'Normal');
  const uses = new Map<string | undefined, number>();
  const use = (id: string | undefined, weight: number): void => void uses.set(id, (uses.get(id) ?? 0) + weight + 1);
  const markerOf = markersIn(childAt(docx.trees.get('word/numbering.xml'), 'w:numbering'));

  for (const paragraph of stories.flatMap((story) => findAll(story, 'w:p'))) {
    const id = settingOf(paragraph, 'w:pPr', 'w:pStyle');
    const text = textOf(paragraph);
    use(id, text.length * (/^(heading|title)/i.test(nameOf(id)) ? 4 : 1));
    const runs = findAll(paragraph, 'w:r').map((run) => {
      const style = settingOf(run, 'w:rPr', 'w:rStyle');
      if (style) use(style, textOf(run).length);
      return {
        text: textOf(run),
        values: valuesIn(childAt(run, 'w:rPr'), new Map(style ? [['character style', nameOf(style)]] : [])),
      };
    });
    const list = childAt(paragraph, 'w:pPr', 'w:numPr');

    const bookmarks = findAll(paragraph, 'w:bookmarkStart').map(({ attributes }) => attributes['w:name']);
    looks.addByText(
      '',
      text,
      [
        ['style', nameOf(id)],
        ['bookmarks', bookmarks.filter((name) => !name?.startsWith('_')).join(', ')],
        ...(list ? markerOf(list) : []),
        ...valuesIn(childAt(paragraph, 'w:pPr')),
        ...valuesIn(childAt(closest(paragraph, 'w:tc'), 'w:tcPr'), new Map(), 'cell '),
        ...valuesOfRuns(runs),
      ],
      closest(paragraph, 'w:tc'),
    );
  }
  for (const table of stories.flatMap((story) => findAll(story, 'w:tbl'))) {
    use(settingOf(table, 'w:tblPr', 'w:tblStyle') ?? 'TableNormal', textOf(table).length);
    const columns = elementsIn(childAt(table, 'w:tblGrid')).map(({ attributes }) =>
      inCentimetres(Number(attributes['w:w']) / 20),
    );
    const own = valuesIn(childAt(table, 'w:tr', 'w:trPr'), valuesIn(childAt(table, 'w:tblPr')));
    const start = findAll(table, 'w:p').slice(0, 3).map(textOf).join(' ');
    looks.addByText('Table', start, [['columns', columns.join(', ')], ...own]);
  }
  for (const picture of stories.flatMap((story) => findAll(story, 'w:drawing')))
    looks.addByText('Picture', '', valuesIn(findAll(picture, 'a:xfrm')[0]));

  for (const [id, weight] of [...uses].sort(([, a], [, b]) => a - b)) {
    const chain = chainFrom(id ? styles.get(id) : usual, (style) => styles.get(settingOf(style, 'w:basedOn')));
    const isParagraph = (chain[0]?.attributes['w:type'] ?? 'paragraph') === 'paragraph';
    const defaults = isParagraph ? elementsIn(childAt(root, 'w:docDefaults')) : [];
    const values: Values = new Map();
    for (const holder of [...defaults, ...chain.toReversed()])
      for (const list of ['w:pPr', 'w:rPr', 'w:tblPr']) valuesIn(childAt(holder, list), values);
    for (const region of chain.toReversed().flatMap((style) => elementsIn(style, 'w:tblStylePr')))
      for (const list of elementsIn(region)) valuesIn(list, values, `${inWords(region.attributes['w:type'] ?? '')} `);
    const font = values.get('font');
    if (font) values.set('font', fonts(font));
    looks.add(BODY.test(nameOf(id)) ? 'Body text' : nameOf(id), weight * (BODY.test(nameOf(id)) ? 2 : 1), values);
  }
  for (const [id, style] of styles) {
    const own = ['w:pPr', 'w:rPr'].flatMap((list) => [...valuesIn(childAt(style, list))]);
    if (!uses.has(id) && style !== usual) looks.add(`Unused style ${nameOf(id)}`, 1e-6, own).isUnused = true;
  }
  addPage(looks, findAll(stories[0], 'w:sectPr').at(-1));
  addProperties(looks, docx);

  return looks;
}

function markersIn(numbering: Element | undefined): (list: Element) => Values {
  const lists = byAttribute(elementsIn(numbering, 'w:num'), 'w:numId');
  const designs = byAttribute(elementsIn(numbering, 'w:abstractNum'), 'w:abstractNumId');
  return (list) => {
    const design = designs.get(settingOf(lists.get(settingOf(list, 'w:numId')), 'w:abstractNumId'));
    const level = elementsIn(design, 'w:lvl').find(
      ({ attributes }) => attributes['w:ilvl'] === (settingOf(list, 'w:ilvl') ?? '0'),
    );
    return valuesIn(level, new Map(), 'list ');
  };
}

function addPage(looks: Looks, section: Element | undefined): void {
  const [size, margins] = ['w:pgSz', 'w:pgMar'].map((name) => childAt(section, name)?.attributes);
  const points = (value: string | undefined): number => Number(value) / 20;
  const unset = "the editor's own";
  looks.add('Paper', WHOLE_PAGE, [['', size ? paperInWords(points(size['w:w']), points(size['w:h'])) : unset]]);
  const sides = ['top', 'right', 'bottom', 'left'].map((side) => points(margins?.[`w:${side}`]));
  looks.add('Margins', WHOLE_PAGE, [['', margins ? marginsInWords(sides) : unset]]);
  looks.add('Columns', WHOLE_PAGE, [['', childAt(section, 'w:cols')?.attributes['w:num'] ?? '1']]);
  looks.add('Footnotes', 1, valuesIn(childAt(section, 'w:footnotePr')));
}
