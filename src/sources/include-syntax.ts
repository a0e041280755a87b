import { blankOut } from './edited-text.js';

/** A directive that brings in another file. */
export interface Include {
  name: string;
  /** The offsets of the whole directive. */
  start: number;
  end: number;
  /** Whether it takes the whole file as part of the document, and not an excerpt or a listing. */
  isWhole: boolean;
}

export interface IncludeSyntax {
  /** Finds a `name`, and `rest` where the directive has options. */
  directive: RegExp;
  /** Comments and listings, where a directive does nothing. */
  inert: RegExp;
  /** Whether a name is relative to the file that holds it, and not to the working directory. */
  isRelative: boolean;
  extension?: string;
}

export const INCLUDE_SYNTAX: Readonly<Record<string, IncludeSyntax>> = {
  latex: {
    directive: /\\(?:input|include|subfile|(?<rest>lstinputlisting(?:\[[^\]]{0,500}\])?))\s*\{(?<name>[^{}#\\]+)\}/g,
    inert:
      /(?<!\\)%.*|\\begin\{([vV]erbatim|lstlisting|minted|comment)\}[\s\S]*?(?:\\end\{\1\}|$)|\\verb\*?([^\w\s]).*?\2|\\iffalse\b[\s\S]*?(?:\\fi\b|$)|\\end(?:input\b|\{document\})[\s\S]*/g,
    isRelative: false,
    extension: '.tex',
  },
  rst: {
    directive: /\.\. (?<=^[ \t]*\.\. )include:: *(?<name>.*\S)(?<rest>[ \t]*\n[ \t]+:[\w-]+:)?/gm,
    inert: /^( *)(?:\.\. (?:code|code-block|sourcecode)::.*|\.\.(?: (?!.*::).*)?|(?![ .]).*::|::)(?:\n+\1[ \t]+.*)+/gm,
    isRelative: true,
  },
  org: {
    directive: /#\+(?<=^[ \t]*#\+)include: *"(?<name>[^"\n]+)"(?<rest> +\S.*)?/gim,
    inert: /^[ \t]*#\+begin_(src|example|comment)\b[\s\S]*?(?:^[ \t]*#\+end_\1|(?![\s\S]))/gim,
    isRelative: true,
  },
};

export function includesIn(text: string, { directive, inert }: IncludeSyntax): Include[] {
  if (text.search(directive) < 0) return [];
  return [...blankOut(text, inert).matchAll(directive)].map(({ 0: whole, index, groups }) => ({
    name: groups?.name?.trim() ?? '',
    start: index,
    end: index + whole.length,
    isWhole: groups?.rest === undefined,
  }));
}

const OPENS_FILE =
  /\\(?:input|include|subfile|usepackage|RequirePackage|lstinputlisting|[vV]erbatim[iI]nput|inputminted(?:\[[^\]]{0,500}\])?\{\w+\})\s*(?:\[[^\]]{0,500}\])?\s*\{([^{}\n]+)\}/g;

/** The names in the commands of a text that make a reader of TeX open a file. */
export function filesNamedInTex(text: string): string[] {
  return [...text.matchAll(OPENS_FILE)].flatMap(([, names = '']) =>
    names.split(',').map((name) => name.trim().replaceAll('"', '')),
  );
}
