import { type Element, elementsIn } from '../../sources/markup.js';

export function removeAll(element: Element, isUnwanted: (element: Element) => boolean): void {
  element.children = element.children.filter((child) => typeof child === 'string' || !isUnwanted(child));
  for (const child of elementsIn(element)) removeAll(child, isUnwanted);
}

/** Sorts the children of an element whose order means nothing, and drops repeats. */
export function sortChildren(element: Element | undefined): void {
  if (element === undefined) return;
  const byMarkup = new Map(elementsIn(element).map((child) => [tagLines(child).join(''), child]));
  element.children = [...byMarkup].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, child]) => child);
}

const KEEPS_SPACING = new Set(['pre', 'textarea', 'w:t', 'a:t', 'programlisting']);

const HOLDS_LINES = new Set(['style', 'script']);

/** One tag or one text a line, with attributes in order. Only a tag starts with `<`. */
export function tagLines(element: Element, exact = false, lines: string[] = []): string[] {
  const { name, attributes, children } = element;
  if (name !== '') {
    let tag = `<${name}`;
    for (const key of Object.keys(attributes).sort()) tag += ` ${key}="${escaped(attributes[key] ?? '', IN_VALUE)}"`;
    lines.push(tag + (children.length === 0 ? '/>' : '>'));
  }
  const keepsSpacing = exact || KEEPS_SPACING.has(name);
  for (const child of children) {
    if (typeof child !== 'string') tagLines(child, keepsSpacing, lines);
    else if (HOLDS_LINES.has(name)) for (const line of child.split('\n')) addText(line, false, lines);
    else addText(child, keepsSpacing, lines);
  }
  if (name !== '' && children.length > 0) lines.push(`</${name}>`);
  return lines;
}

function addText(text: string, keepsSpacing: boolean, lines: string[]): void {
  if (!/[^ \t\r\n]/.test(text) && (!keepsSpacing || text.includes('\n'))) return;
  lines.push(escaped(keepsSpacing ? text : text.replace(/[ \t\r\n]+/g, ' ').replace(/^ | $/g, ''), IN_TEXT));
}

const IN_TEXT = /[&<]|\r?\n/g;

const IN_VALUE = /[&<"]|\r?\n/g;

const ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '"': '&quot;' };

function escaped(text: string, signs: RegExp): string {
  return text.search(signs) < 0 ? text : text.replace(signs, (found) => ESCAPES[found] ?? '&#10;');
}
