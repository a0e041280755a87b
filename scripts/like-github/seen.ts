// What a reader sees of a page or a Word file: its blocks and its words.

import JSZip from 'jszip';
import {
  descendants,
  type Element,
  elementsIn,
  findAll,
  type Node,
  parseTree,
  textIn,
} from '../../src/sources/markup.js';

export interface Seen {
  blocks: string[];
  words: string[];
}

const BLOCK = /^(h[1-6]|p|ul|ol|li|dl|blockquote|pre|table|tr|td|th|hr|img|figure)$/;
const SEPARATES = /^(br|div|section|summary|details|dt|dd|caption|figcaption|center)$/;
const ALERT = /^\s*\[!(note|tip|important|warning|caution)\]/i;

function wordsOf(text: string): string[] {
  return text.normalize().match(/[\p{L}\p{N}]+/gu) ?? [];
}

const hasClass = ({ attributes }: Element, pattern: RegExp): boolean => pattern.test(attributes.class ?? '');

function isUnseen(element: Element): boolean {
  const { name, attributes, parent } = element;
  return (
    /^(head|script|style|template|annotation)$/.test(name) ||
    // Markdown has no other way to write a table without a head.
    (name === 'thead' && textIn(element).trim() === '' && findAll(element, 'img').length === 0) ||
    attributes.id === 'title-block-header' ||
    hasClass(element, /footnote-(ref|back)|admonition-title/) ||
    (name === 'hr' && parent !== undefined && hasClass(parent, /footnotes/)) ||
    isRepeatedNote(element)
  );
}

/** Pandoc prints a footnote once for each reference to it. */
function isRepeatedNote(element: Element): boolean {
  if (element.name !== 'li' || !/^fn/.test(element.attributes.id ?? '')) return false;
  return elementsIn(element.parent).find((note) => textIn(note) === textIn(element)) !== element;
}

/** GitHub makes alerts and emoji after its renderer has run, so both sides are taken back to what was typed. */
export function seenInHtml(html: string): Seen {
  const blocks: string[] = [];
  let text = '';
  const visit = (node: Node): void => {
    if (typeof node === 'string') text += node.replace(ALERT, '');
    else if (node.attributes['data-emoji']) text += `:${node.attributes['data-emoji']}:`;
    else if (!isUnseen(node)) {
      const name = hasClass(node, /admonition-/) ? 'blockquote' : node.name;
      // Whether a list is tight shows only in its spacing.
      const isSpacing =
        name === 'p' &&
        (node.parent?.name === 'li' ||
          (descendants(node).length === 0 && textIn(node).replace(ALERT, '').trim() === ''));
      if (BLOCK.test(name) && !isSpacing) blocks.push(name);
      const gap = BLOCK.test(name) || SEPARATES.test(name) ? ' ' : '';
      text += gap;
      node.children.forEach(visit);
      text += gap;
    }
  };
  visit(parseTree(html, 'html', false));
  return { blocks, words: wordsOf(text) };
}

export async function textOfDocx(bytes: Uint8Array): Promise<string> {
  const parts = (await JSZip.loadAsync(bytes)).file(/^word\/(document|footnotes)\.xml$/);
  const trees = await Promise.all(parts.map(async (part) => parseTree(await part.async('string'), 'xml', false)));
  const paragraphs = trees.flatMap((tree) => findAll(tree, 'w:p'));
  const textOf = (element: Element): string =>
    /^[wm]:t$/.test(element.name) ? textIn(element) : element.name === 'w:br' ? ' ' : '';
  return paragraphs.map((paragraph) => descendants(paragraph).map(textOf).join('')).join(' ');
}

/** In words, the first place where the second differs from the first. */
export function firstDifferenceOf(expected: Seen, found: Seen): string | undefined {
  for (const key of ['words', 'blocks'] as const) {
    const [theirs, ours] = [expected[key], found[key]];
    const at = [...theirs, ''].findIndex((item, index) => item !== (ours[index] ?? ''));
    const around = (items: string[]): string => items.slice(Math.max(0, at - 4), at + 6).join(' ');
    if (at >= 0) return `${key}: "${around(theirs)}" became "${around(ours)}"`;
  }
  return undefined;
}

/** The words of a page that a text lacks. Emoji and formulas are no words there. */
export function wordsMissingFrom(text: string, html: string): string[] {
  const page = parseTree(html, 'html', false);
  const spelled = descendants(page).filter((element) => hasClass(element, /\b(emoji|math)\b/));
  for (const element of spelled) Object.assign(element, { name: 'template', attributes: {} });
  const joined = wordsOf(text).join('');
  const shown = (node: Node): string[] =>
    typeof node === 'string' ? wordsOf(node) : isUnseen(node) ? [] : node.children.flatMap(shown);
  return [...new Set(shown(page))].filter((word) => !joined.includes(word));
}
