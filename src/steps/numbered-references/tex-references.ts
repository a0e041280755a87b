// `\label` and `\ref`: a label belongs to whatever was counted last, and a reference says its number.

import { capitalised, toList } from '../../base/json.js';
import { typstString } from '../../resources/math/in-typst.js';
import { phrasesFor } from '../../resources/phrases.js';
import { settingOrField } from '../../run/inputs/template-variables.js';
import { attributeOf, classesOf, hasClass, idOf } from '../../tree/attributes.js';
import { attr, Div, Formula, Link, MetaString, RawInline, Str, Strong, wordsOf } from '../../tree/build.js';
import type { Block, Inline, NodeOf } from '../../tree/nodes.js';
import { stringify } from '../../tree/text.js';
import { collect, walk } from '../../tree/walk.js';
import type { Numbering } from './numbering.js';
import { type Kind, type Numbered, spelled } from './targets.js';
import { IN_FORMULA, referenceOf } from './tex-labels.js';

export const isStatement = (div: NodeOf<'Div'>): boolean => hasClass(div, 'statement');

/** Gives a theorem its number, and then goes through its blocks. */
export function numberedStatement(
  { targets }: Numbering,
  div: NodeOf<'Div'>,
  inOrder: (blocks: Block[]) => Block[],
): Block {
  const [counter, within, name] = ['counter', 'within', 'name'].map((key) => attributeOf(div, key));
  const depth = targets.depthOf(within ?? (/^(algorithm|listing)$/.test(counter ?? '') ? 'chapter' : undefined));
  const target = counter
    ? targets.add(counter === 'equation' ? 'eq' : `of ${counter}`, idOf(div), undefined, depth)
    : undefined;
  if (target) target.name = name;
  const [first, ...rest] = div.c[1];
  const head = walk(toList(first), {
    Span: (span) => (hasClass(span, 'statement-number') ? Str(`\u00a0${target?.text}`) : undefined),
  });
  return Div(
    targets.within(target, () => inOrder([...head, ...rest])),
    attr(idOf(div), classesOf(div)),
  );
}

/** Only the items that have a label need their number. */
export function numberedItems(
  { targets }: Numbering,
  list: NodeOf<'OrderedList'>,
  inOrder: (blocks: Block[]) => Block[],
): Block {
  const [[start, { t: style }], items] = list.c;
  const scheme =
    { LowerAlpha: 'alpha a', UpperAlpha: 'alpha A', LowerRoman: 'lowercase roman', UpperRoman: 'roman' }[style] ?? '';
  const made = items.map((item, at) =>
    targets.within({ text: spelled(start + at, MetaString(scheme)), name: 'Item' }, () => inOrder(item)),
  );
  return { t: list.t, c: [list.c[0], made] };
}

export function bindLabels(numbering: Numbering, inlines: readonly Inline[]): void {
  const { targets } = numbering;
  walk(inlines, {
    skips: 'Note',
    Note: ({ c }) =>
      void targets.within({ text: String(++targets.notes), name: 'Note' }, () =>
        bindLabels(numbering, collect(c, 'Span')),
      ),
    Span(span) {
      const [id, letter, number] = [idOf(span), attributeOf(span, 'letter'), attributeOf(span, 'number')];
      if (id && attributeOf(span, 'label') === id && !targets.byLabel.has(id))
        targets.byLabel.set(id, {
          ...(number ? { text: number, name: 'No.' } : (targets.current ?? { text: '↑', isName: true })),
          id,
          bookmark: undefined,
          letter,
        });
      return undefined;
    },
  });
}

export class TexReferences {
  readonly unknown: string[] = [];

  constructor(
    private readonly numbering: Numbering,
    private readonly targetOf: (label: string) => Numbered | undefined,
  ) {}

  link(link: NodeOf<'Link'>): Inline[] | undefined {
    const [label, type = ''] = [referenceOf(link), attributeOf(link, 'reference-type')];
    if (!label) return undefined;
    const target = this.find(label);
    if (!target) return [Strong([Str('??')])];
    const whole = target.whole ?? target;
    if (type === 'pageref') return [this.page(whole, label)];
    if (type === 'nameref' || whole.isName)
      return [Link(whole.caption ?? wordsOf(whole.text), whole.address ?? `#${whole.id ?? label}`)];
    if (type === 'subref') return [Str(`(${target.letter ?? whole.text})`)];
    const number = [...this.numbering.fields.reference(whole, true), Str(target.letter ?? '')];
    const isNamed = /label$/i.test(type);
    const shown = type === 'eqref' || (isNamed && whole.kind === 'eq') ? [Str('('), ...number, Str(')')] : number;
    const [before = '', after = ''] = isNamed ? formOf(this.numbering, whole).split('#') : [];
    return [Str(before), ...shown, Str(after)];
  }

  formula({ c: [kind, tex] }: NodeOf<'Math'>): Inline | undefined {
    const made = tex.replace(IN_FORMULA, (_, command: string | undefined, label: string) => {
      const target = this.find(label);
      const number = target ? (target.whole ?? target).text + (target.letter ?? '') : '??';
      return `\\text{${command === 'eq' ? `(${number})` : number}}`;
    });
    return made === tex ? undefined : Formula(made, kind.t);
  }

  /** Only a PDF has pages. */
  private page({ id, address }: Numbered, label: string): Inline {
    const found = `query(label(${typstString(id ?? label)}))`;
    const number = RawInline(
      'typst',
      `#context ${found}.map(one => str(counter(page).at(one.location()).first())).at(0, default: "→");`,
    );
    return Link([this.numbering.writer === 'typst' ? number : Str('→')], address ?? `#${id ?? label}`);
  }

  private find(label: string): Numbered | undefined {
    const target = this.targetOf(label);
    if (!target) this.unknown.push(label);
    return target;
  }
}

const TITLES: Partial<Record<Kind, string>> = {
  fig: 'figureTitle',
  tbl: 'tableTitle',
  lst: 'listingTitle',
  eq: 'eqnPrefix',
};

/** What a thing is called in a sentence, with `#` for its number. */
export function formOf({ variables, draft }: Numbering, { kind = 'sec', name, isChapter }: Numbered): string {
  const { chapter, section } = phrasesFor(settingOrField(draft, 'lang'));
  const title = name ?? (kind === 'sec' ? undefined : capitalised(stringify(variables.inlines(TITLES[kind] ?? ''))));
  return (title ? `${title} #` : isChapter ? chapter : section).replace(' ', '\u00a0');
}
