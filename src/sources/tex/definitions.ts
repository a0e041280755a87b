// Reads the commands by which an author defines macros.

import { words } from '../../base/json.js';
import { isTexSpace, type TexStream, texOf, tokensOfTex } from './tokens.js';

export interface Macro {
  /** For each argument, what stands for it where it is left out. One that must be given has nothing. */
  parameters: (string[] | undefined)[];
  body: string[];
}

/** A class restyles these, and we set them in our own way. */
const OURS = new RegExp(
  `^\\\\(the(?!ta$|ref).+|(sub)*(section|paragraph)|(end)?(${words(`abstract document figure table proof equation itemize enumerate
  description quote quotation thebibliography titlepage appendices`).join(
    '|',
  )})\\*?|${words(`part chapter label caption item maketitle title author date and thanks
  footnote emph url appendix bibitem bibliography tableofcontents listoffigures listoftables frontmatter mainmatter backmatter
  includegraphics par begin end keywords affiliation affil address institute email newblock LaTeX TeX cleardoublepage`).join(
    '|',
  )})$`,
);
/** What works on TeX's own insides cannot be followed. */
const INSIDES =
  /^\\((?!@$|Hy@raisedlink).*@.*|expandafter|csname|futurelet|catcode|setbox|noexpand|afterassignment|mathpalette|ooalign|halign|advance|multiply|divide|vrule|leaders|unvbox|unhbox)$|^##/;

const required = (count: number): undefined[] => Array.from({ length: count }, () => undefined);

function parametersOf(stream: TexStream): Macro['parameters'] {
  const count = Number(texOf(stream.optional() ?? ['0'])) || 0;
  const usual = count > 0 ? stream.optional() : undefined;
  return usual ? [usual, ...required(count - 1)] : required(count);
}

/** Only the arguments `m`, `o` and `O` of xparse. */
function signatureOf(tokens: readonly string[]): Macro['parameters'] | undefined {
  const kinds = texOf(tokens).match(/O\{[^{}]*\}|[^\s+!]/g) ?? [];
  return kinds.every((kind) => /^[moO]/.test(kind))
    ? kinds.map((kind) => (kind === 'm' ? undefined : tokensOfTex(kind.slice(2, -1))))
    : undefined;
}

type Reader = (
  stream: TexStream,
  known: ReadonlyMap<string, Macro>,
  command: string,
) => [name: string, macro?: Macro][];

const READERS: readonly [commands: RegExp, read: Reader][] = [
  [
    /^((re)?new|provide)(robust)?(command|cmd)$|^DeclareRobustCommand$/,
    (stream, known, command) => {
      stream.takes('*');
      const [name, macro] = [stream.name(), { parameters: parametersOf(stream), body: stream.argument() }];
      return command.startsWith('provide') && known.has(name) ? [] : [[name, macro]];
    },
  ],
  [
    /^[gex]?def$/,
    (stream) => {
      const [name, pattern] = [
        stream.name(),
        stream.until((token) => token === '{').filter((token) => !isTexSpace(token)),
      ];
      const body = stream.until((token) => token === '}');
      return [
        [
          name,
          pattern.every((token) => /^#\d$/.test(token)) ? { parameters: required(pattern.length), body } : undefined,
        ],
      ];
    },
  ],
  [
    /^let$/,
    (stream, known) => {
      const name = stream.name();
      stream.takes('=');
      const other = stream.name();
      // The mark keeps it from a macro that takes that name later.
      return [
        [
          name,
          /^\\(relax|undefined)$/.test(other)
            ? undefined
            : (known.get(other) ?? { parameters: [], body: [KEPT, other] }),
        ],
      ];
    },
  ],
  [
    /^(re)?newenvironment$/,
    (stream) => {
      stream.takes('*');
      const name = stream.name();
      const [opening, closing] = [{ parameters: parametersOf(stream), body: stream.argument() }, stream.argument()];
      const isFollowed = ![...opening.body, ...closing].some((token) => INSIDES.test(token));
      return [
        [`\\${name}`, isFollowed ? opening : undefined],
        [`\\end${name}`, isFollowed ? { parameters: [], body: closing } : undefined],
      ];
    },
  ],
  [
    /^(New|Renew|Declare|Provide)DocumentCommand$/,
    (stream) => {
      const [name, parameters, body] = [stream.name(), signatureOf(stream.argument()), stream.argument()];
      return [[name, parameters && { parameters, body }]];
    },
  ],
  [
    /^DeclareMathOperator$/,
    (stream) => {
      const star = stream.takes('*') ? ['*'] : [];
      return [[stream.name(), { parameters: [], body: ['\\operatorname', ...star, '{', ...stream.argument(), '}'] }]];
    },
  ],
  [
    /^DeclarePairedDelimiter$/,
    (stream) => [
      [
        stream.name(),
        { parameters: [[], undefined], body: ['\\left', ...stream.argument(), '#2', '\\right', ...stream.argument()] },
      ],
    ],
  ],
];

/** The token after it is not expanded. */
export const KEPT = '\\panpress@kept';

/** An author's own `\eqref` may mean another label, where that of a class only looks different. */
const REFERENCE = /^\\((eq|auto|Auto|c|C|v|V|page|name|sub|labelc|h|hyper)?ref|(no|text|paren|auto|foot)?cite[a-z]*)$/;

/** Takes a definition from the stream, and tells whether the command began one. */
export function define(command: string, stream: TexStream, macros: Map<string, Macro>, isInPackage = false): boolean {
  const read = READERS.find(([commands]) => commands.test(command))?.[1];
  for (const [name, macro] of read?.(stream, macros, command) ?? []) {
    const callsItself = macro?.body.some((token, at) => token === name && macro.body[at - 1] !== KEPT);
    const isFollowed = !callsItself && macro?.body.every((token) => token === KEPT || !INSIDES.test(token));
    const isKept =
      !/^\\([a-zA-Z]|[^\\&%$#_{}[\]()]$)/.test(name) || OURS.test(name) || (isInPackage && REFERENCE.test(name));
    if (macro && isFollowed && !isKept) macros.set(name, macro);
    else macros.delete(name);
  }
  return read !== undefined;
}
