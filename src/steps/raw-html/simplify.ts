// Rewrites any HTML in the few elements, strictly nested, that every release of pandoc reads alike.

import { keysByName } from '../../base/collections.js';
import { entryOf, words } from '../../base/json.js';
import { parseNodes } from '../../packages/parse-xml.js';
import { escapeXml, xmlOf } from '../../packages/xml-edits.js';
import { parseAsBrowser } from '../../sources/browser-html.js';
import { BLOCK_ELEMENTS, isHtmlElement, styleOf } from '../../sources/html-elements.js';
import { descendants, type Element, elementsIn, findAll, type Node, textIn } from '../../sources/markup.js';

export interface Loss {
  name: string;
  /** How it starts in the source. */
  written: string;
  kind: 'linked' | 'interactive' | 'unknown';
}

interface Simplified {
  html: string;
  losses: Loss[];
}

/** Puts a run of text into the links and the emphasis that are around its block. */
type Dress = (inlines: string) => string;

const PLAIN: Dress = (inlines) => inlines;

const EMPHASES = keysByName({
  strong: 'b strong summary legend',
  em: 'i em cite dfn var figcaption',
  del: 's strike del',
  u: 'u ins',
  sub: 'sub',
  sup: 'sup',
  mark: 'mark',
  q: 'q',
});
const CODE = words('code kbd samp tt');
const UNSEEN = words('script style template title meta link base rp source track param area map datalist');
const PLAYERS = words('video audio iframe embed object');
const INTERACTIVE = words('canvas input select textarea meter progress');
/** The attribute by which a piece marks the place of some Markdown. */
const PART = 'data-panpress-part';

export function simplify(source: string): Simplified {
  const simplifier = new Simplifier(source);
  return { html: simplifier.flow(parseAsBrowser(source), PLAIN), losses: simplifier.losses };
}

class Simplifier {
  readonly losses: Loss[] = [];

  constructor(private readonly source: string) {}

  /** Blocks, and paragraphs of the text between them. In a `tight` place, text that stands alone is no paragraph. */
  flow(nodes: readonly Node[], dress: Dress, tight = false): string {
    const hasBlocks = nodes.some(holdsBlocks);
    let [html, run] = ['', ''];
    const endRun = (): void => {
      const text = run.replace(/^(?:[ \t\n]|<br>)+|(?<![ \t\n]|<br>)(?:[ \t\n]|<br>)+$/g, '');
      if (text) html += tight && !hasBlocks ? dress(text) : `<p>${dress(text)}</p>`;
      run = '';
    };
    for (const node of nodes) {
      if (typeof node === 'string' || !holdsBlocks(node)) run += this.inline(node);
      else {
        endRun();
        html += placed(
          node,
          this.block(node, (inlines) => dress(dressOf(node)(inlines))),
        );
      }
    }
    endRun();
    return html;
  }

  inline(node: Node): string {
    if (typeof node === 'string') return escapeXml(node);
    const { name, attributes } = node;
    if (PART in attributes) return `<span class="panpress-part" title="${Number(attributes[PART])}"></span>`;
    if (UNSEEN.includes(name)) return '';
    return anchorOf(node) + dressOf(node)(this.contentOf(node));
  }

  private contentOf(element: Element): string {
    const { name, attributes, children } = element;
    const written = this.source.slice(...(element.span ?? [0, 0]));
    if (name === 'br') return '<br>';
    if (name === 'img') return imageOf(element, attributes.src ?? attributes.srcset?.trim().split(/[\s,]/)[0]);
    if (name === 'svg') return imageOf(element, addressOfSvg(written));
    if (name === 'math') return written;
    if (name === 'input' && /^(checkbox|radio)$/i.test(attributes.type ?? ''))
      return 'checked' in attributes ? '☒' : '☐';
    if (PLAYERS.includes(name)) return this.linkToPlayed(element);
    if (INTERACTIVE.includes(name) && attributes.type !== 'hidden') this.lose(element, 'interactive');
    else if (!isHtmlElement(name) && !this.isClosed(element)) this.lose(element, 'unknown');
    const content = children.map((child) => this.inline(child)).join('');
    return name === 'rt' ? `(${content})` : content;
  }

  private block(element: Element, dress: Dress): string {
    const { name, attributes, children } = element;
    if (PART in attributes) return `<div class="panpress-part" title="${Number(attributes[PART])}"></div>`;
    if (/^h[1-6]$/.test(name)) {
      const content = dress(children.map((child) => this.inline(child)).join(''));
      return `<${name}${attributesOf(element, 'id')}>${content}</${name}>`;
    }
    if (!isHtmlElement(name) && !this.isClosed(element)) this.lose(element, 'unknown');
    if (PLAYERS.includes(name)) return `<p>${this.linkToPlayed(element)}</p>`;
    const anchor = idOf(element) ? `<div id="${idOf(element)}"></div>` : '';
    if (name === 'hr') return `${anchor}<hr>`;
    if (name === 'pre') return anchor + this.preformatted(element);
    if (name === 'table') return anchor + this.table(element, dress);
    if (name === 'dl') return anchor + this.definitions(element, dress);
    if (name === 'li') return `<ul><li>${this.item(element, dress)}</li></ul>`;
    if (/^(ul|ol|menu|dir)$/.test(name)) return anchor + this.list(element, dress);
    const content = this.flow(children, dress);
    return anchor + (name === 'blockquote' ? `<blockquote>${content}</blockquote>` : content);
  }

  private item(element: Element, dress: Dress): string {
    const anchor: Element = { name: 'a', attributes: { id: element.attributes.id ?? '' }, children: [] };
    return this.flow([anchor, ...element.children], (inlines) => dress(dressOf(element)(inlines)), true);
  }

  /** What stands between the items belongs to the one before. */
  private list(list: Element, dress: Dress): string {
    const items: Element[] = [];
    for (const child of list.children) {
      const last = items.at(-1);
      if (typeof child !== 'string' && child.name === 'li') items.push(child);
      else if (last) last.children.push(child);
      else if (typeof child !== 'string' || child.trim()) items.push({ name: 'li', attributes: {}, children: [child] });
    }
    const name = list.name === 'ol' ? 'ol' : 'ul';
    const content = items.map((item) => `<li>${this.item(item, dress)}</li>`).join('');
    // OpenDocument gets the first number only of a list that has a type.
    if (list.attributes.start) list.attributes.type ??= '1';
    return content && `<${name}${attributesOf(list, 'start', 'type')}>${content}</${name}>`;
  }

  private definitions(list: Element, dress: Dress): string {
    const entries = list.children.flatMap((child) =>
      typeof child !== 'string' && child.name === 'div' && !(PART in child.attributes) ? child.children : [child],
    );
    const parts = entries.filter((entry) => typeof entry !== 'string' || entry.trim());
    const names = parts.map((part) => (typeof part === 'string' ? '?' : part.name)).join('');
    if (!/^(dt(dd)+)+$/.test(names)) return this.flow(entries, dress);
    const written = (parts as Element[]).map((part) =>
      part.name === 'dt' ? `<dt>${dress(this.inline(part))}</dt>` : `<dd>${this.item(part, dress)}</dd>`,
    );
    return `<dl>${written.join('')}</dl>`;
  }

  /** Pandoc drops the cells that a row has more than the first, so all rows are made as long. */
  private table(table: Element, dress: Dress): string {
    const rows = ['thead', 'tbody', 'tfoot']
      .flatMap((name) => elementsIn(table, name).flatMap((group) => elementsIn(group, 'tr')))
      .map((row) => ({ row, cells: elementsIn(row).filter(({ name }) => /^t[dh]$/.test(name)), width: 0 }))
      .filter(({ cells }) => cells.length > 0);
    const hasSides = rows.some(({ row, cells }) => [row, ...cells].some(sideOf));
    const cellsOf = rows.map(({ row, cells }, index) =>
      cells.map((cell) => {
        const [across, down] = [spanOf(cell, 'colspan', 100), spanOf(cell, 'rowspan', rows.length - index)];
        for (const covered of rows.slice(index, index + down)) covered.width += across;
        // Pandoc gives a whole column the side of its first cell.
        const side = sideOf(cell) ?? sideOf(row) ?? (hasSides && 'left');
        return { cell, attributes: ` colspan="${across}" rowspan="${down}"${side ? ` align="${side}"` : ''}` };
      }),
    );
    const width = Math.max(...rows.map((row) => row.width));
    const isHead = (index: number): boolean =>
      index < rows.length - 1 &&
      (rows[index]?.row.parent?.name === 'thead' || (rows[index]?.cells.every(({ name }) => name === 'th') ?? false));
    const heads = rows.findIndex((_, index) => !isHead(index));
    const written = cellsOf.map((cells, index) => {
      const name = index < heads ? 'th' : 'td';
      const content = cells.map(({ cell, attributes }) => {
        const bold: Dress = (inlines) => dress(cell.name === name ? inlines : `<strong>${inlines}</strong>`);
        return `<${name}${attributes}>${this.item(cell, name === 'td' ? bold : dress)}</${name}>`;
      });
      return `<tr>${content.join('')}${`<${name}></${name}>`.repeat(width - (rows[index]?.width ?? width))}</tr>`;
    });
    const caption = elementsIn(table, 'caption').map((one) => `<caption>${this.inline(one)}</caption>`)[0] ?? '';
    const head = heads > 0 ? `<thead>${written.slice(0, heads).join('')}</thead>` : '';
    return rows.length > 0 ? `<table>${caption}${head}<tbody>${written.slice(heads).join('')}</tbody></table>` : '';
  }

  private preformatted(pre: Element): string {
    if (descendants(pre).some(({ name, attributes }) => PART in attributes || name === 'img')) {
      const lines = pre.children.map((child) => this.inline(child)).join('');
      return `<p><span class="panpress-code">${lines.trim().replaceAll('\n', '<br>')}</span></p>`;
    }
    const textOf = (node: Node): string =>
      typeof node === 'string' ? node : node.name === 'br' ? '\n' : node.children.map(textOf).join('');
    const classes = [pre, ...findAll(pre, 'code')].map(({ attributes }) => attributes.class).join(' ');
    const language = pre.attributes.lang ?? /\blang(?:uage)?-(\S+)/.exec(classes)?.[1];
    const code = escapeXml(textOf(pre).replace(/^\n|\s+$/g, ''));
    return `<pre${language ? ` class="${escapeXml(language)}"` : ''}><code>${code}</code></pre>`;
  }

  private linkToPlayed(player: Element): string {
    const { src, data, title, poster } = player.attributes;
    const address = src ?? data ?? findAll(player, 'source')[0]?.attributes.src;
    if (player.name === 'object' && /\.(svg|png|jpe?g|gif)$/i.test(address ?? '')) return imageOf(player, address);
    this.lose(player, address ? 'linked' : 'interactive');
    if (!address) return '';
    const shown = imageOf(player, poster) || escapeXml(title || address);
    return `<a href="${escapeXml(address)}">${shown}</a>`;
  }

  /** An unknown element that is closed shows its content, as in a browser. One that is not was likely meant as text. */
  private isClosed({ name, span, children }: Element): boolean {
    const written = this.source.slice(...(span ?? [0, 0])).toLowerCase();
    return children.some((child) => typeof child !== 'string' || textIn(child).trim()) && written.includes(`</${name}`);
  }

  private lose({ span }: Element, kind: Loss['kind']): void {
    const written = /^<[^\n>]{0,60}/.exec(this.source.slice(...(span ?? [0, 0])))?.[0];
    if (written) this.losses.push({ name: /^<([^\s/]*)/.exec(written)?.[1] ?? '', written, kind });
  }
}

function holdsBlocks(node: Node): boolean {
  if (typeof node === 'string' || UNSEEN.includes(node.name)) return false;
  return BLOCK_ELEMENTS.has(node.name) || (node.name !== 'svg' && node.children.some(holdsBlocks));
}

function dressOf(element: Element): Dress {
  const { name, attributes } = element;
  const names = [
    entryOf(EMPHASES, name),
    /^(bold|[6-9]00)/.test(styleOf(element, 'font-weight') ?? '') && 'strong',
    styleOf(element, 'font-style') === 'italic' && 'em',
    styleOf(element, 'text-decoration')?.includes('underline') && 'u',
    styleOf(element, 'text-decoration')?.includes('line-through') && 'del',
  ].filter(Boolean);
  return (inlines) => {
    let html = CODE.includes(name) ? `<span class="panpress-code">${inlines}</span>` : inlines;
    for (const tag of names) html = `<${tag}>${html}</${tag}>`;
    if (!BLOCK_ELEMENTS.has(name) && directionOf(element)) html = `<span dir="${directionOf(element)}">${html}</span>`;
    return name === 'a' && attributes.href ? `<a${attributesOf(element, 'href', 'title')}>${html}</a>` : html;
  };
}

/** The block inside what tells its side and its direction, and with the page breaks around it. */
function placed(element: Element, html: string): string {
  const side = element.name === 'table' ? undefined : sideOf(element);
  const direction = directionOf(element);
  const aligned = side ? `<div align="${side}">${html}</div>` : html;
  const directed = direction ? `<div dir="${direction}">${aligned}</div>` : aligned;
  const style = element.attributes.style ?? '';
  const breaks = /break|newpage/i.test(`${style} ${element.attributes.class}`);
  return breaks ? `<div${attributesOf(element, 'style', 'class')}>${directed}</div>` : directed;
}

function sideOf(element: Element): string | undefined {
  if (element.name === 'center' || element.name === 'figure') return 'center';
  return /^(left|center|right)$/.exec(
    styleOf(element, 'text-align') ?? element.attributes.align?.toLowerCase() ?? '',
  )?.[0];
}

const directionOf = ({ attributes }: Element): string | undefined =>
  /^(rtl|ltr)$/.exec(attributes.dir?.toLowerCase() ?? '')?.[0];

const spanOf = ({ attributes }: Element, name: string, most: number): number =>
  Math.min(most, Math.max(1, Number.parseInt(attributes[name] ?? '', 10) || 1));

const idOf = ({ name, attributes }: Element): string =>
  escapeXml(attributes.id || (name === 'a' && attributes.name) || '');

const anchorOf = (element: Element): string => (idOf(element) ? `<span id="${idOf(element)}"></span>` : '');

function attributesOf({ attributes }: Element, ...names: string[]): string {
  return names.map((name) => (attributes[name] ? ` ${name}="${escapeXml(attributes[name].trim())}"` : '')).join('');
}

function imageOf(element: Element, address: string | undefined): string {
  // GitHub shows such a picture on a dark page alone, in the place of its light twin.
  if (!address?.trim() || address.endsWith('#gh-dark-mode-only')) return '';
  const sizes = ['width', 'height'].map((side) => {
    const given = styleOf(element, side) ?? element.attributes[side] ?? '';
    const [, number, unit = ''] = /^(\d*\.?\d+) *(px|%|em|cm|mm|in|pt)?;?$/.exec(given.trim()) ?? [];
    // A share of the height means nothing in running text.
    return number && !(side === 'height' && unit === '%') ? ` ${side}="${number}${unit}"` : '';
  });
  return `<img src="${escapeXml(address.trim())}"${attributesOf(element, 'alt', 'title')}${sizes.join('')}>`;
}

function addressOfSvg(written: string): string | undefined {
  const [root] = parseNodes(written);
  if (!root) return undefined;
  Object.assign(root.attributes, {
    xmlns: 'http://www.w3.org/2000/svg',
    'xmlns:xlink': 'http://www.w3.org/1999/xlink',
  });
  return `data:image/svg+xml;base64,${Buffer.from(xmlOf(root)).toString('base64')}`;
}
