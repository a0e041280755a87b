import { entryOf, toList } from '../../base/json.js';
import { Formula, MetaString, Plain, SPACE, Str } from '../../tree/build.js';
import { fieldText, inlinesOfField, itemsOf, mapOf } from '../../tree/meta.js';
import type { Block, Inline, Meta, MetaValue } from '../../tree/nodes.js';
import type { Visitor } from '../../tree/walk.js';
import { walk } from '../../tree/walk.js';

const captionOf = (name: string): string => `$$${name}Title$$ $$i$$$$titleDelim$$ $$t$$`;

const DEFAULTS: Readonly<Record<string, string>> = {
  ...{ titleDelim: ':', chapDelim: '.', rangeDelim: '-', refDelim: ', ', secHeaderDelim: ' ', ccsDelim: ', ' },
  ...{ figureTemplate: captionOf('figure'), tableTemplate: captionOf('table'), listingTemplate: captionOf('listing') },
  ...{ ccsTemplate: '$$i$$$$ccsLabelSep$$$$t$$', subfigureChildTemplate: '$$i$$', listItemTitleDelim: '.' },
  ...{ secHeaderTemplate: '$$i$$$$secHeaderDelim[n]$$$$t$$', refIndexTemplate: '$$i$$$$suf$$' },
  ...{
    subfigureRefIndexTemplate: '$$i$$$$suf$$\u00a0($$s$$)',
    eqnIndexTemplate: '($$i$$)',
    equationNumberTeX: '\\qquad',
  },
  ...{
    eqnInlineTemplate: '$$e$$$$equationNumberTeX$${$$i$$}',
    eqnDisplayTemplate: '$$e$$',
    eqnInlineTableTemplate: '$$e$$',
  },
  ...{ ccsLabelSep: '\u00a0—\u00a0', prefixTemplate: '$$p$$\u00a0$$i$$' },
};

type Values = Readonly<Record<string, Inline[]>>;

/** The variables of pandoc-crossref: from the metadata, else by the language. */
export class Variables {
  constructor(
    private readonly meta: Meta,
    private readonly terms: Readonly<Record<string, string[]>>,
  ) {}

  given(name: string): MetaValue | undefined {
    return this.meta[name];
  }

  /** Nothing where it is not set. */
  isOn(name: string): boolean | undefined {
    return this.meta[name] && (this.text(name) ?? 'false').toLowerCase() !== 'false';
  }

  text(name: string): string | undefined {
    return fieldText(this.meta[name]);
  }

  /** Of a list of forms, that for `count` things. */
  inlines(name: string, count = 1, kind = ''): Inline[] {
    const usual = entryOf(this.terms, name) ?? toList(entryOf(DEFAULTS, name));
    // A template may be given for each kind.
    const byKind = mapOf(this.meta[name]);
    const given = byKind ? (byKind[kind] ?? byKind.default) : this.meta[name];
    const forms = given ? itemsOf(given) : usual.map(MetaString);
    const form = forms[Math.min(count, forms.length) - 1];
    return form?.t === 'MetaString' ? inlinesOfText(form.c) : inlinesOfField(form);
  }

  /** `$$name[n]$$` is the item of a list for this `level`. */
  filled(template: string, values: Values, { kind = '', level = 1 } = {}): Inline[] {
    return walk(this.inlines(template, 1, kind), this.filling(values, level));
  }

  /** The same for a template of blocks. Nothing where it is not set. */
  blocks(template: string, values: Values): Block[] | undefined {
    const given = this.meta[template];
    return given && walk(given.t === 'MetaBlocks' ? given.c : [Plain(this.inlines(template))], this.filling(values, 1));
  }

  private filling(values: Values, level: number): Visitor {
    return {
      Math: ({ c: [{ t }, name] }) =>
        t === 'DisplayMath'
          ? (entryOf(values, name) ?? this.inlines(name.replace('[n]', ''), name.endsWith('[n]') ? level : 1))
          : undefined,
    };
  }
}

/** Text from the command line is not parsed, and may hold a template's variables. */
function inlinesOfText(text: string): Inline[] {
  const pieces = text
    .replaceAll('&nbsp;', '\u00a0')
    .replaceAll('&#32;', ' ')
    .split(/\$\$(.*?)\$\$/);
  return pieces.flatMap((piece, index) =>
    index % 2 ? [Formula(piece)] : (piece.match(/[^ ]+| /g) ?? []).map((word) => (word === ' ' ? SPACE : Str(word))),
  );
}
