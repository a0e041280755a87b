import { DomUtils } from 'htmlparser2';
import { elementsOf, type SvgElement } from '../../../resources/pictures/svg-elements.js';
import { resolveColors } from './colors.js';
import { undisguised } from './syntax/labels.js';
import type { Script } from './syntax/script.js';

/** The library measures its text for Inter. The others are much as wide. resvg misreads quotes in such a list. */
const SANS = 'Inter, Helvetica, Arial, Liberation Sans, Noto Sans, DejaVu Sans, sans-serif';
const MONO = 'Menlo, Consolas, Liberation Mono, DejaVu Sans Mono, monospace';

/** Nothing here can run a script or name another file. */
const ELEMENTS = /^(defs|marker|g|rect|circle|ellipse|line|polyline|polygon|path|text|tspan)$/;
const ATTRIBUTES =
  /^(id|[cdr]?[xy]|[xy][12]|r|d|points|width|height|transform|opacity|overflow|orient|ref[XY]|marker(Width|Height|-start|-end)|(fill|stroke|font|text)(-[a-z]+)?)$/;
const VALUE = /^([\w\s#%.,+'-]|\b(rgba?|hsla?|translate|rotate|scale)\(|\))*$/;

export interface Portable {
  svg: string;
  width: number;
  height: number;
  /** Its labels, in the order of drawing. */
  texts: string[];
}

/**
 * The library's SVG with every style as a plain attribute, so that Typst and resvg draw it as a browser does, and
 * with nothing that could affect the page around it. Its ids start with `prefix`.
 */
export function portableSvg(drawn: string, prefix: string, retouches: Script['retouches']): Portable {
  const [root, ...elements] = elementsOf(drawn) as [SvgElement, ...SvgElement[]];
  const css = DomUtils.textContent(elements.filter(({ name }) => name === 'style')).replace(/\/\*.*?\*\//gs, '');
  const variables = new Map(declarationsOf(`${root.attribs.style};${css}`).filter(([name]) => name.startsWith('--')));
  // A member's `+` or `-` matters, and the library's grey for it vanishes in print.
  variables.set('--_text-faint', 'var(--_text-muted)');
  const rules = [...css.matchAll(/([^{};]+)\{([^}]*)\}/g)];
  for (const element of elements) {
    for (const retouch of retouches) retouch(element);
    for (const [, selectors = '', block = ''] of rules) {
      if (selectors.split(',').some((selector) => matches(element, selector)))
        Object.assign(element.attribs, Object.fromEntries(declarationsOf(block)));
    }
    if (element.name === 'text') element.attribs['font-family'] = matches(element, '.mono') ? MONO : SANS;
  }

  const write = (element: SvgElement): string => {
    if (!ELEMENTS.test(element.name)) return '';
    const attributes = Object.entries(element.attribs).flatMap(([name, given]) => {
      const value = undisguised(resolveColors(given, variables)).replace(/(?<=\.\d{3})\d+/g, '');
      const marker = /^url\(#([\w-]+)\)$/.exec(value)?.[1];
      if (marker && name.startsWith('marker-')) return ` ${name}="url(#${prefix}-${marker}-${name.slice(7)})"`;
      return ATTRIBUTES.test(name) && VALUE.test(value)
        ? ` ${name}="${name === 'id' ? `${prefix}-` : ''}${value}"`
        : [];
    });
    return `<${element.name}${attributes.join('')}>${contentOf(element)}</${element.name}>`;
  };
  const contentOf = ({ name, children }: SvgElement): string =>
    children
      .map((child) => {
        if ('attribs' in child) return child.name === 'marker' ? markersOf(child).map(write).join('') : write(child);
        return 'data' in child && /^(text|tspan)$/.test(name) ? asXmlText(undisguised(child.data)) : '';
      })
      .join('');

  const [width = 0, height = 0] = [root.attribs.width, root.attribs.height].map((size) => Math.ceil(Number(size)));
  const size = `width="${width}" height="${height}"`;
  const paper = `<rect ${size} fill="${variables.get('--bg')}"></rect>`;
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" ${size}>${paper}${contentOf(root)}</svg>`;
  const texts = DomUtils.getElementsByTagName('text', root).map(({ children }) =>
    undisguised(children.map((child) => DomUtils.textContent(child)).join(' ')),
  );
  return { svg, width, height, texts };
}

/** One marker for each end of a line, since resvg cannot turn a marker round. */
function markersOf(marker: SvgElement): SvgElement[] {
  return ['start', 'end'].map((end) => {
    const copy = marker.cloneNode(true);
    const { id = '', refX, refY } = marker.attribs;
    Object.assign(copy.attribs, { id: `${id}-${end}`, orient: 'auto', overflow: 'visible' });
    // A flowchart's start markers point backwards already.
    if (end === 'start' && !id.startsWith('arrowhead-start')) {
      for (const shape of copy.children)
        if ('attribs' in shape) shape.attribs.transform = `rotate(180 ${refX} ${refY})`;
    }
    return copy;
  });
}

function declarationsOf(css: string): [name: string, value: string][] {
  const declarations = [...css.matchAll(/(?<=^|[;{\s])([\w-]+):\s*([^;{}]+)/g)];
  return declarations.map(([, name = '', value = '']) => [name, value.trim()]);
}

/** The library's selectors are all of the form `tag.class.class`. */
function matches({ name, attribs }: SvgElement, selector: string): boolean {
  const [tag, ...classes] = selector.trim().split('.');
  return (!tag || tag === name) && classes.every((one) => attribs.class?.split(' ').includes(one));
}

function asXmlText(text: string): string {
  // XML cannot hold control characters in any spelling.
  return text.replace(/[\p{Cc}\p{Cs}\u200b\ufffe\uffff]/gu, '').replace(/[&<>]/g, (mark) => `&#${mark.charCodeAt(0)};`);
}
