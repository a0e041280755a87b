import { remembered } from '../base/collections.js';
import { childAt, type Element, elementsIn, findAll, textIn } from '../sources/markup.js';
import type { Archive } from './archive.js';
import { DocxStyles, settingOf } from './docx-styles.js';
import { counterOf, type LevelFormat } from './heading-numbers.js';
import { escapeXml, insertAfter, insertBefore, xmlOf } from './xml-edits.js';

const DIGITS: Readonly<Record<string, string>> = {
  lowerLetter: 'a',
  upperLetter: 'A',
  lowerRoman: 'i',
  upperRoman: 'I',
  none: '',
};

export interface Heading {
  paragraph: Element;
  level: number;
  /** What the editor puts before it, where the reference document numbers its headings. */
  number?: string;
}

export const textRun = (text: string, properties = ''): string =>
  `<w:r>${properties}<w:t xml:space="preserve">${escapeXml(text)}</w:t></w:r>`;

/** A paragraph that takes no room. */
export const unseenParagraph = (properties = ''): string =>
  `<w:p><w:pPr><w:spacing w:before="0" w:after="0" w:line="20" w:lineRule="exact"/>${properties}</w:pPr></w:p>`;

export const fieldCharacter = (type: string): string => `<w:r><w:fldChar w:fldCharType="${type}"/></w:r>`;

export const fieldInstruction = (code: string): string =>
  `<w:r><w:instrText xml:space="preserve">${escapeXml(code)}</w:instrText></w:r>`;

/** A field, with the runs that it shows until it is updated. */
export const wholeField = (code: string, result: string): string =>
  fieldCharacter('begin') + fieldInstruction(code) + fieldCharacter('separate') + result + fieldCharacter('end');

export const docxTextOf = (nodes: readonly Element[]): string =>
  nodes.flatMap((node) => findAll(node, 'w:t').map(textIn)).join('');

/** Text with its formatting, to stand elsewhere: without notes, pictures, links, fields and bookmarks. */
export function copyOf(nodes: readonly Element[]): string {
  const copy = (element: Element): string => {
    if (element.name === 'm:oMath') return xmlOf(element);
    if (/^w:(hyperlink|fldSimple|ins)$/.test(element.name)) return copyOf(elementsIn(element));
    const text = elementsIn(element).map((each) =>
      each.name === 'w:t' ? textIn(each) : /^w:(tab|br)$/.test(each.name) ? ' ' : '',
    );
    return element.name === 'w:r' && text.join('') ? textRun(text.join(''), formattingOf(element)) : '';
  };
  return nodes.map(copy).join('');
}

/** A run's properties, without the look of a link. */
export function formattingOf(textRun: Element | undefined): string {
  const kept = elementsIn(childAt(textRun, 'w:rPr')).filter((each) => each.attributes['w:val'] !== 'Hyperlink');
  return kept.length > 0 ? `<w:rPr>${kept.map((each) => xmlOf(each)).join('')}</w:rPr>` : '';
}

/** The main text, then the footnotes and comments. */
export const textsOfDocx = (archive: Archive): Promise<Element[]> =>
  Promise.all(['document', 'footnotes', 'comments'].map((name) => archive.tree(`word/${name}.xml`)));

export class Docx {
  private lastBookmark: number | undefined;

  static async open(archive: Archive): Promise<Docx> {
    const styles = new DocxStyles(await archive.tree('word/styles.xml'));
    return new Docx(await textsOfDocx(archive), styles, await archive.tree('word/numbering.xml'));
  }

  private constructor(
    readonly texts: Element[],
    readonly styles: DocxStyles,
    private readonly numbering: Element,
  ) {}

  get body(): Element {
    return this.texts[0] as Element;
  }

  /** Puts a hidden bookmark around a stretch of one paragraph, and gives its name. */
  bookmark(prefix: '_Toc' | '_Ref', first: Element, last: Element): string {
    this.lastBookmark ??= this.texts
      .flatMap((text) => findAll(text, 'w:bookmarkStart'))
      .reduce((most, { attributes }) => Math.max(most, Number(attributes['w:id']) || 0), 0);
    const id = ++this.lastBookmark;
    const name = prefix + String(id).padStart(9, '0');
    insertBefore(first, `<w:bookmarkStart w:id="${id}" w:name="${name}"/>`);
    insertAfter(last, `<w:bookmarkEnd w:id="${id}"/>`);
    return name;
  }

  headings(): Heading[] {
    const counters = new Map<string, (level: number) => string>();
    return findAll(this.body, 'w:p').flatMap((paragraph) => {
      const level = this.styles.headingLevel(paragraph);
      if (level === undefined) return [];
      const list = this.styles.property(paragraph, 'w:numPr', 'w:numId') ?? '0';
      const count = remembered(counters, list, () => counterOf(this.formatsOf(list)));
      const number = count(Number(this.styles.property(paragraph, 'w:numPr', 'w:ilvl') ?? 0) + 1);
      return [{ paragraph, level, number: number || undefined }];
    });
  }

  private formatsOf(list: string): LevelFormat[] {
    const find = (name: string, key: string, id: string | undefined): Element | undefined =>
      elementsIn(this.numbering, name).find((each) => each.attributes[key] === id);
    const abstract = settingOf(find('w:num', 'w:numId', list), 'w:abstractNumId');
    return elementsIn(find('w:abstractNum', 'w:abstractNumId', abstract), 'w:lvl').map((level) => ({
      pattern: settingOf(level, 'w:lvlText') ?? '',
      digits: DIGITS[settingOf(level, 'w:numFmt') ?? ''] ?? '1',
      start: Number(settingOf(level, 'w:start') ?? 0),
    }));
  }
}
