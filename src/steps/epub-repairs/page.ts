import { parseXml } from '../../packages/parse-xml.js';
import { escapeXml, escapeXmlText, nodesIn } from '../../packages/xml-edits.js';
import { parseAsBrowser } from '../../sources/browser-html.js';
import { VOID_ELEMENTS } from '../../sources/html-elements.js';
import { COMMENT, descendants, type Element, findAll, type Node, textIn } from '../../sources/markup.js';
import { mendContent } from './content.js';

const NAMESPACES: Readonly<Record<string, string>> = {
  svg: 'http://www.w3.org/2000/svg',
  math: 'http://www.w3.org/1998/Math/MathML',
};

/** One page of a book. Raw HTML passes through pandoc as it was typed, with `<br>`, `align` and elements left open. */
export class BookPage {
  readonly ids = new Set<string>();
  private readonly body: Element;
  /** What the body would be written as, if it was sound and nothing in it changed. */
  private readonly sound: string | undefined;

  constructor(private readonly source: string) {
    const { nodes, fault } = parseXml(source);
    const start = source.search(/<body\b/);
    const [body] = nodes.flatMap((node) => findAll(node, 'body'));
    const isXml = body && !fault && !/&(?!(?:amp|lt|gt|quot|apos|#\w+);)/.test(source);
    this.body = isXml ? withPlainText(body) : { name: 'body', attributes: body?.attributes ?? {}, children: [] };
    if (isXml) this.sound = written(this.body);
    else
      this.body.children = parseAsBrowser(source.slice(source.indexOf('>', start) + 1, source.lastIndexOf('</body>')));
    mendContent(this.body);
    for (const { attributes } of [this.body, ...descendants(this.body)]) {
      const { id } = attributes;
      if (id !== undefined && (this.ids.has(id) || !/^\S+$/.test(id))) delete attributes.id;
      else if (id) this.ids.add(id);
    }
  }

  get links(): Element[] {
    return findAll(this.body, 'a').filter(({ attributes }) => 'href' in attributes);
  }

  /** What the package must declare of it. */
  get properties(): string[] {
    const head = this.source.slice(0, this.source.search(/<body\b/));
    const tags =
      head + [...new Set(descendants(this.body).map(({ name }) => name))].map((name) => `<${name}>`).join('');
    const found = { mathml: /<math\b/.test(tags), scripted: /<script\b/.test(tags), svg: /<svg\b/.test(tags) };
    return Object.entries(found).flatMap(([name, isThere]) => (isThere ? name : []));
  }

  get text(): string {
    const body = written(this.body);
    const page =
      body === this.sound ? this.source : `${this.source.slice(0, this.source.search(/<body\b/))}${body}\n</html>\n`;
    return page.replace(/<title>\s*<\/title>/, '<title>-</title>');
  }
}

/** With strings for its runs of text, as a browser's reading has them. */
function withPlainText(element: Element): Element {
  element.children = nodesIn(element).map((child) => (child.name === '' ? textIn(child) : withPlainText(child)));
  return element;
}

function written(node: Node): string {
  if (typeof node === 'string') return escapeXmlText(node);
  const { name, children } = node;
  if (name === COMMENT) return '';
  const attributes: Element['attributes'] = Object.hasOwn(NAMESPACES, name)
    ? { xmlns: NAMESPACES[name] ?? '', ...node.attributes }
    : node.attributes;
  let [start, content] = [name, ''];
  for (const key in attributes) start += ` ${key}="${escapeXml(attributes[key] ?? '')}"`;
  for (const child of children) content += written(child);
  return VOID_ELEMENTS.has(name) ? `<${start} />${content}` : `<${start}>${content}</${name}>`;
}
