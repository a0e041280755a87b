// Makes the elements of a page such as HTML's rules allow, with the least change to what a reader sees.

import { keysByName } from '../../base/collections.js';
import { entryOf, words } from '../../base/json.js';
import { BLOCK_ELEMENTS, isHtmlElement } from '../../sources/html-elements.js';
import { COMMENT, type Element, elementsIn, findAll, type Node, textIn } from '../../sources/markup.js';
import { mendAttributes } from './attributes.js';

const SUCCESSORS = keysByName({
  abbr: 'acronym',
  code: 'tt',
  div: 'center form marquee',
  s: 'strike',
  span: 'big blink font nobr',
  ul: 'dir',
});

/** The parents that an element needs. */
const HOMES: Readonly<Record<string, RegExp>> = {
  li: /^(ul|ol|menu)$/,
  dt: /^dl$/,
  dd: /^dl$/,
  summary: /^details$/,
  figcaption: /^figure$/,
  legend: /^fieldset$/,
  tr: /^t(able|head|body|foot)$/,
  td: /^tr$/,
  th: /^tr$/,
  ...Object.fromEntries(words('thead tbody tfoot caption colgroup').map((name) => [name, /^table$/])),
};

/** These have no place in a body, or show only what the book does not hold. */
const LEFT_OUT = words('style link meta title base param template noscript');
const HOLDS_ONLY_TEXT = /^(h[1-6]|summary|legend|pre)$/;

interface Context {
  onlyText?: boolean;
  inLink?: boolean;
}

export function mendContent(parent: Element, context: Context = {}): void {
  parent.children = parent.children
    .map((child) => (typeof child === 'string' ? child : mended(child, parent, context)))
    .filter((child) => child !== undefined);
  if (/^[uo]l$/.test(parent.name)) parent.children = asItems(parent.children);
  if (parent.name === 'details') putSummaryFirst(parent);
  if (parent.name === 'dl' && !/^((dt)+(dd)+)*$/.test(namesIn(parent))) asPlainBlocks(parent);
}

function mended(element: Element, parent: Element, context: Context): Node | undefined {
  const { attributes } = element;
  element.name = element.name.toLowerCase();
  if (element.name === COMMENT || element.name === 'svg' || element.name === 'math') return element;
  if (LEFT_OUT.includes(element.name) || isForTheWeb(element, parent)) return undefined;
  if (element.name === 'img' && !attributes.src) return attributes.alt ?? '';
  const isPlayer = /^(video|audio)$/.test(element.name);
  if (isPlayer && ![element, ...findAll(element, 'source')].some((one) => one.attributes.src)) element.name = 'span';
  else if (isPlayer && !textIn(element).trim()) element.children.push(attributes.title ?? element.name);
  if (element.name === 'iframe') {
    const address = attributes.src ?? '';
    Object.assign(element, { name: 'a', attributes: { href: address }, children: [attributes.title || address] });
  }
  if (element.name === 'center') attributes.align = 'center';
  const name = entryOf(SUCCESSORS, element.name) ?? element.name;
  const isStray = !isHtmlElement(name) || entryOf(HOMES, name)?.test(parent.name) === false;
  const isWrapper = name === 'picture' || (name === 'a' && context.inLink);
  element.name = name;
  if (context.onlyText && BLOCK_ELEMENTS.has(name)) {
    element.name = 'span';
    attributes.style = `display: block; ${attributes.style ?? ''}`;
  } else if (isStray || isWrapper) element.name = BLOCK_ELEMENTS.has(name) ? 'div' : 'span';
  const onlyText = context.onlyText || HOLDS_ONLY_TEXT.test(element.name);
  mendContent(element, { onlyText, inLink: context.inLink || element.name === 'a' });
  const isForText =
    element.name === 'p' || !(BLOCK_ELEMENTS.has(element.name) || /^(a|ins|del|video|audio)$/.test(name));
  if (isForText && holdsBlocks(element)) element.name = 'div';
  mendAttributes(element);
  return element;
}

/** The other forms of a picture, and a script from another host. */
function isForTheWeb({ name, attributes }: Element, parent: Element): boolean {
  if (name === 'source') return !/^(video|audio)$/.test(parent.name) || !attributes.src;
  return name === 'script' && /^(https?:)?\/\//.test(attributes.src ?? '');
}

const holdsBlocks = (element: Element): boolean =>
  elementsIn(element).some((child) => BLOCK_ELEMENTS.has(child.name) || (child.name !== 'svg' && holdsBlocks(child)));

const isBlank = (node: Node): boolean => (typeof node === 'string' ? !node.trim() : node.name === COMMENT);

const namesIn = ({ children }: Element): string =>
  children.map((child) => (isBlank(child) ? '' : typeof child === 'string' ? '?' : child.name)).join('');

function asPlainBlocks(list: Element): void {
  for (const element of [list, ...elementsIn(list)]) if (/^d[ltd]$/.test(element.name)) element.name = 'div';
}

/** What stands between the items belongs to the one before. */
function asItems(children: readonly Node[]): Node[] {
  const items: Node[] = [];
  for (const child of children) {
    const last = items.findLast((item) => !isBlank(item)) as Element | undefined;
    if (isBlank(child) || (typeof child !== 'string' && child.name === 'li')) items.push(child);
    else if (last) last.children.push(child);
    else items.push({ name: 'li', attributes: { style: 'list-style: none' }, children: [child] });
  }
  return items;
}

function putSummaryFirst(details: Element): void {
  const usual = { name: 'summary', attributes: {}, children: ['Details'] };
  const [summary = usual, ...others] = elementsIn(details, 'summary');
  for (const other of others) other.name = 'p';
  details.children = [summary, ...details.children.filter((child) => child !== summary)];
  // Few readers can unfold it.
  details.attributes.open = 'open';
}
