// What HTML says of its elements.
import { words } from '../base/json.js';
import type { Element } from './markup.js';

const setOf = (names: string): ReadonlySet<string> => new Set(words(names));

export const BLOCK_ELEMENTS = setOf(`address article aside blockquote caption center dd details dialog dir div dl dt
  fieldset figcaption figure footer form h1 h2 h3 h4 h5 h6 header hgroup hr legend li main menu nav ol p pre search
  section summary table tbody td tfoot th thead tr ul`);

export const VOID_ELEMENTS = setOf('area base br col embed hr img input link meta param source track wbr');

/** Browsers still show these, and validators refuse them. */
const OBSOLETE_ELEMENTS = setOf('acronym big blink center dir font marquee nobr strike tt');

const OTHER_ELEMENTS = setOf(`a abbr audio b bdi bdo button canvas cite code colgroup data datalist del dfn em i iframe
  ins kbd label map mark math meter noscript object optgroup option output picture progress q rb rp rt ruby s samp script
  select slot small span strong style sub sup svg template textarea time title u var video`);

export function isHtmlElement(name: string): boolean {
  return [BLOCK_ELEMENTS, VOID_ELEMENTS, OBSOLETE_ELEMENTS, OTHER_ELEMENTS].some((names) => names.has(name));
}

/** A property of the element's `style`, in lower case. */
export function styleOf({ attributes }: Element, property: string): string | undefined {
  const declarations = (attributes.style ?? '').toLowerCase().split(';');
  const found = declarations.map((one) => one.split(':')).findLast(([name]) => name?.trim() === property);
  return found?.[1]?.replace('!important', '').trim();
}
