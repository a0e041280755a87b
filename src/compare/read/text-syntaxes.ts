/**
 * Enough of a text format, as pandoc writes it, to tell words from markup. What no pattern knows counts as words,
 * so a gap here makes a change look graver and never hides it.
 */
export interface TextSyntax {
  /** The first and the last line of a block of code. */
  fences?: [start: RegExp, end: RegExp];
  /** Indented lines may be code. */
  indents?: boolean;
  /** The line before which all is markup, but for lines that have a role. */
  bodyStart?: RegExp;
  /** Marks that give a line a role. `$1` in a role is the mark's first group. */
  roles: [mark: RegExp, role: string][];
  /** What stands between the cells of a table's row. */
  cellBorder?: RegExp;
  markup?: RegExp;
  /** Code or a formula inside a line, whose first group is all words, whatever signs it holds. */
  literal?: RegExp;
  /** The markup of highlighting, inside code. */
  codeMarkup?: RegExp;
}

const oneOf = (...patterns: RegExp[]): RegExp => new RegExp(patterns.map(({ source }) => source).join('|'), 'g');

const LATEX: TextSyntax = {
  fences: [
    /^\s*\\begin\{(verbatim|Highlighting|lstlisting)\}|^\\starttyping/i,
    /^\s*\\end\{(verbatim|Highlighting|lstlisting)\}|^\\stoptyping/i,
  ],
  cellBorder: /(?<=^| )&(?= |$)/,
  bodyStart: /^\\begin\{document\}|^\\starttext/,
  roles: [
    [/\\(title|subtitle|author|date|part|chapter|(?:sub)*section|(?:sub)?paragraph|caption|footnote)\*?(?=[{[])/, '$1'],
    [
      /\\((?:begin|end)\{(?:itemize|enumerate|description|longtable|tabular|figure|quote|frame)\})(\[\w*\])?(\{@.*)?/,
      '$1',
    ],
    [/^\s*\\item\b/, 'item'],
    [/\\(?:includegraphics|includesvg)(?:\[[^\]]{0,300}\])?\{([^{}]*)\}/, 'image $1'],
    [/\\tabularnewline| \\\\$/, 'row'],
  ],
  markup: oneOf(
    /(?<!\\)%.*|^\s*\\(def|setlength|setcounter)\\?.*|^\s*>\{\\.*/,
    /\\(label|hypertarget|begin|end)\{[^{}]*\}(\[\w\])?(\{[\d.]*\\\w+\})?/,
    /\\(emph|text(bf|it|tt|sc)|ul|texorpdfstring|tightlist|pandocbounded|protect|phantomsection|maketitle)\b/,
    /\\((top|mid|bottom)rule(\(\))?|end(first)?head|end(last)?foot|noalign|centering|ragged(right|left)|strut)/,
    /(?<!\\)[{}]/,
  ),
  literal: /(\\[([].*?(?:\\[)\]]|$))/g,
  codeMarkup: /\\[A-Za-z]+Tok\{|(?<!\\)[{}]/g,
};

const ROFF: TextSyntax = {
  fences: [/^\.(nf|EX)\b/, /^\.(fi|EE)\b/],
  roles: [
    [/^\.(TH|SH|SS|NH|IP|TP|TS|TE|RS|RE|FS|FE)\b( \\\[bu\] \d| "\\\[bu\]" \d)?/, '$1'],
    [/^\.[PL]P$/, 'paragraph'],
  ],
  markup: /^[.']\\".*|^\.(hy|ad|nh|br|PD|ft)\b.*|\\f(\[\w*\]|\w)|\\&|\\(?=-)/g,
  codeMarkup: /\\f(\[\w*\]|\w)|\\&|\\(?=-)/g,
};

const ITEM: TextSyntax['roles'] = [
  [/^\s*[-*+•]\s+/, 'item'],
  [/^\s*(\d+|#)[.)]\s+/, 'item $1'],
];
const TABLE: TextSyntax['roles'] = [[/^\s*[+|][-=+|:]{3,}\s*$/, 'row']];

export const PLAIN: TextSyntax = { indents: true, roles: [...ITEM, ...TABLE] };

const RST: TextSyntax = {
  indents: true,
  roles: [[/^([=~^'-])\1{2,}$/, 'heading $1'], [/^\s*\.\. (?:\|.*\| )?((?:image|figure):: .*)/, '$1'], ...PLAIN.roles],
  markup: /^\s*\.\. (_[\w-]+:$|(code|container)::.*)|^::$|\*+|`+_*/g,
  literal: /(?:``|(?<=:math:)`)(.+?)``?(?![^\s\p{P}])/gu,
};

const ORG: TextSyntax = {
  fences: [/^\s*#\+begin_(src|example)/i, /^\s*#\+end_(src|example)/i],
  roles: [[/^(\*+) /, 'heading $1'], [/\[\[(file:[^\]]*)\]\]/, 'image $1'], ...PLAIN.roles],
  markup:
    /^\s*:(PROPERTIES|CUSTOM_ID|END):.*|^\s*#\+(begin|end)_\w+|(?<=^|\s)[*/=~](?=\S)|(?<=\S)[*/=~](?=$|[\s.,;:])/gi,
  literal: /(?<=^|\s)[=~](\S.*?)[=~](?=$|[\s.,;:])/g,
};

const ASCIIDOC: TextSyntax = {
  fences: [/^(----|\.\.\.\.)$/, /^(----|\.\.\.\.)$/],
  roles: [
    [/^(=+) /, 'heading $1'],
    [/^([*.]+) /, 'item $1'],
    [/^\|===/, 'table'],
    [/image::?([^[\s]*)/, 'image $1'],
  ],
  markup: /^\[.*\]$|(?<=^|\s)[*_`]+|[*_`]{1,3}(?=$|[\s.,;:])/g,
  literal: /`([^`]+)`/g,
};

const TYPST: TextSyntax = {
  fences: [/^\s*```/, /^\s*```\s*$/],
  roles: [
    [/^(=+) /, 'heading $1'],
    [/^\s*([-+/]) /, 'item $1'],
    [/#(table|footnote|figure|quote)\b/, '$1'],
    [/#?image\("([^"]*)"/, 'image $1'],
  ],
  markup: /^<[\w:.-]+>$|^#(set|show) .*|#(emph|strong|underline|smallcaps|block|box)\b|(?<!\\)[[\]]|\\(?=\W)/g,
  literal: /(?<!\\)(`[^`]+`|\$[^$]+\$)/g,
};

const WIKI: TextSyntax = {
  fences: [/^<(pre|syntaxhighlight|code)\b[^>]*>$/, /<\/(pre|syntaxhighlight|code)>/],
  indents: true,
  roles: [
    [/^(=+|h\d(?:\(.*\))?\.) /, 'heading $1'],
    [/^([*#]+) /, 'item $1'],
    [/^(\{\||\|-|\|\})/, 'table'],
  ],
  markup: /'{2,}| =+$|<\/?(span|div)\b[^<>]*>/g,
  literal: /(<code>.*?<\/code>)/g,
};

export const TEXT_SYNTAXES: [extension: RegExp, syntax: TextSyntax][] = [
  [/^(tex|latex|ltx|ctx|context|beamer)$/, LATEX],
  [/^([1-9]|man|ms|roff)$/, ROFF],
  [/^rst$/, RST],
  [/^org$/, ORG],
  [/^(adoc|asciidoc)$/, ASCIIDOC],
  [/^(typ|typst)$/, TYPST],
  [/^(\w*wiki|textile|jira)$/, WIKI],
];
