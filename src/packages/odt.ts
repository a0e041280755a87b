import { childAt, type Element, elementsIn, findAll, textIn } from '../sources/markup.js';
import type { Heading } from './docx.js';
import { counterOf, type LevelFormat } from './heading-numbers.js';
import type { OpenPart } from './parts.js';
import { append, insertAfter, insertBefore, nodesIn } from './xml-edits.js';

/** The text that an editor takes for a reference or an entry: without notes and frames. */
export function odtTextOf(nodes: readonly Element[]): string {
  const text = (node: Element): string => {
    if (node.name === '') return textIn(node);
    if (/^text:(s|tab|line-break)$/.test(node.name)) return ' ';
    return /^(text:note|draw:|office:)/.test(node.name) ? '' : nodesIn(node).map(text).join('');
  };
  return nodes
    .map(text)
    .join('')
    .replace(/[ \t\r\n]+/g, ' ')
    .trim();
}

const idOf = (styleName: string): string => styleName.replaceAll(' ', '_20_');

export class Odt {
  private bookmarks = 0;

  static async open(open: OpenPart): Promise<Odt> {
    return new Odt(await open('content.xml'), childAt(await open('styles.xml'), 'office:styles') as Element);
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
    append(this.styles, `<style:style ${names} style:family="paragraph">${properties}</style:style>`);
    return idOf(name);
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
