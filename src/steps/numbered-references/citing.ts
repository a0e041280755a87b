// Turns `[@fig:a; @fig:b; @tbl:c]` into "figs. 1, 2, tbl. 1".

import { capitalised } from '../../base/json.js';
import { referenceIn } from '../../resources/math/equations.js';
import { hasClass, urlOf } from '../../tree/attributes.js';
import { joinedBy, Link, RawInline, SPACE, Str, Strong, wordsOf } from '../../tree/build.js';
import type { Citation, Inline, NodeOf } from '../../tree/nodes.js';
import { stringify } from '../../tree/text.js';
import { collect, walk } from '../../tree/walk.js';
import { latexLabel } from './fields.js';
import type { Numbering } from './numbering.js';
import type { Kind, Numbered } from './targets.js';
import { formOf } from './tex-references.js';

const PREFIXES: Record<string, string> = {
  fig: 'figPrefix',
  tbl: 'tblPrefix',
  lst: 'lstPrefix',
  eq: 'eqnPrefix',
  sec: 'secPrefix',
};

/** The label that a citation's key means, if it means one. */
export function labelMeantBy(key: string): string | undefined {
  const label = key.replace(/^./, (first) => first.toLowerCase());
  return /^(fig|tbl|lst|eq|sec):./.test(label) ? label : undefined;
}

interface Entry {
  label: string;
  target?: Numbered;
  suffix: Inline[];
}

export class Citing {
  readonly unknownKeys: string[] = [];
  private readonly places: Map<Numbered, number>;

  /** `rawLabels` are those that only LaTeX or Typst will see. `elsewhere` finds those on the other pages of a site. */
  constructor(
    private readonly numbering: Numbering,
    private readonly rawLabels: ReadonlySet<string>,
    private readonly isLinked: boolean,
    private readonly elsewhere: (label: string) => Numbered | undefined,
  ) {
    this.places = new Map(numbering.targets.all.map((target, index) => [target, index]));
  }

  cite({ c: [citations] }: NodeOf<'Cite'>): Inline[] | undefined {
    const groups = this.groupsOf(citations);
    if (groups.every(({ kind }) => !kind)) return undefined;
    const shown = groups.map(({ kind, members }): Inline[] => {
      const keys = members.map(({ citationId }) => `@${citationId}`).join('; ');
      return kind ? this.group(kind, members) : [{ t: 'Cite', c: [members, wordsOf(`[${keys}]`)] }];
    });
    return joinedBy(this.numbering.standsIn ? [Str(','), SPACE] : this.delimiter('refDelim'), shown);
  }

  /** `\ref` and `\eqref`. */
  texReference(tex: string | undefined): Inline[] | undefined {
    const { label = '', isBracketed } = referenceIn(tex) ?? {};
    const target = label ? this.targetOf(label) : undefined;
    if (!target || target.isLatexLabel) return undefined;
    const number = [
      ...this.numbering.fields.reference(target.whole ?? target, this.isLinked),
      Str(target.letter ?? ''),
    ];
    return isBracketed ? [Str('('), ...number, Str(')')] : number;
  }

  /** A generator's link to a label says the number, where there is one. */
  link(link: NodeOf<'Link'>): Inline[] | undefined {
    const { isNumbered } = this.numbering;
    const target = hasClass(link, 'numbered') ? this.targetOf(urlOf(link).replace(/^[^#]*#/, '')) : undefined;
    if (!target || target.isName || (target.kind === 'sec' && !isNumbered)) return undefined;
    return [Link([Str(formOf(this.numbering, target).replace('#', (target.whole ?? target).text))], urlOf(link))];
  }

  targetOf(label: string): Numbered | undefined {
    return this.numbering.targets.byLabel.get(label) ?? this.elsewhere(label);
  }

  /** Neighbours of one kind form a group, until one brings a prefix of its own. */
  private groupsOf(citations: readonly Citation[]): { kind?: Kind; members: Citation[] }[] {
    const { isLatex, targets } = this.numbering;
    const isBare = ({ citationMode }: Citation): boolean => citationMode.t === 'SuppressAuthor';
    const groups: ReturnType<Citing['groupsOf']> = [];
    for (const citation of citations) {
      const label = labelMeantBy(citation.citationId);
      const isOurs = label && (isLatex || targets.byLabel.has(label) || !this.rawLabels.has(label));
      const kind = isOurs ? (label.split(':')[0] as Kind) : undefined;
      const [last, prefix] = [groups.at(-1), stringify(citation.citationPrefix)];
      const first = last?.members[0] ?? citation;
      const differs =
        ((prefix !== '' || this.numbering.standsIn) && prefix !== stringify(first.citationPrefix)) ||
        isBare(citation) !== isBare(first);
      if (last && last.kind === kind && !(kind && differs)) last.members.push(citation);
      else groups.push({ kind, members: [citation] });
    }
    return groups;
  }

  private group(kind: Kind, members: readonly Citation[]): Inline[] {
    const { variables } = this.numbering;
    const { citationId, citationPrefix, citationMode } = members[0] as Citation;
    const entries = this.entriesOf(members);
    if (variables.isOn('cref') && entries.every(({ target }) => target?.isLatexLabel)) {
      const command =
        citationMode.t === 'SuppressAuthor' || citationPrefix.length > 0
          ? 'labelcref'
          : /^[A-Z]/.test(citationId)
            ? 'Cref'
            : 'cref';
      const labels = entries.map(({ target }) => latexLabel(target?.id ?? ''));
      return [
        ...citationPrefix,
        ...(citationPrefix.length > 0 ? [Str('\u00a0')] : []),
        RawInline('latex', `\\${command}{${labels.join(',')}}`),
      ];
    }
    const ranges = this.rangesOf(entries);
    const beforeLast = this.delimiter(...(ranges.length === 2 ? ['pairDelim'] : []), 'lastDelim', 'refDelim');
    const allButLast = joinedBy(this.delimiter('refDelim'), ranges.slice(0, -1));
    const numbers = [...allButLast, ...(ranges.length > 1 ? beforeLast : []), ...(ranges.at(-1) ?? [])];
    if (citationPrefix.length > 0) return [...citationPrefix, Str('\u00a0'), ...numbers];
    const name = PREFIXES[kind] ?? '';
    let prefix = variables.inlines(name, entries.length);
    const isName = entries.length === 1 && entries[0]?.target?.isName;
    if (citationMode.t === 'SuppressAuthor' || isName || stringify(prefix) === '') return numbers;
    if (/^[A-Z]/.test(citationId)) {
      const own = capitalised(name);
      prefix = variables.given(own)
        ? variables.inlines(own, entries.length)
        : walk(prefix, { Str: ({ c }) => Str(capitalised(c)) });
    }
    const shown = variables.filled(variables.given(`${name}Template`) ? `${name}Template` : 'prefixTemplate', {
      p: prefix,
      i: numbers,
    });
    const [link, ...others] = variables.isOn('nameInLink') ? collect(shown, 'Link') : [];
    return link && others.length === 0 ? [Link(walk(shown, { Link: ({ c }) => c[1] }), urlOf(link))] : shown;
  }

  private entriesOf(members: readonly Citation[]): Entry[] {
    const placeOf = ({ target }: Entry): number =>
      (target && this.places.get(target.whole ?? target)) ?? (target || !this.numbering.standsIn ? 1e9 : -1);
    const entries = members.map(({ citationId, citationSuffix: suffix }) => {
      const label = labelMeantBy(citationId) ?? '';
      const raw = this.rawLabels.has(label) ? { id: label, text: '', isLatexLabel: true } : undefined;
      const target = this.numbering.targets.byLabel.get(label) ?? raw ?? this.elsewhere(label);
      if (!target) this.unknownKeys.push(citationId);
      return { label, target, suffix };
    });
    return entries.sort((one, other) => placeOf(one) - placeOf(other));
  }

  /** Three or more in a row are a range. */
  private rangesOf(entries: readonly Entry[]): Inline[][] {
    const runs: Entry[][] = [];
    for (const entry of entries) {
      const earlier = runs.at(-1)?.at(-1);
      const isNext =
        entry.target?.count === (earlier?.target?.count ?? Number.NaN) + 1 &&
        entry.target.chapter === earlier?.target?.chapter;
      if (isNext && entry.suffix.length === 0 && earlier?.suffix.length === 0) runs.at(-1)?.push(entry);
      else runs.push([entry]);
    }
    return runs.flatMap((run) => {
      const shown = run.map((entry) => this.shown(entry));
      return run.length < 3
        ? shown
        : [[...(shown[0] ?? []), ...this.numbering.variables.inlines('rangeDelim'), ...(shown.at(-1) ?? [])]];
    });
  }

  private shown({ label, target, suffix }: Entry): Inline[] {
    if (!target) return [Strong([Str(`¿${label}?`)])];
    const { variables, fields } = this.numbering;
    const whole = target.whole ?? target;
    const values = {
      i: fields.reference(whole, this.isLinked),
      suf: suffix,
      s: [Str(target.letter ?? '')],
      t: whole.caption ?? [],
    };
    return variables.filled(target.letter ? 'subfigureRefIndexTemplate' : 'refIndexTemplate', values, {
      kind: whole.kind,
    });
  }

  /** The first of these that is set, or else the usual one. */
  private delimiter(...names: string[]): Inline[] {
    const { variables } = this.numbering;
    const given = names.find((name) => variables.given(name));
    const inlines = variables.inlines(given ?? 'refDelim');
    // YAML takes the spaces from around "and".
    const text = stringify(inlines);
    return given && !this.numbering.standsIn
      ? [...(/^[\p{L}&]/u.test(text) ? [SPACE] : []), ...inlines, ...(text.endsWith(' ') ? [] : [SPACE])]
      : inlines;
  }
}
