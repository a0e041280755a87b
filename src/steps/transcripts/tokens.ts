// Tells the prompts of a transcript from what was typed and what was printed.

import { keysByName } from '../../base/collections.js';
import { entryOf, words } from '../../base/json.js';

/** By pandoc's short names: a prompt is `in`, and what has no kind is plain. */
export type TokenKind = 'in' | 'kw' | 'st' | 'co' | 'dv' | 'fu';
export type CodeToken = [text: string, kind?: TokenKind];

const STRING = String.raw`(?<st>"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*')`;
const PYTHON_WORDS =
  words(`and as assert async await break class continue def del elif else except False finally for from
  global if import in is lambda None nonlocal not or pass raise return True try while with yield`);

interface Language {
  prompt: RegExp;
  typed: RegExp;
}

const PYTHON: Language = {
  prompt: /^\s*(?:>>>|\.\.\.:?|In \[\d+\]:)(?: |$)/,
  typed: new RegExp(
    String.raw`${STRING}|(?<co>#.*)|\b(?<kw>${PYTHON_WORDS.join('|')})\b|\b(?<dv>\d[\d_.]*)\b|\b(?<fu>\w+)(?=\()`,
    'g',
  ),
};
const SHELL: Language = {
  prompt:
    /^\s*(?:\([\w.-]+\) )?(?:(?:[\w.-]+@[\w.-]+[^$#%\n]{0,60}|\[[^\]\n]*\])[$#%]|[$%❯>]|(?:PS )?[A-Z]:\\[^>\n]*>|PS>) /,
  typed: new RegExp(
    String.raw`${STRING}|(?<=\s)(?<co>#.*)|(?<=^|[|;&] )(?<fu>[\w./-]+)(?![\w=./-])|(?<=\s)(?<dv>--?[a-zA-Z][\w-]*)`,
    'g',
  ),
};

const LANGUAGES = keysByName({
  python: 'pycon python-console python-repl pycon3 ipython',
  shell: 'console shell-session shellsession sh-session bash-session terminal doscon pwsh-session',
});

/** Nothing for another language, and for a block with no prompt. */
export function linesOfTranscript(name: string, code: string): CodeToken[][] | undefined {
  const kind = entryOf(LANGUAGES, name);
  if (!kind) return undefined;
  const { prompt, typed } = kind === 'python' ? PYTHON : SHELL;
  const lines = code
    .replace(/\n$/, '')
    .split('\n')
    .map((line): CodeToken[] => {
      const start = prompt.exec(line)?.[0];
      return start === undefined ? [[line]] : [[start, 'in'], ...tokensOf(line.slice(start.length), typed)];
    });
  return lines.some(([first]) => first?.[1]) ? lines : undefined;
}

function tokensOf(text: string, pattern: RegExp): CodeToken[] {
  const tokens: CodeToken[] = [];
  let at = 0;
  for (const { 0: found, index, groups = {} } of text.matchAll(pattern)) {
    tokens.push([text.slice(at, index)], [found, Object.keys(groups).find((kind) => groups[kind]) as TokenKind]);
    at = index + found.length;
  }
  return [...tokens, [text.slice(at)] satisfies CodeToken].filter(([own]) => own !== '');
}

/** For the terminal's eight colours from black on, the kind that looks most like each. */
const KIND_OF_COLOUR: readonly (TokenKind | undefined)[] = ['in', 'kw', 'st', 'fu', 'dv', 'fu', 'dv', undefined];
const COLOUR = new RegExp(`${String.fromCharCode(27)}\\[([^m]*)m?`);

/** Nothing where the text has no colours. */
export function linesOfTerminal(text: string): CodeToken[][] | undefined {
  const pieces = text.split(COLOUR);
  const lines: CodeToken[][] = [[]];
  let kind: TokenKind | undefined;
  for (const [at, piece] of pieces.entries()) {
    // Of 256 colours, IPython's keywords and strings are green and red.
    const [, simple, mixed] = /^(?:[01]+;)?[39]([0-7])(?:;|$)|^38;5;(\d+)/.exec(piece) ?? [];
    if (at % 2)
      kind = simple
        ? KIND_OF_COLOUR[Number(simple)]
        : mixed
          ? Number(mixed) < 50
            ? 'st'
            : Number(mixed) < 232
              ? 'kw'
              : undefined
          : undefined;
    for (const [index, line] of at % 2 ? [] : piece.split('\n').entries()) {
      if (index > 0) lines.push([]);
      if (line) lines.at(-1)?.push([line, kind]);
    }
  }
  return pieces.length > 1 ? lines : undefined;
}
