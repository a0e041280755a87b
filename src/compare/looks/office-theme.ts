import { childAt, type Element, elementsIn, findAll, textIn } from '../../sources/markup.js';
import type { Package } from '../read/package.js';
import { inWords, type Looks } from './looks.js';

/** Gives the font that a name such as `minorHAnsi` or `+mj-lt` stands for. Any other name stays. */
export function themeFontsOf(theme: Element | undefined): (font: string) => string {
  const typeface = (kind: string): string | undefined =>
    childAt(findAll(theme, kind)[0], 'a:latin')?.attributes.typeface;
  return (font) =>
    (/^(major|\+mj)/.test(font)
      ? typeface('a:majorFont')
      : /^(minor|\+mn)/.test(font)
        ? typeface('a:minorFont')
        : font) ?? font;
}

/** The title, the author and the like, which an editor shows apart from the text. */
export function addProperties(looks: Looks, office: Package): void {
  const own = ['docProps/core.xml', 'docProps/custom.xml'].flatMap((name) =>
    elementsIn(elementsIn(office.trees.get(name))[0]),
  );
  looks.add(
    'File properties',
    0.5,
    own.map((one) => [one.attributes.name ?? inWords(one.name), textIn(one).trim().slice(0, 60)]),
  );
}
