// Edits the XML of a docx or odt, and writes it again.

import { COMMENT, closest, type Element, findAll, textIn } from '../sources/markup.js';
import { BUILT_IN_PREFIXES, parseNodes, prefixesInside, prefixOf } from './parse-xml.js';

const ESCAPES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const escapeOf = (character: string): string => ESCAPES[character] ?? `&#${character.charCodeAt(0)};`;

export function escapeXml(text: string): string {
  return text.replace(/[&<>"]/g, escapeOf);
}

export const escapeXmlText = (text: string): string => text.replace(/[&<>]/g, escapeOf);

/** The XML of a node. It declares each prefix that is not `declared` around it, so that it can stand anywhere. */
export function xmlOf(node: Element, declared = BUILT_IN_PREFIXES): string {
  if (node.name === '') return escapeXmlText(textIn(node));
  if (node.name === COMMENT) return node.attributes.source ?? '';
  let known = prefixesInside(node.attributes, declared);
  let xml = `<${node.name}`;
  const declarePrefixOf = (name: string): void => {
    const prefix = prefixOf(name);
    if (prefix === '' || known.includes(prefix)) return;
    known = [...known, prefix];
    xml += ` xmlns:${prefix}="${namespaceOf(node, prefix)}"`;
  };
  for (const name in node.attributes) {
    declarePrefixOf(name);
    xml += ` ${name}="${node.attributes[name]?.replace(/[&<>"\t\n\r]/g, escapeOf)}"`;
  }
  declarePrefixOf(node.name);
  if (node.children.length === 0) return `${xml}/>`;
  xml += '>';
  for (const child of node.children) xml += xmlOf(child as Element, known);
  return `${xml}</${node.name}>`;
}

function namespaceOf(node: Element | undefined, prefix: string): string {
  return node ? (node.attributes[`xmlns:${prefix}`] ?? namespaceOf(node.parent, prefix)) : '';
}

/** The children, runs of text among them. */
export function nodesIn(parent: Element | undefined): Element[] {
  return parent?.children.filter((child) => typeof child !== 'string') ?? [];
}

export function following(node: Element): Element[] {
  return (node.parent?.children.slice(indexOf(node) + 1) ?? []) as Element[];
}

/** The first of those that fits. A long document has too many to list them for each table. */
export function firstAfter(node: Element, fits: (one: Element) => boolean): Element | undefined {
  const all = (node.parent?.children ?? []) as Element[];
  for (let index = indexOf(node) + 1; index < all.length; index++) if (fits(all[index] as Element)) return all[index];
  return undefined;
}

/** Adds XML, or nodes that stand nowhere, as children from this index on. */
export function insertAt(parent: Element | undefined, index: number, content: string | Element[]): Element[] {
  const nodes = typeof content === 'string' ? parseNodes(content) : content;
  for (const node of nodes) node.parent = parent;
  parent?.children.splice(index, 0, ...nodes);
  return nodes;
}

const indexOf = (node: Element): number => node.parent?.children.indexOf(node) ?? 0;

export function insertBefore(node: Element, xml: string): Element[] {
  return insertAt(node.parent, indexOf(node), xml);
}

export function insertAfter(node: Element, xml: string): Element[] {
  return insertAt(node.parent, indexOf(node) + 1, xml);
}

export function append(parent: Element, content: string | Element[]): Element[] {
  return insertAt(parent, parent.children.length, content);
}

export function remove(node: Element | undefined): void {
  node?.parent?.children.splice(indexOf(node), 1);
  if (node) node.parent = undefined;
}

export function replaceWith(node: Element, xml: string): void {
  insertBefore(node, xml);
  remove(node);
}

/** Removes the marks of one kind that a step has left in the tree, and gives the paragraph and value of each. */
export function takeMarks(root: Element, kind: string): Map<Element, string> {
  const marked = new Map<Element, string>();
  for (const mark of findAll(root, `panpress-${kind}`)) {
    const paragraph = closest(mark, 'w:p', 'text:p', 'text:h');
    if (paragraph) marked.set(paragraph, mark.attributes.value ?? '');
    remove(mark);
  }
  return marked;
}
