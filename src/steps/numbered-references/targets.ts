// Counts sections, and the figures, tables, listings and equations in them, and keeps each by its label.

import type { PageNumbers } from '../../resources/survey.js';
import { type Attributed, attributeOf } from '../../tree/attributes.js';
import { MetaString } from '../../tree/build.js';
import { fieldText, itemsOf } from '../../tree/meta.js';
import type { Inline, MetaValue, NodeOf } from '../../tree/nodes.js';
import type { Variables } from './variables.js';

export type Kind = 'fig' | 'tbl' | 'lst' | 'eq' | 'sec' | `of ${string}`;

interface Count {
  count: number;
  own: string;
  /** Whether an editor or LaTeX would not arrive at it by counting. */
  isCustom: boolean;
}

/** What can be referred to. Its `text` is its `chapter` and then its `own` part. */
export interface Numbered extends Partial<Count> {
  kind?: Kind;
  id?: string;
  text: string;
  chapter?: string;
  /** It has no number, and `text` is its name. */
  isName?: boolean;
  /** LaTeX prints its number. */
  isLatexLabel?: boolean;
  /** The name of the bookmark around its number, in Word and OpenDocument. */
  bookmark?: string;
  caption?: Inline[];
  /** Whether the lists of figures and tables leave it out. */
  isHidden?: boolean;
  /** What a theorem or an item is called. */
  name?: string;
  source?: string;
  isChapter?: boolean;
  /** Of one on another page of the site. */
  address?: string;
  /** The parts of a figure that its list shows. */
  parts?: { letter: string; caption: Inline[] }[];
  /** For a part of a figure. */
  whole?: Numbered;
  letter?: string;
}

const ROMAN = Object.entries({
  M: 1000,
  CM: 900,
  D: 500,
  CD: 400,
  C: 100,
  XC: 90,
  L: 50,
  XL: 40,
  X: 10,
  IX: 9,
  V: 5,
  IV: 4,
  I: 1,
});

function roman(count: number): string {
  const [digits, value = 0] = ROMAN.find(([, one]) => one <= count) ?? [];
  return digits ? digits + roman(count - value) : '';
}

/** `scheme` is the value of a variable such as `figLabels`. */
export function spelled(count: number, scheme: MetaValue | undefined): string {
  const items = itemsOf(scheme);
  if (items.length > 1) return fieldText(items[Math.max(1, Math.min(count, items.length)) - 1]) ?? '';
  const name = fieldText(items[0]) ?? '';
  const letter = /^alpha (\S)/u.exec(name)?.[1]?.codePointAt(0);
  if (letter) return String.fromCodePoint(letter + count - 1);
  if (name.includes('roman')) return name === 'roman' ? roman(count) : roman(count).toLowerCase();
  return String(count);
}

/** Under `file-scope`, pandoc puts the file's name before each id. */
export const labelOfId = (id: string): string => /__([a-z]+:.*)$/i.exec(id)?.[1] ?? id;

export class Targets {
  readonly all: Numbered[] = [];
  readonly byLabel = new Map<string, Numbered>();
  readonly repeated: string[] = [];
  /** All that have taken a turn in their count, and the headings that have no number. */
  readonly counted: Numbered[] = [];
  /** The one that is being numbered. */
  source: string | undefined;
  /** What a `\label` would mean. */
  current: Numbered | undefined;
  /** How many footnotes there have been. */
  notes = 0;
  /** The equation whose letters are being counted. */
  parent: (Numbered & { letters: number }) | undefined;
  private sections: Count[] = [];
  /** Each starts again with a section of that depth. */
  private readonly counts = new Map<Kind, { count: number; depth: number }>();
  /** What each open section says of the lists. */
  private readonly hidden: (boolean | undefined)[] = [];
  private schemeOfTop: MetaValue | undefined;
  private readonly delimiter: string;

  /** `chapterDepth` is how many levels of section stand before a figure's number. `given` are those of a site's page. */
  constructor(
    private readonly variables: Variables,
    private readonly chapterDepth: number,
    private readonly given: PageNumbers['byKind'] = {},
    /** The number of a level of heading that is skipped. */
    private readonly skipped = 0,
  ) {
    this.delimiter = variables.text('chapDelim') ?? '.';
  }

  keep(given: Numbered, kind: Kind, id: string): Numbered {
    const target = { ...given, kind, id: id || undefined, source: this.source };
    if (this.byLabel.has(labelOfId(id))) this.repeated.push(labelOfId(id));
    else if (id) this.byLabel.set(labelOfId(id), target);
    this.all.push(target);
    return target;
  }

  /** `owner` may set the number by an attribute. */
  add(kind: Kind, id: string, owner?: Attributed, given?: number): Numbered {
    if (kind === 'eq' && this.parent)
      return this.keep(
        { text: this.parent.text + String.fromCharCode(97 + this.parent.letters++), isCustom: true },
        kind,
        id,
      );
    const within = kind === 'eq' ? this.variables.text('equations-within') : undefined;
    const depth = given ?? (within ? this.depthOf(within) : this.chapterDepth);
    const number = counted((this.counts.get(kind)?.count ?? 0) + 1, this.variables.given(`${kind}Labels`), owner);
    this.counts.set(kind, { count: number.count, depth });
    const { text, isCustom } = this.sectionsTo(depth);
    const chapter = text && text + this.delimiter;
    const isOdd = number.isCustom || isCustom || (text !== '' && this.delimiter !== '.');
    const target = this.keep(
      this.nextGiven(kind) ?? { ...number, chapter, text: chapter + number.own, isCustom: isOdd },
      kind,
      id,
    );
    target.isHidden = isHidden(owner) ?? this.hidden.findLast((one) => one !== undefined);
    this.counted.push(target);
    return target;
  }

  /** No editor and no LaTeX would arrive at it by counting within the page. */
  nextGiven(kind: Kind): Numbered | undefined {
    const given = this.given[kind]?.shift();
    return given ? { ...given, isCustom: true } : undefined;
  }

  addSection(id: string, depth: number, heading: Attributed, offset: number): Numbered {
    for (let level = this.sections.length; level < depth; level++)
      this.sections.push(
        level === 0 || level === depth - 1
          ? { count: level === 0 ? offset : 0, own: '0', isCustom: false }
          : { count: this.skipped, own: String(this.skipped), isCustom: false },
      );
    const scheme =
      (depth === 1 && this.schemeOfTop) ||
      (itemsOf(this.variables.given('secLevelLabels')).slice(0, depth).at(-1) ?? this.variables.given('secLabels'));
    const number = counted((this.sections[depth - 1]?.count ?? 0) + 1, scheme, heading);
    this.sections = [...this.sections.slice(0, depth - 1), number];
    for (const [kind, own] of this.counts) if (depth <= own.depth) this.counts.delete(kind);
    return this.keep(
      {
        ...number,
        ...this.sectionsTo(depth),
        chapter: this.sectionsTo(depth - 1).text,
        isChapter: depth === 1 && this.chapterDepth > 0,
      },
      'sec',
      id,
    );
  }

  enterSection(heading: NodeOf<'Header'>): void {
    this.hidden.length = heading.c[0] - 1;
    this.hidden.push(isHidden(heading));
  }

  /** For LaTeX's name of a division. */
  depthOf(division = ''): number {
    const depth = ['chapter', 'section', 'subsection'].indexOf(division);
    return depth < 0 ? 0 : depth + Math.min(1, this.chapterDepth);
  }

  /** Labels within a theorem or an item mean that. */
  within<Made>(target: Numbered | undefined, work: () => Made): Made {
    const outer = this.current;
    this.current = target ?? outer;
    const made = work();
    this.current = outer;
    return made;
  }

  startAppendix(): void {
    this.sections = [{ count: 0, own: '', isCustom: false }];
    this.schemeOfTop = MetaString('alpha A');
  }

  private sectionsTo(depth: number): { text: string; isCustom: boolean } {
    const parts = this.sections.slice(0, depth);
    const isCustom = parts.some((one) => one.isCustom) || (parts.length > 1 && this.delimiter !== '.');
    return {
      text: parts
        .map(({ own }) => own)
        .filter(Boolean)
        .join(this.delimiter),
      isCustom,
    };
  }
}

function isHidden(owner: Attributed | undefined): boolean | undefined {
  const value = owner && attributeOf(owner, 'hidden');
  return value === undefined ? undefined : !/^(n|no|false)$/i.test(value);
}

function counted(next: number, scheme: MetaValue | undefined, owner?: Attributed): Count {
  const given = owner && attributeOf(owner, 'number');
  const count = /^-?\d+$/.test(given ?? '') ? Number(given) : next;
  const own = (owner && attributeOf(owner, 'label')) ?? spelled(count, scheme);
  return { count, own, isCustom: own !== String(next) };
}
