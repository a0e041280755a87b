import { entryOf } from '../../base/json.js';
import { childAt, closest, type Element, elementsIn, findAll, textIn } from '../../sources/markup.js';
import type { Package } from '../read/package.js';
import { inCentimetres, Looks, paperInWords, WHOLE_PAGE } from './looks.js';
import { valuesIn, valuesOfRuns } from './office-properties.js';
import { addProperties, themeFontsOf } from './office-theme.js';

const textOf = (element: Element): string => findAll(element, 'a:t').map(textIn).join('');

export function looksOfPptx(pptx: Package, slides: readonly string[]): Looks {
  const looks = new Looks();
  const related = (part: string, type: string): string => pptx.related(part, type)[0] ?? '';
  const nameOf = (shape: Element): string | undefined => findAll(shape, 'p:cNvPr')[0]?.attributes.name;
  const { cx, cy } = findAll(pptx.trees.get('ppt/presentation.xml'), 'p:sldSz')[0]?.attributes ?? {};
  looks.add('Slide size', WHOLE_PAGE, [['', cx && paperInWords(Number(cx) / 12_700, Number(cy) / 12_700)]]);
  const fonts = themeFontsOf(pptx.fixedTree('ppt/theme/theme1.xml'));
  const master = pptx.trees.get(related(related(slides[0] ?? '', '/slideLayout'), '/slideMaster'));
  for (const [name, style, font] of [
    ['Titles', 'p:titleStyle', 'major'],
    ['Body text', 'p:bodyStyle', 'minor'],
  ] as const) {
    const level = childAt(findAll(master, style)[0], 'a:lvl1pPr');
    looks.add(name, WHOLE_PAGE / 2, [...valuesIn(childAt(level, 'a:defRPr')), ['font', fonts(font)]]);
  }
  for (const name of slides) {
    const [slide, layout] = [name, related(name, '/slideLayout')].map((part) => pptx.trees.get(part));
    const layoutName = findAll(layout, 'p:cSld')[0]?.attributes.name;
    looks.addByText('Slide', slide ? textOf(slide) : '', [
      ['layout', layoutName],
      ['animated steps', String(findAll(slide, 'p:set').length)],
    ]);
    for (const shape of findAll(layout, 'p:sp'))
      looks.add(`Layout “${layoutName}”, ${nameOf(shape)}`, 20, valuesIn(childAt(shape, 'p:spPr')));
    for (const shape of elementsIn(findAll(slide, 'p:spTree')[0])) {
      const kind = entryOf({ 'p:sp': 'Text box', 'p:pic': 'Picture', 'p:graphicFrame': 'Table' }, shape.name);
      if (!kind) continue;
      const lists = ['p:ph', 'p:spPr', 'p:xfrm', 'a:tblPr'].map((list) => findAll(shape, list)[0]);
      const own = lists.flatMap((list) => [...valuesIn(list)]);
      const columns = findAll(shape, 'a:gridCol').map(({ attributes }) => inCentimetres(Number(attributes.w) / 12_700));
      looks.addByText(kind, textOf(shape), [['name', nameOf(shape)], ['columns', columns.join(', ')], ...own]);
    }
    for (const paragraph of findAll(slide, 'a:p')) {
      const runs = elementsIn(paragraph, 'a:r').map((run) => ({
        text: textOf(run),
        values: valuesIn(childAt(run, 'a:rPr')),
      }));
      looks.addByText(
        '',
        textOf(paragraph),
        [...valuesIn(childAt(paragraph, 'a:pPr')), ...valuesOfRuns(runs)],
        closest(paragraph, 'a:tc'),
      );
    }
  }
  addProperties(looks, pptx);
  return looks;
}
