// Pandoc by hand prints a generator's marks as words. This takes them out of a source, so that they are not missed.
// It is the guard's own list, and shares nothing with the product.
import { existsSync, readdirSync } from 'node:fs';
import path from 'node:path';

/** No prose looks like these. */
const EVERYWHERE = [
  /^[ \t>]*(?::{3,}|\/{3}) ?[\w-]+(?: \|)?/, // the kind of a note
  /^[ \t>]*:{3,}\{[\w-]+\}/, // the same in MyST
  /(?<=^[ \t>]*> ?)\[![\w-]+\][+-]?/,
  /\{:? ?[#.][\w-][^{}\n]*\}|\{:[^{}\n]*\}/, // attributes
  /@(?:[Ff]ig|[Tt]bl|[Ss]ec|[Ee]q|[Ll]st):[\w:-]+/, // cross-references
  /!\[\[.*?\]\]|\[\[[^\]\n]*\|(?=.*\]\])|(?<=\[\[[^\]\n]*)#/, // the targets of wiki links
  /^\[\[?(?:toc|TOC|_TOC_)\]\]?$/,
  /:(?:material|octicons|fontawesome|simple)-[\w-]+:(?:\{.*?\})?/,
  /\\{1,2}\(.+?\\{1,2}\)|^\\{1,2}\[[\s\S]+?\\{1,2}\]/, // formulas
];

interface Generator {
  /** The name of a file or folder, beside the source or above it, that shows the generator. */
  shownBy: RegExp;
  marks: RegExp[];
  /** Its marks that stand in code too. */
  inCode?: RegExp;
}

const GENERATORS: Generator[] = [
  {
    shownBy: /^(_config\.yml|\.gitbook.*|book\.json)$/,
    marks: [/\{%.*?%\}/, /\{\{ *(?:site|page)\..*?\}\}/],
    inCode: /\{%-? *(?:end)?raw *-?%\}/g,
  },
  { shownBy: /^hugo\.\w+$/, marks: [/\{\{[<%][\s\S]*?[>%]\}\}/] },
  { shownBy: /\.bib$/, marks: [/(?<!\w)@[\w:-]+/] },
  {
    shownBy: /^mkdocs\.ya?ml$/,
    // The last is a link's label, which a file that every page ends with may define.
    marks: [/==(?=\S)|(?<=\S)==/, /\+\+[\w+-]+\+\+/, /(?<=\])\[[\w.-]+\]/],
    inCode: /^.*--8<--.*$/gm,
  },
  {
    shownBy: /^book\.toml$/,
    marks: [],
    inCode: /\\(?=\{\{ ?#)|(?<!\\)\{\{ ?#\w+ .*?\}\}|(?<=^ *```rust.*\n(?:(?! *```).*\n)*) *#(?: .*)?\n/gm,
  },
  { shownBy: /^(\.nojekyll|_sidebar\.md)$/, marks: [/^ *[!?]> /, /\{docsify-ignore(?:-all)?\}/] },
  {
    shownBy: /^(myst\.yml|_toc\.yml|conf\.py)$/,
    marks: [/^\(\S+\)=$/, /^\+\+\+/, /^ *:[\w-]+:.*/],
    // A role that is a reference shows a title, and not its target.
    inCode: /\{(?:ref|doc|numref)\}`[^`]*`|^```\{(?:toctree|contents)\}[^`]*```$/gm,
  },
  { shownBy: /^\.vitepress$/, marks: [/^<<< .*/], inCode: /(?:\/\/|#) \[!code .*?\]/g },
  {
    shownBy: /^(docusaurus\.config\.\w+|website)$/,
    marks: [/^(?:import .*|export [\s\S]*?\n\n)/, /\{\/\*[\s\S]*?\*\/\}/],
    inCode: /^[^\w\n]*highlight-(?:start|end|next-line).*\n/gm,
  },
  {
    shownBy: /^\.obsidian$/,
    marks: [/%%[\s\S]*?%%/, /==(?=\S)|(?<=\S)==/, /(?<=^|\s)\^[\w-]+$/],
  },
];

const FRONT_MATTER = /^\+\+\+\n[\s\S]*?\n\+\+\+\n/;
const FENCE = /^[ \t>]*(?:[-*+] |\d+\. )?(?<fence>`{3,}|~{3,})(?<info>[^`\n]*)\n[\s\S]*?^[ \t>]*\k<fence>[`~]*[ \t]*$/;
const INDENTED_NOTE =
  /^(?<indent> *)(?:(?:!!!|\?\?\?\+?) ?[\w -]*|===\+? (?="))(?<title>.*)\n(?<body>(?:\k<indent>(?: {4}|\t).*\n|[ \t]*\n)*)/;
const INLINE_CODE = /(?<ticks>`+)[^`](?:.|\n(?!\n))*?\k<ticks>/;

function generatorsOf(folder: string, source: string): Generator[] {
  const steps = path.dirname(source).split('/');
  const folders = [folder, ...steps.map((_, index) => path.join(folder, ...steps.slice(0, index + 1)))];
  const names = folders.filter(existsSync).flatMap((each) => readdirSync(each));
  return GENERATORS.filter(({ shownBy }) => names.some((name) => shownBy.test(name)));
}

export function withoutMarks(text: string, folder: string, source: string): string {
  const generators = generatorsOf(folder, source);
  const patterns = [FENCE, INDENTED_NOTE, INLINE_CODE, ...EVERYWHERE, ...generators.flatMap(({ marks }) => marks)];
  const pattern = new RegExp(patterns.map((each) => each.source).join('|'), 'gm');
  const strip = (part: string): string =>
    part.replace(pattern, (match, ...rest) => {
      const { fence, info, ticks, indent, title, body } = rest.at(-1) as Record<string, string | undefined>;
      // A diagram or a formula is drawn, and is then no code. What follows a fence's language is for the generator.
      if (fence) return /mermaid|math/.test(info ?? '') ? '' : match.replace(fence + info, fence);
      if (body === undefined) return ticks ? match : '';
      return strip(`\n${indent}${title}\n\n${body.replace(/^( {4}|\t)/gm, '')}\n`);
    });
  const whole = `${text.replaceAll('\r\n', '\n').replace(FRONT_MATTER, '')}\n`;
  return strip(generators.reduce((rest, { inCode }) => (inCode ? rest.replace(inCode, '') : rest), whole));
}
