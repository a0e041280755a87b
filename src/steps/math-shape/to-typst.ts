// Writes MathML as Typst's mathematics. Every sign is escaped, so that Typst finds no shorthand and stretches no bracket.

import { keysByName } from '../../base/collections.js';
import { entryOf } from '../../base/json.js';
import { typstString } from '../../resources/math/in-typst.js';
import { styleOf } from '../../sources/html-elements.js';
import { closest, type Element, elementsIn, textIn } from '../../sources/markup.js';

const ACCENTS = keysByName({
  '\u0300': '` ˋ',
  '\u0301': '´ ˊ',
  '\u0302': '^ ˆ',
  '\u0303': '~ ˜',
  '\u0304': '‾ ¯ ˉ',
  '\u0306': '˘',
  '\u0307': '˙',
  '\u0308': '¨',
  '\u030a': '˚',
  '\u030b': '˝',
  '\u030c': 'ˇ',
  '\u20d6': '←',
  '\u20d7': '→',
  '\u20db': '…',
  '\u20e1': '↔',
});
const BRACES: Readonly<Record<string, string>> = {
  '⏞': 'overbrace',
  '⏟': 'underbrace',
  '⎴': 'overbracket',
  '⎵': 'underbracket',
  '⏜': 'overparen',
  '⏝': 'underparen',
};
const ENCLOSURES: Readonly<Record<string, string>> = { top: 'overline', bottom: 'underline' };
/** It takes no room, and stands where Typst needs something. */
export const NOTHING_SHOWN = 'zws';

function gapOf(length = ''): string {
  return /^-?[\d.]+(em|pt|mm|cm|in)$/.test(length) && Number.parseFloat(length) !== 0 ? `#h(${length});` : '';
}

/** A space parts only two names, since beside a text or a bar Typst would print it. */
export function inRow(pieces: readonly string[]): string {
  return pieces.reduce(
    (row, piece) => row + (/[\p{L}\p{N}\p{M}]$/u.test(row) && /^[\p{L}\p{N}]/u.test(piece) ? ' ' : '') + piece,
    '',
  );
}

const signsOf = (text: string): string =>
  inRow(
    [...text.replace(/[\u2061-\u2064]|\ufe00|\ufe01/g, '')].map((sign) =>
      /\s/.test(sign) ? '#h(0.17em);' : /[\p{L}\p{N}]/u.test(sign) ? sign : `\\${sign}`,
    ),
  );

const boxed = (content: string): string => `#box(stroke:0.4pt,inset:(x:3pt),outset:(y:3pt),$${content}$);`;
const ordinary = (content: string): string => content && `class("normal",${content})`;

export function typstOf(element: Element | undefined): string {
  if (!element) return '';
  const own = withStyle(element, contentOf(element));
  const colour = /^#[\da-f]{6}$/i.exec(styleOf(element, 'color') ?? '')?.[0];
  const content = colour && own ? `text(fill:#rgb("${colour}"),${own})` : own;
  if (styleOf(element, 'border')) return boxed(content);
  return element.name === 'mtd' ? content : gapOf(styleOf(element, 'margin-left')) + content;
}

export const argumentOf = (element: Element | undefined): string => typstOf(element) || NOTHING_SHOWN;

function withStyle({ name, attributes: { displaystyle, scriptlevel } }: Element, content: string): string {
  if (name === 'mtable' || name === 'math' || content === '') return content;
  const style =
    ['', 'script', 'sscript'][Number(scriptlevel)] ||
    (displaystyle && (displaystyle === 'true' ? 'display' : 'inline'));
  return style ? `${style}(${content})` : content;
}

function contentOf(element: Element): string {
  const { name, attributes } = element;
  const children = elementsIn(element);
  const [first, second, third] = children;
  const text = children.length === 0 ? textIn(element) : '';
  switch (name) {
    case 'mi':
      return children.length > 0 ? rowOf(children) : identifierOf(text, attributes);
    case 'mn':
      return /^\d+(\.\d+)?$/.test(text) ? text : signsOf(text);
    case 'mo':
      return operatorOf(element, children.length > 0 ? rowOf(children) : signsOf(text));
    case 'mtext':
      return children.length > 0 ? rowOf(children) : text && typstString(text);
    case 'mspace':
      return gapOf(attributes.width);
    case 'mfrac':
      return `${/^0(px|em|pt)?$/.test(attributes.linethickness ?? '') ? 'vec(delim:#none,' : 'frac('}${argumentOf(first)},${argumentOf(second)})`;
    case 'msqrt':
      return `sqrt(${rowOf(children) || NOTHING_SHOWN})`;
    case 'mroot':
      return `root(${argumentOf(second)},${argumentOf(first)})`;
    case 'msub':
    case 'msup':
    case 'msubsup': {
      // In TeX, the scripts belong to the closing bracket alone.
      const parts =
        first?.name === 'mrow' && elementsIn(first).at(-1)?.attributes.stretchy === 'false'
          ? elementsIn(first)
          : [first];
      const last = attached(
        `scripts(${argumentOf(parts.at(-1))})`,
        name === 'msup' ? { t: second } : { b: second, t: third },
      );
      return inRow([...parts.slice(0, -1).map(typstOf), last]);
    }
    case 'munder':
    case 'mover':
    case 'munderover':
      return stacked(first, name === 'mover' ? { t: second } : { b: second, t: third });
    case 'mmultiscripts': {
      const before = children.findIndex((one) => one.name === 'mprescripts');
      const after = before > 1 ? { br: second, tr: third } : {};
      return attached(argumentOf(first), { ...after, bl: children[before + 1], tl: children[before + 2] });
    }
    case 'menclose':
      return enclosedBy(attributes.notation ?? '', rowOf(children) || NOTHING_SHOWN);
    case 'mphantom':
      return `std.hide(${rowOf(children) || NOTHING_SHOWN})`;
    case 'mpadded':
      return lapped(element, rowOf(children));
    case 'mtable':
      return matrixOf(element);
    default:
      return rowOf(children);
  }
}

function identifierOf(text: string, { mathvariant, class: kind }: Element['attributes']): string {
  if (kind === 'mathscr') return `scr(${signsOf(text.normalize('NFKC'))})`;
  const signs = signsOf(text);
  if (signs && (mathvariant === 'normal' || [...text.replace(/\p{M}/gu, '')].length > 1))
    return ordinary(`upright(${signs})`);
  return /\p{L}/u.test(text) ? signs : ordinary(signs);
}

function operatorOf({ attributes, children }: Element, given: string): string {
  const { lspace, rspace, minsize, form, stretchy, linebreak } = attributes;
  if (linebreak === 'newline') return '\\ ';
  const text = String(children[0] ?? '');
  const sign = /^\p{L}{2}/u.test(text) ? `upright(${given})` : given;
  if (sign === '') return '';
  if (stretchy === 'true' && form === 'infix') return `mid(${sign})`;
  const sized = minsize ? `lr(${sign},size:#(${minsize}+0.1em))` : sign;
  const side = minsize || /[|‖∥]/.test(text) ? { prefix: 'opening', postfix: 'closing' }[form ?? ''] : undefined;
  if (side) return `class("${side}",${sized})`;
  // These lose their gaps in a script.
  if (lspace === rspace && /^0\.2/.test(lspace ?? '')) return `class("relation",${sized})`;
  const isSpaced = lspace !== undefined || rspace !== undefined;
  return isSpaced || minsize ? gapOf(lspace) + ordinary(sized) + gapOf(rspace) : sized;
}

function rowOf(children: readonly Element[]): string {
  const isFence = (one?: Element): boolean =>
    one?.attributes.fence === 'true' && one.attributes.stretchy !== 'false' && !one.attributes.minsize;
  if (children.length < 2 || !isFence(children[0]) || !isFence(children.at(-1))) return inRow(children.map(typstOf));
  const [opening = '', closing = ''] = [children[0], children.at(-1)].map((one) => signsOf(textIn(one ?? '')));
  const content = children.slice(1, -1).map(typstOf);
  return `lr(${inRow([opening ? `class("opening",${opening})` : NOTHING_SHOWN, ...content, closing ? `class("closing",${closing})` : NOTHING_SHOWN])})`;
}

type Scripts = Partial<Record<'t' | 'b' | 'tl' | 'bl' | 'tr' | 'br', Element>>;

function attached(base: string, scripts: Scripts): string {
  const given = Object.entries(scripts).flatMap(([place, one]) => (typstOf(one) ? `${place}:${typstOf(one)}` : []));
  return given.length > 0 ? `attach(${base},${given.join(',')})` : base;
}

function stacked(base: Element | undefined, { t, b }: Scripts): string {
  const mark = t && b ? undefined : (t ?? b);
  // Beside an arrow's label, this only says how long the arrow is at least.
  if (mark?.name === 'mspace') return typstOf(base);
  const sign = mark?.name === 'mo' && mark.attributes.stretchy !== undefined ? textIn(mark) : '';
  const [brace, accent] = [entryOf(BRACES, sign), t && entryOf(ACCENTS, sign)];
  if (brace) return `${brace}(${argumentOf(base)})`;
  if (accent) return `accent(${argumentOf(base)},\\u{${accent.charCodeAt(0).toString(16)}})`;
  const isStretched = base?.name === 'mo' && base.attributes.stretchy === 'true';
  return attached(`limits(${isStretched ? `stretch(${signsOf(textIn(base))})` : argumentOf(base)})`, { t, b });
}

function enclosedBy(notation: string, content: string): string {
  const line = entryOf(ENCLOSURES, notation);
  if (line) return `${line}(${content})`;
  if (!notation.includes('strike')) return boxed(content);
  return `cancel(${content}${/up.*down|down.*up/.test(notation) ? ',cross:#true' : notation.includes('down') ? ',inverted:#true' : ''})`;
}

/** `\mathclap` and its kin take no width. */
function lapped(element: Element, content: string): string {
  const { width = '', lspace = '' } = element.attributes;
  if (!/^0(\.1)?px$/.test(width)) return content;
  const before = lspace.startsWith('-0.5') ? 0.5 : Number(lspace.startsWith('-'));
  const style = closest(element, 'munder', 'mover', 'munderover') ? 'script' : 'display';
  const back = (share: number): string => `#context h(-${share}*measure($${style}(${content})$).width);`;
  return back(before) + content + back(1 - before);
}

const sideOfCell = ({ attributes }: Element): string | undefined =>
  /tml-(left|right)/.exec(attributes.class ?? '')?.[1];

/** A matrix aligns all its columns alike, but for cells that have a point of alignment. */
function matrixOf(table: Element): string {
  const rows = elementsIn(table).map((row) => elementsIn(row));
  const { displaystyle, class: kind = '' } = table.attributes;
  const style = kind.includes('tml-small') ? 'script' : displaystyle === 'true' ? 'display' : 'inline';
  const cellOf = (cell: Element): string => {
    const side = sideOfCell(cell);
    const content = `${style}(${inRow([kind.includes('jot') ? NOTHING_SHOWN : '', argumentOf(cell)])})`;
    const [before, after] = [gapOf(styleOf(cell, 'padding-left')), gapOf(styleOf(cell, 'padding-right'))];
    return `${side === 'left' ? '&' : ''}${before}${content}${after}${side === 'right' ? '&' : ''}`;
  };
  const linesOf = (cells: readonly (Element | undefined)[], before: string, after: string): string =>
    [
      ...(cells[0] && styleOf(cells[0], `border-${before}`) ? [0] : []),
      ...cells.flatMap((cell, at) => (cell && styleOf(cell, `border-${after}`) ? at + 1 : [])),
    ]
      .map((at) => `${at},`)
      .join('');
  const firstColumn = rows.map(([cell]) => cell);
  const [down, across] = [linesOf(rows[0] ?? [], 'left', 'right'), linesOf(firstColumn, 'top', 'bottom')];
  const lines = down || across ? `augment:#(vline:(${down}),hline:(${across})),` : '';
  const gap = kind.includes('tml-small') ? 0 : kind.includes('jot') ? 0.5 : 0.25;
  const cells = rows.map((row) => row.map(cellOf).join(',') || NOTHING_SHOWN).join(';');
  return rows.length > 0 ? `mat(delim:#none,column-gap:#0pt,row-gap:#${gap}em,${lines}${cells})` : '';
}
