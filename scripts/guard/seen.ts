// What a reader gets from a page, a Word file or a PDF. These readers are the guard's own, so that they share no
// fault with the product's.
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import JSZip from 'jszip';
import { withPdf } from '../../src/packages/pdf-library.js';
import {
  childAt,
  closest,
  descendants,
  type Element,
  elementsIn,
  findAll,
  type Node,
  parseTree,
  textIn,
} from '../../src/sources/markup.js';

export interface Seen {
  /** A line for each paragraph. The items of a numbered list begin with their numbers. */
  text: string;
  /** Formulas, which have too many spellings to be asked for, but may hold what was text on the other side. */
  formulas: string;
  /** Each line of a code block, and each piece of inline code. */
  code: string[];
  captions: string[];
  /** The file of each picture that shows. */
  pictures: string[];
  /** The address of each link to the web, and the text of each other link. */
  links: string[];
}

const nothing = (): Seen => ({ text: '', formulas: '', code: [], captions: [], pictures: [], links: [] });

export const REMOTE = /^([a-z][a-z\d+.-]*:|\/\/)/i;
/** Stands in the text for each formula. */
export const FORMULA = '\ufffc';
const IN_WORD: Record<string, string> = { 'w:br': '\n', 'w:tab': ' ', 'm:oMath': FORMULA };
const BLOCK = /^(h[1-6]|p|li|d[td]|pre|t[dh]|br|div|section|summary|blockquote|caption|figcaption)$/;

function decoded(address: string): string {
  try {
    return decodeURIComponent(address);
  } catch {
    return address;
  }
}

/** Pictures are sought from `folder`. */
function seenInHtml(html: string, folder: string): Seen {
  const seen = nothing();
  const visit = (node: Node): void => {
    if (typeof node === 'string') seen.text += node.replace(/\s+/g, ' ');
    else if (node.name === 'math' || /\bmath\b/.test(node.attributes.class ?? '')) {
      seen.text += FORMULA;
      seen.formulas += ` ${textIn(node)}`;
    } else visitElement(node);
  };
  const visitElement = (node: Element): void => {
    const { name, attributes, parent } = node;
    const { class: classes = '', src, href } = attributes;
    if (/^(head|script|style|template)$/.test(name) || /footnote-(ref|back)/.test(classes)) return;
    if (name === 'code' || (name === 'pre' && findAll(node, 'code').length === 0))
      seen.code.push(...textIn(node).split(name === 'pre' || closest(node, 'pre') ? '\n' : '\0'));
    if (src && /^(img|embed|video|audio)$/.test(name)) {
      if (REMOTE.test(src) || existsSync(path.resolve(folder, decoded(src.replace(/[?#].*/, '')))))
        seen.pictures.push(src);
    }
    if (BLOCK.test(name) && !/\n\d+\. +$/.test(seen.text.slice(-20))) seen.text += '\n';
    if (
      name === 'li' &&
      parent?.name === 'ol' &&
      (parent.attributes.type ?? '1') === '1' &&
      !/^fn/.test(attributes.id ?? '')
    )
      seen.text += `${Number(parent.attributes.start ?? 1) + elementsIn(parent, 'li').indexOf(node)}. `;
    const start = seen.text.length;
    node.children.forEach(visit);
    if (/caption$/.test(name)) seen.captions.push(seen.text.slice(start));
    if (name === 'a' && href) seen.links.push(REMOTE.test(href) ? decoded(href) : seen.text.slice(start));
    if (BLOCK.test(name)) seen.text += '\n';
  };
  visit(parseTree(html, 'html', false));
  return seen;
}

const settingOf = (element: Element | undefined, ...names: string[]): string | undefined =>
  childAt(element, ...names)?.attributes['w:val'];

/** Counts as Word does. Call it with the `w:numPr` of each paragraph in turn, for the number before that paragraph. */
function counterOf(numbering: Element): (numbered: Element | undefined) => string {
  const counts = new Map<string | undefined, number[]>();
  const find = (within: Element | undefined, name: string, key: string, value: unknown): Element | undefined =>
    elementsIn(within, name).find(({ attributes }) => attributes[key] === String(value));
  return (numbered) => {
    const [id, depth] = [settingOf(numbered, 'w:numId'), Number(settingOf(numbered, 'w:ilvl') ?? 0)];
    const list = id ? find(numbering, 'w:num', 'w:numId', id) : undefined;
    if (!list) return '';
    const kind = find(numbering, 'w:abstractNum', 'w:abstractNumId', settingOf(list, 'w:abstractNumId'));
    const level = find(kind, 'w:lvl', 'w:ilvl', depth);
    if (settingOf(level, 'w:numFmt') !== 'decimal') return '';
    const start =
      settingOf(find(list, 'w:lvlOverride', 'w:ilvl', depth), 'w:startOverride') ?? settingOf(level, 'w:start');
    const count = (counts.get(id) ?? []).slice(0, depth + 1);
    count[depth] = (count[depth] ?? Number(start ?? 1) - 1) + 1;
    counts.set(id, count);
    return `${settingOf(level, 'w:lvlText')?.replace(/%(\d)/g, (_, place) => String(count[place - 1] ?? 0))} `;
  };
}

function textOfRuns(element: Element): string {
  const textOf = (piece: Element): string => (piece.name === 'w:t' ? textIn(piece) : (IN_WORD[piece.name] ?? ''));
  return descendants(element).map(textOf).join('');
}

async function seenInDocx(bytes: Uint8Array): Promise<Seen> {
  const zip = await JSZip.loadAsync(bytes);
  const part = async (name: string): Promise<Element> =>
    parseTree((await zip.file(`word/${name}`)?.async('string')) ?? '', 'xml', false);
  const numberOf = counterOf(childAt(await part('numbering.xml'), 'w:numbering') as Element);
  const styles = new Map(
    findAll(await part('styles.xml'), 'w:style').map((style) => [style.attributes['w:styleId'], style]),
  );
  const seen = nothing();
  for (const name of ['document', 'footnotes']) {
    const [tree, relations] = [
      await part(`${name}.xml`),
      findAll(await part(`_rels/${name}.xml.rels`), 'Relationship'),
    ];
    const targetOf = (id?: string): string =>
      relations.find(({ attributes }) => attributes.Id === id)?.attributes.Target ?? '';
    for (const element of descendants(tree)) {
      if (element.name === 'm:t') seen.formulas += textIn(element);
      if (element.name === 'a:blip') seen.pictures.push(targetOf(element.attributes['r:embed']));
      if (element.name === 'w:hyperlink' && (textOfRuns(element) || findAll(element, 'a:blip').length > 0)) {
        const address = targetOf(element.attributes['r:id']);
        seen.links.push(REMOTE.test(address) ? decoded(address) : textOfRuns(element));
      }
      if (element.name !== 'w:p') continue;
      const [style = '', text] = [settingOf(element, 'w:pPr', 'w:pStyle'), textOfRuns(element)];
      const numbered = childAt(element, 'w:pPr', 'w:numPr') ?? childAt(styles.get(style), 'w:pPr', 'w:numPr');
      seen.text += `\n${numberOf(numbered)}${text.replaceAll('\n', ' ')}`;
      if (/Caption$/.test(style)) seen.captions.push(text);
      const inline = findAll(element, 'w:r').filter((run) =>
        /^VerbatimChar$|Tok$/.test(settingOf(run, 'w:rPr', 'w:rStyle') ?? ''),
      );
      seen.code.push(...(style === 'SourceCode' ? text.split('\n') : inline.map(textOfRuns)));
    }
  }
  return seen;
}

/** A PDF does not say what is code, and only its bitmaps can be counted, each once. */
async function seenInPdf(bytes: Buffer): Promise<Seen> {
  const seen = nothing();
  await withPdf(bytes, async (pdf) => {
    for (let number = 1; number <= pdf.numPages; number++) {
      const page = await pdf.getPage(number);
      for (const { str, hasEOL } of (await page.getTextContent({})).items) seen.text += hasEOL ? `${str}\n` : str;
      seen.text += '\n';
      // The library gives an address's UTF-8 a byte at a time.
      for (const { unsafeUrl } of await page.getAnnotations())
        if (unsafeUrl) seen.links.push(decoded(Buffer.from(unsafeUrl, 'latin1').toString()));
    }
  });
  const count = (pattern: RegExp): number => bytes.toString('latin1').match(pattern)?.length ?? 0;
  seen.pictures = Array(Math.max(0, count(/\/Subtype\s*\/Image/g) - count(/\/SMask\s+\d/g))).fill('a bitmap');
  return seen;
}

/** As much of a Word file as `seenInPdf` can tell of a PDF. */
export function asInPdf(seen: Seen): Seen {
  const pictures = [...new Set(seen.pictures)].filter((file) => /\.(png|jpe?g|gif)$/.test(file));
  return { ...seen, code: [], pictures, links: seen.links.filter((link) => /^(https?|mailto):/.test(link)) };
}

export async function seenIn(file: string, folder = path.dirname(file)): Promise<Seen> {
  const bytes = readFileSync(file);
  if (file.endsWith('.html')) return seenInHtml(bytes.toString(), folder);
  return file.endsWith('.pdf') ? seenInPdf(bytes) : seenInDocx(bytes);
}
