// TeX as a row of tokens: commands, words, single signs, runs of white space, and verbatim text. Comments are gone.

const VERBATIM = String.raw`\\begin\{([vV]erbatim\*?|BVerbatim|lstlisting|minted|comment|filecontents\*?)\}[\s\S]*?\\end\{\1\}`;
const SHORT_VERBATIM = String.raw`\\(?:verb\*?|lstinline(?:\[[^\]]*\])?)([^\w\s{]).*?\2|\\(?:url|href|path|lstinline)\{[^{}\\#\n]*(?:#[^\d{}\\\n][^{}\\\n]*)?\}`;
const TOKEN = new RegExp(
  String.raw`${VERBATIM}|${SHORT_VERBATIM}|%.*(?:\n[ \t]*(?![ \t\n]))?|\\[a-zA-Z@]+|\\[\s\S]|#+\d?|\s+|[\p{L}\p{N}]+|[\s\S]`,
  'gu',
);

export const tokensOfTex = (tex: string): string[] =>
  (tex.match(TOKEN) ?? []).filter((token) => !token.startsWith('%') && !/^\\begin\{(comment|filecontents)/.test(token));

/** The name of a command that is a word. */
export const commandOf = (token = ''): string | undefined => /^\\([a-zA-Z@]+)$/.exec(token)?.[1];

/** White space that ends no paragraph. */
export const isTexSpace = (token = ''): boolean => /^[^\S\n]*\n?[^\S\n]*$/.test(token) && token !== '';

export function texOf(tokens: readonly string[]): string {
  return tokens
    .map((token, at) => (commandOf(tokens[at - 1]) && /^[\p{L}@]/u.test(token) ? ` ${token}` : token))
    .join('');
}

/** Takes tokens from the front, and puts back what a macro stands for. */
export class TexStream {
  private readonly stack: string[] = [];

  constructor(tokens: readonly string[]) {
    this.putBack(tokens);
  }

  putBack(tokens: readonly string[]): void {
    for (let at = tokens.length - 1; at >= 0; at--) this.stack.push(tokens[at] as string);
  }

  next(): string | undefined {
    return this.stack.pop();
  }

  /** The next token that is no space. */
  peek(): string | undefined {
    return this.stack.findLast((token) => !isTexSpace(token));
  }

  /** The next token, whatever it is. */
  following(): string {
    return this.stack.at(-1) ?? '\n';
  }

  skipSpaces(): void {
    while (isTexSpace(this.stack.at(-1))) this.stack.pop();
  }

  /** Takes this token, if it comes next. */
  takes(token: string): boolean {
    if (this.peek() !== token) return false;
    this.skipSpaces();
    return Boolean(this.next());
  }

  /** All before the first token that ends it outside of braces, which is taken too. */
  until(ends: (token: string) => boolean): string[] {
    const taken: string[] = [];
    for (
      let [token, depth] = [this.next(), 0];
      token !== undefined && !(depth <= 0 && ends(token));
      token = this.next()
    ) {
      depth += Number(token === '{') - Number(token === '}');
      taken.push(token);
    }
    return taken;
  }

  /** What stands in braces, or else one command or letter. */
  argument(): string[] {
    if (this.takes('{')) return this.closes('}') ? this.until((token) => token === '}') : [];
    if (this.peek() === '}') return [];
    this.skipSpaces();
    const token = this.next() ?? '';
    const [first = '', ...rest] = /^[\\#]/.test(token) ? [token] : [...token];
    if (rest.length > 0) this.stack.push(rest.join(''));
    return [first];
  }

  name(): string {
    return texOf(this.argument()).trim();
  }

  optional(opening = '[', closing = ']'): string[] | undefined {
    const isThere = this.peek() === opening && this.closes(closing, true) && this.takes(opening);
    return isThere ? this.until((token) => token === closing) : undefined;
  }

  /** Whether this token comes within the group. What is never closed must not swallow the rest of the text. */
  closes(closing: string, isInParagraph = false): boolean {
    let depth = 0;
    const end = this.stack.findLast((token) => {
      if (depth === 0 && (token === closing || token === '}')) return true;
      depth += Number(token === '{') - Number(token === '}');
      return isInParagraph && depth === 0 && /^\s*\n\s*\n/.test(token);
    });
    return end === closing;
  }

  /** Drops a star, and this many arguments with the optional ones before them. */
  skip(count: number): this {
    this.takes('*');
    for (let left = count; left >= 0; left--) {
      while ((left > 0 || count === 0) && this.optional());
      if (left > 0) this.argument();
    }
    return this;
  }

  /** The body of an environment that has begun. Its end is taken too. */
  body(name: string, onOpenEnd?: () => void): string[] {
    const taken: string[] = [];
    for (let [token, depth] = [this.next(), 0]; token !== undefined; token = this.next()) {
      const own = token === '\\begin' || token === '\\end' ? this.argument() : undefined;
      if (own && texOf(own).trim() === name) depth += token === '\\begin' ? 1 : -1;
      if (depth < 0) return taken;
      taken.push(token, ...(own ? ['{', ...own, '}'] : []));
    }
    onOpenEnd?.();
    return taken;
  }
}
