import { chainFrom, remembered } from '../base/collections.js';
import { childAt, type Element, elementsIn, findAll, textIn } from '../sources/markup.js';
import type { Archive } from './archive.js';
import type { Heading } from './docx.js';
import { counterOf, type LevelFormat } from './heading-numbers.js';
import { append, insertAfter, insertAt, insertBefore, nodesIn, xmlOf } from './xml-edits.js';

/** The text that an editor takes for a reference or an entry: without notes and frames. */
export function odtTextOf(nodes: readonly Element[]): string {
  const text = (node: Element): string => {
    if (node.name === '') return textIn(node);
    if (/^text:(s|tab|line-break)$/.test(node.name)) return ' ';
    return /^(text:note|draw:|office:)/.test(node.name) ? '' : nodesIn(node).map(text).join('');
  };
  const joined = nodes.map(text).join('');
  return joined.replace(/[ \t\r\n]+/g, ' ').trim();
}

const idOf = (styleName: string): string => styleName.replaceAll(' ', '_20_');

const styleAttributeOf = ({ name }: Element): string => `${name.replace(/:.*/, '')}:style-name`;

/** A property of text, for Latin, Asian and complex scripts alike. */
export const inAllScripts = (name: string, value: string): Record<string, string> => ({
  [`fo:${name}`]: value,
  [`style:${name}-asian`]: value,
  [`style:${name}-complex`]: value,
});

/** Sets a style's properties of one kind. Those of text come last in it. */
export function setOdtProperties(style: Element, kind: string, properties: Readonly<Record<string, string>>): void {
  const name = `style:${kind}-properties`;
  const list = childAt(style, name) ?? insertAt(style, kind === 'text' ? style.children.length : 0, `<${name}/>`)[0];
  // A border on all sides would overrule one on a single side.
  if ('fo:border-bottom' in properties) delete list?.attributes['fo:border'];
  Object.assign(list?.attributes ?? {}, properties);
}

export class Odt {
  private bookmarks = 0;
  private readonly variations = new Map<string, string>();
  private byName: Map<string, Element> | undefined;

  static async open(archive: Archive): Promise<Odt> {
    return new Odt(
      await archive.tree('content.xml'),
      childAt(await archive.tree('styles.xml'), 'office:styles') as Element,
    );
  }

  private constructor(
    readonly body: Element,
    readonly styles: Element,
  ) {}

  styleId(name: string): string | undefined {
    const fits = (style: Element): boolean =>
      style.attributes['style:family'] === 'paragraph' &&
      style.attributes['style:name']?.toLowerCase() === idOf(name).toLowerCase();
    return elementsIn(this.styles, 'style:style').find(fits)?.attributes['style:name'];
  }

  /** The id of a paragraph style, which is added with these properties only where the reference document lacks it. */
  ensureStyle(name: string, parent: string, properties = ''): string {
    const known = this.styleId(name);
    if (known) return known;
    const names = `style:name="${idOf(name)}" style:display-name="${name}" style:parent-style-name="${idOf(parent)}"`;
    this.byName = undefined;
    append(this.styles, `<style:style ${names} style:family="paragraph">${properties}</style:style>`);
    return idOf(name);
  }

  /** A property of a paragraph or a table, from the nearest of its styles that has it. */
  property(element: Element, name: string): string | undefined {
    const lists = this.stylesOf(element).flatMap((style) => elementsIn(style));
    return lists.find(({ attributes }) => name in attributes)?.attributes[name];
  }

  isCode(paragraph: Element): boolean {
    return this.stylesOf(paragraph).some(({ attributes }) => attributes['style:name'] === 'Preformatted_20_Text');
  }

  /** Formats one paragraph, table, column or cell directly. `kind` is that of the properties, such as `text`. */
  vary(element: Element, kind: string, properties: Readonly<Record<string, string>>): void {
    const attribute = styleAttributeOf(element);
    const key = JSON.stringify([element.name, element.attributes[attribute], kind, properties]);
    element.attributes[attribute] = remembered(this.variations, key, () =>
      this.addVariation(element, kind, properties),
    );
  }

  /** The name of the style that an editor shows. */
  styleNameOf(element: Element): string | undefined {
    return this.stylesOf(element).find(({ parent }) => parent === this.styles)?.attributes['style:name'];
  }

  /** Makes a paragraph the start of a page of this style. An empty one takes no room. */
  startPageAt(paragraph: Element, page: string): void {
    const unseen = paragraph.children.length === 0 && { 'fo:margin': '0pt', 'fo:line-height': '1pt' };
    paragraph.attributes['text:style-name'] = this.addVariation(paragraph, 'paragraph', { ...unseen });
    Object.assign(this.stylesOf(paragraph)[0]?.attributes ?? {}, { 'style:master-page-name': page });
  }

  /** An automatic style can be no parent, so it is copied. */
  private addVariation(element: Element, kind: string, properties: Readonly<Record<string, string>>): string {
    const automatic = childAt(this.body, 'office:automatic-styles') as Element;
    const [own] = this.stylesOf(element);
    const family = /^text:[ph]$/.test(element.name) ? 'paragraph' : element.name.replace(/^.*:/, '');
    const isCopy = own?.parent === automatic;
    const [style] = append(automatic, isCopy ? xmlOf(own) : `<style:style style:family="${family}"/>`) as [Element];
    const parent = element.attributes[styleAttributeOf(element)];
    if (!isCopy && parent) style.attributes['style:parent-style-name'] = parent;
    const name = `Varied${automatic.children.length}`;
    style.attributes['style:name'] = name;
    setOdtProperties(style, kind, properties);
    this.byName?.set(name, style);
    return name;
  }

  /** The element's style, then that one's parents. */
  private stylesOf(element: Element): Element[] {
    const all = (): Element[] =>
      [this.styles, childAt(this.body, 'office:automatic-styles')].flatMap((list) => elementsIn(list, 'style:style'));
    this.byName ??= new Map(all().map((style) => [style.attributes['style:name'] ?? '', style]));
    const named = (name = ''): Element | undefined => this.byName?.get(name);
    const own = named(element.attributes[styleAttributeOf(element)]);
    return chainFrom(own, ({ attributes }) => named(attributes['style:parent-style-name']));
  }

  /** Puts a bookmark around a stretch of one paragraph, and gives its name. */
  bookmark(prefix: '_Toc' | '_Ref', first: Element, last: Element): string {
    const name = prefix + String(++this.bookmarks).padStart(9, '0');
    insertBefore(first, `<text:bookmark-start text:name="${name}"/>`);
    insertAfter(last, `<text:bookmark-end text:name="${name}"/>`);
    return name;
  }

  headings(): Heading[] {
    const count = counterOf(this.outlineFormats());
    return findAll(this.body, 'text:h').map((paragraph) => {
      const level = Number(paragraph.attributes['text:outline-level'] ?? 1);
      const isCounted = paragraph.attributes['text:is-list-header'] !== 'true';
      return { paragraph, level, number: (isCounted && count(level)) || undefined };
    });
  }

  private outlineFormats(): LevelFormat[] {
    const levels = elementsIn(childAt(this.styles, 'text:outline-style'));
    const digitsOf = (level: number): string => levels[level - 1]?.attributes['style:num-format'] ?? '';
    return levels.map((style, index) => {
      const shown = Number(style.attributes['text:display-levels'] ?? 1);
      const places = Array.from({ length: shown }, (_, step) => index + 2 - shown + step).filter(digitsOf);
      const [prefix, suffix] = ['style:num-prefix', 'style:num-suffix'].map((name) => style.attributes[name] ?? '');
      return {
        pattern: digitsOf(index + 1) && prefix + places.map((place) => `%${place}`).join('.') + suffix,
        digits: digitsOf(index + 1),
        start: Number(style.attributes['text:start-value'] ?? 1),
      };
    });
  }
}
