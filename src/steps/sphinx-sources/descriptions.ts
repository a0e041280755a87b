import { groupBy, keysByName } from '../../base/collections.js';
import { entryOf, toList, words } from '../../base/json.js';
import { glossaryOf, idOfName, signaturesOf } from '../../sources/rst/objects.js';
import type { RstDirective } from '../../sources/rst/parts.js';
import { plainRst } from '../../sources/rst/parts.js';
import {
  anchor,
  attr,
  CodeSpan,
  Div,
  Emph,
  joinedBy,
  LINE_BREAK,
  Plain,
  SPACE,
  Str,
  Strong,
  wordsOf,
} from '../../tree/build.js';
import type { Block, Inline, NodeOf } from '../../tree/nodes.js';
import { inlinesOf, isText, stringify } from '../../tree/text.js';
import type { DirectiveRule } from './page.js';
import { PENDING_LABEL, type SphinxPage } from './page.js';

// Functions, classes, options and terms, each as a definition that a reference can lead to.

const FIELD_TITLES = keysByName({
  Parameters: 'param parameter arg argument',
  'Keyword Arguments': 'key keyword kwarg',
  Variables: 'var ivar cvar',
  Raises: 'raises raise except exception throws',
  Returns: 'returns return',
  'Return type': 'rtype',
});
const LEADS = /(classmethod|class|exception|property|static|abstract)(?:method)?$/;

type Entry = NodeOf<'DefinitionList'>['c'][number];

/** `:param depth:` and `:type depth:` become one item of the parameters. */
function withFieldsGrouped(block: Block): Block {
  if (block.t !== 'DefinitionList') return block;
  const fields = block.c.map((entry) => ({ entry, words: words(stringify(entry[0])), content: entry[1].flat() }));
  const isType = (kind = ''): boolean => /^(var|kw)?type$/.test(kind);
  const groups = groupBy(
    fields.filter((one) => !isType(one.words[0]) || one.words.length < 2),
    (one) => entryOf(FIELD_TITLES, one.words[0] ?? '') ?? one,
  );
  const itemOf = ({ words: [, ...own], content: [first, ...rest] }: (typeof fields)[number]): Block[] => {
    const name = own.pop();
    const given = fields.find((one) => isType(one.words[0]) && one.words[1] === name);
    const type = given ? inlinesOf(given.content) : wordsOf(own.join(' '));
    const lead = name
      ? [
          Strong([Str(name)]),
          ...(type.length > 0 ? [SPACE, Str('('), Emph(type), Str(')')] : []),
          ...(first ? [SPACE, Str('–'), SPACE] : []),
        ]
      : [];
    return isText(first) ? [Plain([...lead, ...first.c]), ...rest] : [Plain(lead), ...toList(first), ...rest];
  };
  const entries = [...groups].map(([title, own]): Entry => {
    if (typeof title !== 'string') return title.entry;
    return [wordsOf(title), [own.length > 1 ? [{ t: 'BulletList', c: own.map(itemOf) }] : own.flatMap(itemOf)]];
  });
  return { t: block.t, c: entries };
}

const anchorsOf = (directive: RstDirective, page: SphinxPage): Inline[] =>
  (page.objects.get(directive) ?? []).map(({ id }) => anchor(id));

export const objectRule: DirectiveRule = (directive, page) => {
  const { name, options } = directive;
  const lead = name.endsWith('decorator')
    ? '@'
    : `${'async' in options ? 'async ' : ''}${LEADS.exec(name)?.[1]?.concat(' ') ?? ''}`;
  const rest = (options.type ? `: ${options.type}` : '') + (options.value ? ` = ${options.value}` : '');
  const lines = signaturesOf(directive).map((signature, at) => {
    const own = page.objects.get(directive)?.[at];
    // What stands in a module, and in no class, is shown with that module's name.
    const [, keyword = '', short = ''] = /^(async +)?([\w.]+)/.exec(signature) ?? [];
    const module = own?.domain === 'py' && !own.isMember ? own.name.slice(0, -short.length) : '';
    return [CodeSpan(lead + keyword + module + signature.slice(keyword.length) + rest)];
  });
  const term = [...anchorsOf(directive, page), ...joinedBy([LINE_BREAK], lines)];
  return page.mark(
    (blocks) => [{ t: 'DefinitionList', c: [[term, [blocks.map(withFieldsGrouped)]]] }],
    page.lowered(directive.body),
  );
};

export const moduleRule: DirectiveRule = (directive, page) => {
  const labels = (page.objects.get(directive) ?? []).map(({ id }) => Div([], attr(id, [PENDING_LABEL])));
  return page.mark((blocks) => [...labels, ...blocks], page.lowered(directive.body));
};

export const glossaryRule: DirectiveRule = (directive, page) => {
  const entries = glossaryOf(directive.body.text);
  if ('sorted' in directive.options) entries.sort((a, b) => (a.terms[0] ?? '').localeCompare(b.terms[0] ?? '', 'en'));
  const each = entries.map(({ terms, definition }) => {
    const anchors = terms.map((term) => anchor(idOfName('term', plainRst(term))));
    const make = (title: Inline[], blocks: Block[]): Block[] => [
      { t: 'DefinitionList', c: [[[...anchors, ...title], [blocks]]] },
    ];
    return page.titled(terms.join(', '), make, page.lowered(page.parsed(definition, directive)));
  });
  return page.mark(
    (lists) => [{ t: 'DefinitionList', c: lists.flatMap((list) => (list.t === 'DefinitionList' ? list.c : [])) }],
    each.join('\n'),
  );
};
