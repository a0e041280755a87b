// Headings, labels, references, formulas, and what the preamble says of the whole.

import { addTo, countOneMore, keysByName } from '../../base/collections.js';
import { capitalised, toList } from '../../base/json.js';
import { FORMULA_ENVIRONMENT } from '../../sources/tex/expand.js';
import { TexStream, texOf } from '../../sources/tex/tokens.js';
import { attributeOf, hasClass } from '../../tree/attributes.js';
import { attr, Div, Formula, joinedBy, Link, RawBlock, RawInline, SPACE, Span, Str } from '../../tree/build.js';
import type { Block } from '../../tree/nodes.js';
import { DRAWING, SIGNS_OF_TEX } from './layout.js';
import type { CommandRule, EnvironmentRule, Rules } from './lowering.js';
import { formulaOfTokens, idOfLabel, type Lowering } from './lowering.js';

const FIELD = 'tex-field';
/** Each has one argument, which is kept among the settings. */
const SETTINGS = /^(documentclass|usepackage|graphicspath|addbibresource|bibliographystyle|theoremstyle|setcitestyle)$/;
const FIELDS = keysByName({
  title: 'title Title icmltitle',
  subtitle: 'subtitle',
  author: 'author Author icmlauthor',
  affiliation: 'affiliation affil address institute affaddr',
  email: 'email ead',
  date: 'date',
  abstract: 'abstract',
  keywords: 'keywords keyword IEEEkeywords',
});
/** Later steps know these in every format. */
const PASSED_ON =
  /^(appendix|frontmatter|mainmatter|backmatter|tableofcontents|listoffigures|listoftables|listoflistings|newpage|clearpage|cleardoublepage|pagebreak)$/;

/** The commands of a preamble that say something of the document. */
export const isFrontCommand = (name: string): boolean =>
  SETTINGS.test(name) ||
  name in FIELDS ||
  /theorem$|^(numberwithin|counterwithin|setcounter|bibliography|nocite)$/.test(name);

export const fieldOfBlock = (block: Block): string | undefined =>
  block.t === 'Div' && hasClass(block, FIELD) ? attributeOf(block, 'field') : undefined;

function field(lowering: Lowering, name: string, tokens: readonly string[] | TexStream, mark?: string): string {
  return lowering.block(
    (blocks) => [Div(blocks, attr('', [FIELD], { field: FIELDS[name], mark }))],
    lowering.lower(tokens),
  );
}

const fieldRule: CommandRule = (stream, lowering, name) => {
  const mark = texOf(stream.optional() ?? []);
  const people = [[] as string[]];
  for (const token of stream.argument())
    if (/^\\(and|And|AND)$/.test(token)) people.push([]);
    else people.at(-1)?.push(token);
  return people
    .map((tokens) => field(lowering, name, tokens, /^[\w, *]{1,12}$/.test(mark) ? mark : undefined))
    .join('');
};

const labelRule: CommandRule = (stream, lowering) => {
  const id = idOfLabel(stream.skip(0).name());
  const number = lowering.counted;
  lowering.counted = undefined;
  return lowering.inline(() => [Span([], attr(id, [], { label: id, number }))]);
};

/** As pandoc's reader has them. The fix `numbered-references` gives their text. */
const referenceRule: CommandRule = (stream, lowering, name) => {
  stream.takes('*');
  const labels = (/^[cC]ref/.test(name) ? stream.name().split(',') : [stream.name()]).map(idOfLabel);
  if (name.endsWith('range')) labels.push(idOfLabel(stream.name()));
  const type = /^(eq|page|name|sub)ref$/.test(name) ? name : /^(auto|c)ref/i.test(name) ? 'ref+Label' : 'ref';
  const links = labels.map((label) => [
    Link([Str(`[${label}]`)], `#${label}`, attr('', [], { 'reference-type': type, reference: label })),
  ]);
  return lowering.inline(() => joinedBy(name.endsWith('range') ? [Str('–')] : [Str(','), SPACE], links));
};

const headingRule: CommandRule = (stream, lowering, name) => {
  const star = stream.takes('*') || name.startsWith('add') ? '*' : '';
  stream.optional();
  lowering.counted = undefined;
  const title = new TexStream(stream.argument());
  const words = title.until((token) => token === '\\label');
  const inside = title.peek() === undefined ? undefined : title.name();
  const label = inside ?? (stream.takes('\\label') ? stream.name() : undefined);
  const command = { addchap: 'chapter', addsec: 'section' }[name] ?? name;
  return `\n\n\\${command}${star}{${lowering.lower([...words, ...title.until(() => false)])}}${label ? `\\label{${idOfLabel(label)}}` : ''}\n\n`;
};

const formulaRule: EnvironmentRule = (body, lowering, given) => {
  if (given.startsWith('IEEE')) body.skip(1);
  const name = given.replace('IEEE', '').replace(/^dmath/, 'equation');
  const made: string[] = [];
  do {
    const { tex, anchors } = formulaOfTokens(body.until((token) => /^\\(short)?intertext$/.test(token)));
    made.push(
      lowering.inline(() => [
        ...anchors,
        name === 'math' ? Formula(tex, 'InlineMath') : RawInline('latex', `\\begin{${name}}${tex}\\end{${name}}`),
      ]),
    );
    if (body.peek() !== undefined) made.push(lowering.lower(body.argument()));
  } while (body.peek() !== undefined);
  return made.join(' ');
};

const codeOf = (lowering: Lowering, code: string, language?: string): string =>
  lowering.block(() => [
    { t: 'CodeBlock', c: [attr('', toList(language?.toLowerCase())), code.replace(/^\n+|\s+$/g, '')] },
  ]);

const listingRule: CommandRule = (stream, lowering, name) => {
  const options = texOf(stream.optional() ?? []);
  const language = name === 'inputminted' ? stream.name() : /language=\{?(\w+)/.exec(options)?.[1];
  const [first = 1, last] = ['first', 'last'].map(
    (end) => Number(new RegExp(`${end}line=(\\d+)`).exec(options)?.[1]) || undefined,
  );
  return codeOf(
    lowering,
    (lowering.read(stream.name(), true) ?? '')
      .split('\n')
      .slice(first - 1, last)
      .join('\n'),
    language,
  );
};

const settingRule: CommandRule = (stream, { settings }, name) => {
  addTo(settings, name, [texOf(stream.optional() ?? []), stream.name()].join(' ').trim());
  return '';
};

const counterRule: CommandRule = (stream, { settings }, name) => {
  addTo(settings, `${name.replace(/^.*within/, 'within')} ${stream.skip(0).name()}`, stream.name());
  return '';
};

/** The author's own counters. */
const ownCounterRule: CommandRule = (stream, lowering, name) => {
  const { counters } = lowering;
  const counter = name.startsWith('the') ? name.slice(3) : stream.name();
  if (name === 'newcounter') stream.skip(0);
  if (name.endsWith('stepcounter')) countOneMore(counters, counter);
  if (name === 'refstepcounter') lowering.counted = String(counters.get(counter));
  return name.endsWith('counter') ? '' : String(counters.get(counter) ?? 0);
};

const raw = (lowering: Lowering, command: string): string => lowering.block(() => [RawBlock('latex', `\\${command}`)]);

export const STRUCTURE_RULES: Rules = {
  commands: [
    [/^(part|chapter|(sub){0,2}section|(sub)?paragraph|addchap|addsec)$/, headingRule],
    [/^label$/, labelRule],
    [/^((eq|auto|Auto|v|V|page|name|Name|sub|labelc)?ref|[cC]ref(range)?)$/, referenceRule],
    [/^hyperref$/, (stream) => `\\hyperlink{${idOfLabel(texOf(stream.optional() ?? []))}}`],
    [SETTINGS, settingRule],
    [/^(numberwithin|counterwithin|setcounter)$/, counterRule],
    [new RegExp(`^(${Object.keys(FIELDS).join('|')})$`), fieldRule],
    [PASSED_ON, (stream, lowering, name) => (name === 'pagebreak' && stream.optional() ? '' : raw(lowering, name))],
    [/^(lstinputlisting|inputminted|[vV]erbatim[iI]nput)$/, listingRule],
    [/^texorpdfstring$/, (stream, lowering) => `{${lowering.lower([stream.argument(), stream.argument()][0] ?? [])}}`],
    [/^(IEEEauthorblockA|institution|city|country|department)$/, () => '\\newline'],
    [
      /^(acknowledge?ments|acks)$/,
      (_, lowering, name) =>
        lowering.lower(['\\section', '*', '{', name === 'acks' ? 'Acknowledgments' : capitalised(name), '}']),
    ],
    [
      new RegExp(`^(${Object.keys(SIGNS_OF_TEX).join('|')})$`),
      (stream, _, name) => {
        stream.skipSpaces();
        return SIGNS_OF_TEX[name] ?? '';
      },
    ],
    [/^endnote$/, () => '\\footnote'],
    [/^(newcounter|(ref)?stepcounter|arabic|the[a-z]+(?<!endnotes))$/, ownCounterRule],
    // Their units are no commands outside of them.
    [
      /^(SI|si|qty|unit|num|ang)(range|list)?$/,
      (stream, _, name) => {
        let tex = `\\${name}`;
        for (stream.skip(0); stream.peek() === '{'; ) tex += `{${stream.name()}}`;
        return tex;
      },
    ],
  ],
  environments: [
    [FORMULA_ENVIRONMENT, formulaRule],
    [
      /^subequations$/,
      (body, lowering, name) => {
        const id = body.takes('\\label') ? idOfLabel(body.name()) : '';
        return lowering.block((blocks) => [Div(blocks, attr(id, [name]))], lowering.lower(body));
      },
    ],
    [/^(abstract|keywords?|IEEEkeywords)$/, (body, lowering, name) => field(lowering, name, body)],
    [/^(appendices|appendix)$/, (body, lowering) => raw(lowering, 'appendix') + lowering.lower(body)],
    [/^(acknowledge?ments?|acks)$/, (body, lowering) => lowering.lower(['\\acks']) + lowering.lower(body)],
    [
      /^(center|flushright)$/,
      (body, lowering, name) =>
        lowering.block(
          (blocks) => [Div(blocks, attr('', [name], { align: name.replace('flush', '') }))],
          lowering.lower(body),
        ),
    ],
    [
      /^(itemize|enumerate|description)\*$|^(compact|inpara|aspara)(item|enum|desc)$/,
      (body, lowering, name) => {
        const list = /enum/.test(name) ? 'enumerate' : /desc/.test(name) ? 'description' : 'itemize';
        return `\\begin{${list}}${lowering.lower(body)}\\end{${list}}`;
      },
    ],
    [/^CCSXML$/, () => ''],
    [
      DRAWING,
      (body, lowering, name) => {
        lowering.keep(`\\begin{${name}}`, 'can only be drawn by TeX, and is printed as code. Include it as a picture');
        return codeOf(lowering, `\\begin{${name}}${texOf(body.until(() => false))}\\end{${name}}`, 'latex');
      },
    ],
  ],
};
