// Theorems and their kin, and algorithms.

import { capitalised, entryOf, toList, words } from '../../base/json.js';
import { commandOf, type TexStream, texOf } from '../../sources/tex/tokens.js';
import { attr, Div, Emph, Para, Plain, SPACE, Span, Str, Strong, wordsOf } from '../../tree/build.js';
import type { Block, Inline } from '../../tree/nodes.js';
import { inlinesOf, isText } from '../../tree/text.js';
import type { CommandRule, EnvironmentRule, Rules, TheoremKind } from './lowering.js';
import { idOfLabel, type Lowering } from './lowering.js';

/** Classes such as LNCS declare these, and a Markdown document often leaves them to its template. */
const USUAL = words(
  'theorem lemma corollary proposition conjecture claim definition example remark exercise assumption problem',
);

/** The fix `numbered-references` fills the empty span. */
export function statementOf(
  kind: TheoremKind,
  name: string,
  blocks: readonly Block[],
  id: string,
  note?: Inline[],
): Block {
  const number = kind.counter ? [Span([], attr('', ['statement-number']))] : [];
  const head = [
    Strong([...wordsOf(kind.name), ...number]),
    ...(note ? [SPACE, Str('('), ...note, Str(')')] : []),
    Strong([Str('.')]),
  ];
  const body = kind.isUpright ? blocks : blocks.map((block) => (isText(block) ? Para([Emph(block.c)]) : block));
  const [first, ...rest] = body;
  const content = isText(first) ? [Para([...head, SPACE, ...first.c]), ...rest] : [Para(head), ...body];
  return Div(content, attr(id, [name, 'statement'], { counter: kind.counter, within: kind.within, name: kind.name }));
}

export function theoremRule(body: TexStream, lowering: Lowering, name: string): string | undefined {
  const bare = name.replace(/\*$/, '');
  const usual = {
    name: capitalised(bare),
    counter: bare === name ? name : undefined,
    isUpright: USUAL.indexOf(bare) > 5,
  };
  const kind = lowering.theorems.get(name) ?? (USUAL.includes(bare) ? usual : undefined);
  if (!kind) return undefined;
  const note = body.optional();
  const label = body.takes('\\label') ? idOfLabel(body.name()) : '';
  const lead = note ? lowering.block((blocks) => [Plain(inlinesOf(blocks))], lowering.lower(note)) : '';
  return lowering.block(
    ([first, ...rest]) => [
      statementOf(kind, bare, note ? rest : [...toList(first), ...rest], label, note && inlinesOf(toList(first))),
    ],
    lead + lowering.lower(body),
  );
}

const declarationRule: CommandRule = (stream, { theorems, settings }, command) => {
  const isCounted = !stream.takes('*');
  const before = command === 'declaretheorem' ? texOf(stream.optional() ?? []) : '';
  const [name, option] = [stream.name(), texOf(stream.optional() ?? [])];
  const optionOf = (keys: string): string | undefined =>
    new RegExp(`\\b(?:${keys})\\s*=\\s*\\{?([^,}]+)`).exec(`${before},${option}`)?.[1]?.trim();
  const [title, shared, within] =
    command === 'declaretheorem'
      ? [
          optionOf('name|title') ?? capitalised(name),
          optionOf('sibling|numberlike|sharenumber'),
          optionOf('numberwithin|within|parent'),
        ]
      : [stream.name(), option || undefined, texOf(stream.optional() ?? []) || undefined];
  const other = theorems.get(shared ?? '');
  theorems.set(name, {
    name: title.replace(/\\[a-zA-Z]+|[{}]/g, '').trim(),
    counter: isCounted && optionOf('numbered') !== 'no' ? (other?.counter ?? shared ?? name) : undefined,
    within: other?.within ?? within,
    isUpright: (optionOf('style') ?? settings.get('theoremstyle')?.at(-1) ?? 'plain') !== 'plain',
  });
  return '';
};

/** For each step of pseudocode: its words with `#` for an argument, and how it changes the depth before and after its line. */
const STEPS: Readonly<Record<string, [words: string, before?: number, after?: number]>> = {
  state: [''],
  statex: [''],
  if: ['if # then', 0, 1],
  elsif: ['else if # then', -1, 1],
  else: ['else', -1, 1],
  for: ['for # do', 0, 1],
  forall: ['for all # do', 0, 1],
  while: ['while # do', 0, 1],
  repeat: ['repeat', 0, 1],
  until: ['until #', -1],
  loop: ['loop', 0, 1],
  procedure: ['procedure # (#)', 0, 1],
  function: ['function # (#)', 0, 1],
  require: ['Require:'],
  ensure: ['Ensure:'],
  ...Object.fromEntries(
    words('if for while loop procedure function').map((name) => [`end${name}`, [`end ${name}`, -1]]),
  ),
};

const pseudocodeRule: EnvironmentRule = (body, lowering) => {
  body.skip(0);
  const lines: string[][] = [];
  let depth = 0;
  for (let token = body.next(); token !== undefined; token = body.next()) {
    const name = commandOf(token)?.toLowerCase() ?? '';
    const [form, before = 0, after = 0] = entryOf(STEPS, name) ?? [];
    const pieces = (form?.match(/#|[a-zA-Z][a-zA-Z: ]*|./g) ?? []).flatMap((piece) =>
      piece === '#' ? body.argument() : /\w/.test(piece) ? ['\\textbf', '{', piece, '}'] : piece,
    );
    if (form !== undefined) lines.push(['~'.repeat(4 * Math.max(0, depth + before)), ...pieces, ' ']);
    else if (name === 'comment') lines.at(-1)?.push(' ▷ ', ...body.argument());
    else if (name === 'call') lines.at(-1)?.push(...body.argument(), '(', ...body.argument(), ')');
    else
      lines
        .at(-1)
        ?.push(
          ...(/^(return|and|or|not|to|true|false)$/.test(name) && token !== `\\${name}`
            ? ['\\textbf', '{', name, '}', ' ']
            : [token.replace(/^\s+$/, ' ')]),
        );
    depth += before + after;
  }
  return `\n\n${lines.map((line) => `{${lowering.lower(line)}}`).join('\\\\\n')}\n\n`;
};

export const STATEMENT_RULES: Rules = {
  commands: [[/^(newtheorem|spnewtheorem|declaretheorem)$/, declarationRule]],
  environments: [[/^algorithmic$/, pseudocodeRule]],
};
