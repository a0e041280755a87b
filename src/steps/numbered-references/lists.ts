// The lists of figures, tables and listings, and what LaTeX calls them.

import { capitalised, entryOf } from '../../base/json.js';
import { type Term, termOf } from '../../resources/terms.js';
import { settingOrField } from '../../run/inputs/template-variables.js';
import { attr, Div, Header, Link, MetaInlines, MetaList, RawInline, SPACE, Str, wordsOf } from '../../tree/build.js';
import { itemsOf, withMeta } from '../../tree/meta.js';
import type { Block, Document, MetaValue } from '../../tree/nodes.js';
import { rawTexOf, stringify, withoutNotes } from '../../tree/text.js';
import { collect, walk } from '../../tree/walk.js';
import { escapedForLatex } from './fields.js';
import type { Numbering } from './numbering.js';
import type { Kind } from './targets.js';
import type { Variables } from './variables.js';

const LISTS_BY_COMMAND: Readonly<Record<string, { kind: Kind; title: string; term?: Term }>> = {
  listoffigures: { kind: 'fig', title: 'lofTitle', term: 'ListOfFigures' },
  listoftables: { kind: 'tbl', title: 'lotTitle', term: 'ListOfTables' },
  listoflistings: { kind: 'lst', title: 'lolTitle' },
};
const LATEX_NAMES = {
  figureTitle: 'figurename',
  tableTitle: 'tablename',
  lofTitle: 'listfigurename',
  lotTitle: 'listtablename',
};

/** Puts each list in the place of its command, unless LaTeX makes it. */
export async function withLists(
  { variables, targets, fields, isLatex, draft }: Numbering,
  blocks: Block[],
): Promise<Block[]> {
  const made = new Map<Block, Block[]>();
  for (const raw of collect(blocks, 'RawBlock')) {
    const lists = [...(rawTexOf(raw) ?? '').matchAll(/\\([a-z]+)/gi)].map(([, name = '']) =>
      entryOf(LISTS_BY_COMMAND, name),
    );
    if (!lists.every((list) => list !== undefined) || lists.some(({ term }) => isLatex && term)) continue;
    for (const { kind, title, term } of lists) {
      const given = variables.given(title);
      const usual = term ? await termOf(draft, settingOrField(draft, 'lang'), term) : 'List of Listings';
      const level = given?.t === 'MetaBlocks' && given.c[0]?.t === 'Header' ? given.c[0].c[0] : 1;
      const prefix = title.slice(0, 3);
      const entries = targets.all
        .filter((one) => one.kind === kind && one.caption && !one.isHidden)
        .flatMap((one) => {
          const t = withoutNotes(one.caption ?? []);
          const i = fields.reference(one, true);
          const parts = (one.parts ?? []).map(({ letter, caption }) => ({
            i: [...i, SPACE, Str(`(${letter})`)],
            t: caption,
            lt: caption,
          }));
          return [{ i, t, lt: one.id ? [Link(t, `#${one.id}`)] : t }, ...parts];
        });
      const lines = entries.map(({ i, t }) => [
        ...variables.inlines(`${prefix}ItemTitle`),
        ...i,
        ...variables.inlines('listItemTitleDelim'),
        SPACE,
        ...t,
      ]);
      const items = entries.flatMap((values) => variables.blocks(`${prefix}ItemTemplate`, values) ?? []);
      const heading = Header(level, given ? variables.inlines(title) : wordsOf(usual), attr('', ['unnumbered']));
      const list = Div(
        items.length > 0 ? asOneList(items) : [{ t: 'LineBlock', c: lines }],
        attr('', ['list', `list-of-${kind}`]),
      );
      made.set(raw, [...(made.get(raw) ?? []), heading, list]);
    }
  }
  return walk(blocks, { RawBlock: (raw) => made.get(raw) });
}

/** A template that is an item of a list gives one list. */
function asOneList(blocks: readonly Block[]): Block[] {
  const [first] = blocks;
  const items = blocks.flatMap((block) =>
    block.t === 'BulletList' ? block.c : block.t === 'OrderedList' ? block.c[1] : [],
  );
  if (first?.t === 'OrderedList') return [{ t: first.t, c: [first.c[0], items] }];
  return first?.t === 'BulletList' ? [{ t: first.t, c: items }] : [...blocks];
}

/** Babel sets these names when the document begins, so ours wait for that. */
export function withLatexNames({ variables, isLatex }: Numbering, document: Document): Document {
  const definitions = Object.entries(LATEX_NAMES)
    .filter(([name]) => isLatex && variables.given(name))
    .map(([name, command]) =>
      MetaInlines([
        RawInline('latex', `\\AtBeginDocument{\\def\\${command}{`),
        ...variables.inlines(name),
        RawInline('latex', '}}'),
      ]),
    );
  if (isLatex && variables.isOn('cref')) definitions.push(...cleverefOf(variables));
  if (definitions.length === 0) return document;
  return withMeta(document, {
    'header-includes': MetaList([...itemsOf(document.meta['header-includes']), ...definitions]),
  });
}

/** The package must come after hyperref, which pandoc's template loads last. */
function cleverefOf(variables: Variables): MetaValue[] {
  const names = Object.entries({ figure: 'fig', table: 'tbl', equation: 'eqn', section: 'sec' }).flatMap(
    ([counter, kind]) => {
      const forms = [1, 2].map((count) => escapedForLatex(stringify(variables.inlines(`${kind}Prefix`, count))));
      return [
        `\\crefname{${counter}}{${forms.join('}{')}}`,
        `\\Crefname{${counter}}{${forms.map(capitalised).join('}{')}}`,
      ];
    },
  );
  const tex = `\\AddToHook{env/document/before}{\\usepackage{cleveref}${names.join('')}}`;
  return [MetaInlines([RawInline('latex', tex)])];
}
