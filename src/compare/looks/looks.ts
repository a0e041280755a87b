import { countOneMore, remembered } from '../../base/collections.js';
import { type Element, elementsIn } from '../../sources/markup.js';

/** One thing that has a look: a style, the page, a paragraph, a shape. */
export interface Subject {
  name: string;
  /** How much of the document shows it, roughly in characters. */
  weight: number;
  /** Values in words, by the names of their properties. */
  values: Map<string, string>;
  /** Its coming or going is itself a change, as with a rule of a stylesheet. */
  mayCome?: boolean;
  /** Only the names of its values count, as with the colours in use. */
  isSet?: boolean;
  /** Nothing in the document has this style. */
  isUnused?: boolean;
  /** It says how much text there is, or of which kind there is most. */
  followsText?: boolean;
}

export interface TextSubject extends Subject {
  identity: string;
}

/** What can be said in words of how an output looks. Subjects are matched between two sides by their keys. */
export class Looks {
  readonly subjects = new Map<string, Subject>();
  /** Paragraphs and the like, in order. Their `identity` is no key, since a text may stand many times. */
  readonly pieces: TextSubject[] = [];
  private readonly uses = new Map<string, number>();

  /** Adds to the subject of this name. */
  add(name: string, weight: number, values: Iterable<readonly [string, string | undefined]>): Subject {
    const subject = remembered(this.subjects, name, () => ({ name, weight: 0, values: new Map() }));
    subject.weight += weight;
    for (const [property, value] of values)
      if (value !== undefined && value !== '') subject.values.set(property, value);
    return subject;
  }

  /** Adds a paragraph or the like, which is known again by its text, and in a table by its `cell`'s column too. */
  addByText(kind: string, text: string, values: Iterable<readonly [string, string | undefined]>, cell?: Element): void {
    const words = text.replace(/\s+/g, ' ').trim();
    const name = words
      ? `${kind} ${quoted(words)}`.trim()
      : `${kind || 'Empty paragraph'} ${countOneMore(this.uses, kind)}`;
    const set = [...values].filter((pair): pair is [string, string] => Boolean(pair[1]));
    const identity = `${kind} ${cell ? elementsIn(cell.parent).indexOf(cell) : ''} ${words}`;
    this.pieces.push({ name, weight: Math.min(200, words.length + 1), values: new Map(set), identity });
  }
}

export const WHOLE_PAGE = 1e7;

const quoted = (text: string): string => `“${text.length > 30 ? `${[...text].slice(0, 30).join('').trim()}…` : text}”`;

export const rounded = (value: number, unit: string): string => `${Number(value.toFixed(2))} ${unit}`;

export const inCentimetres = (points: number): string => rounded((points * 2.54) / 72, 'cm');

/** `keepNext` and `text-align` as words. */
export const inWords = (name: string): string =>
  name
    .replace(/^.*:/, '')
    .replace(/(?<=[a-z])(?=[A-Z])|_20_|[-_]/g, ' ')
    .toLowerCase();

const PAPERS = { A4: [595, 842], A5: [420, 595], Letter: [612, 792], Legal: [612, 1008] };

export function paperInWords(width: number, height: number): string {
  const [short = 0, long = 0] = [width, height].sort((a, b) => a - b);
  const [name] =
    Object.entries(PAPERS).find(([, [one = 0, other = 0]]) => Math.abs(one - short) + Math.abs(other - long) < 3) ?? [];
  return name
    ? name + (width > height ? ' landscape' : '')
    : `${inCentimetres(width).slice(0, -3)} × ${inCentimetres(height)}`;
}

/** Top, right, bottom and left, in points. */
export function marginsInWords(sides: readonly number[]): string {
  return `${[...(new Set(sides.map(inCentimetres)).size === 1 ? sides.slice(0, 1) : sides)].map((one) => inCentimetres(one).slice(0, -3)).join(', ')} cm`;
}
