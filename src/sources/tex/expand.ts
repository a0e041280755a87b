// Expands an author's macros and includes. Pandoc does too, but one that it cannot follow fails the whole document.

import { decide } from './conditions.js';
import type { Macro } from './definitions.js';
import { define, KEPT } from './definitions.js';
import { commandOf, TexStream, texOf, tokensOfTex } from './tokens.js';

export const FORMULA_ENVIRONMENT =
  /^(equation|align|alignat|flalign|gather|multline|eqnarray|IEEEeqnarray|displaymath|math|dmath)\*?$/;

/** Gives the text of a file, if it is there. `isNeeded` says that its lack is a fault. */
export type TexFiles = (name: string, isNeeded: boolean) => string | undefined;

export class Expander {
  readonly macros = new Map<string, Macro>();
  readonly flags = new Map<string, boolean>();
  /** What began the formula that is open. */
  opening: string | undefined;
  /** The first macro that was left as it is, since they would never end. */
  looping: string | undefined;
  private readonly loaded = new Set<string>();
  /** Tokens that macros and includes may still add, so that a loop ends. */
  private left = 3_000_000;

  constructor(private readonly read: TexFiles) {}

  get isInFormula(): boolean {
    return this.opening !== undefined;
  }

  readonly expand = (tokens: readonly string[]): string[] => {
    const [stream, made] = [new TexStream(tokens), [] as string[]];
    for (let token = stream.next(); token !== undefined; token = stream.next()) {
      const macro = this.macros.get(token);
      const command = commandOf(token);
      if (token === KEPT) made.push(stream.next() ?? '');
      else if (macro && this.left > 0) this.use(macro, stream);
      else if (macro) this.looping ??= token;
      else if (!command || !this.obey(command, stream, made)) {
        const sign =
          token === '$' && this.opening !== '$' && stream.following() === '$' ? token + stream.next() : token;
        if (/^\$\$?$/.test(sign) && (this.opening ?? sign) === sign) this.opening = this.opening ? undefined : sign;
        else if (/^\\[[\]()]$/.test(sign)) this.opening = /[[(]/.test(sign) ? sign : undefined;
        if (sign === '$$') made.push('$');
        made.push(token);
      }
    }
    return made;
  };

  /** Of a package or a class, only the definitions count. */
  learn(tokens: readonly string[]): string[] {
    const [stream, kept] = [new TexStream(tokens), [] as string[]];
    for (let token = stream.next(); token !== undefined; token = stream.next()) {
      const command = commandOf(token) ?? '';
      if (token === '{') stream.until((one) => one === '}');
      else if (/^(newtheorem|declaretheorem|graphicspath)$/.test(command))
        kept.push(token, ...stream.until((one) => one.includes('\n')), '\n');
      else if (!define(command, stream, this.macros, true) && /^(newif|usepackage|RequirePackage)$/.test(command))
        this.obey(command, stream, kept);
    }
    return kept;
  }

  private use({ parameters, body }: Macro, stream: TexStream): void {
    if (parameters[0] && body[0] === '\\left') stream.takes('*');
    const values = parameters.map((usual) => (usual ? (stream.optional() ?? usual) : stream.argument()));
    if (parameters.length === 0 && !body.includes('\\xspace')) stream.skipSpaces();
    const tokens = body.flatMap((token) => (/^#\d$/.test(token) ? (values[Number(token[1]) - 1] ?? []) : token));
    this.left -= tokens.length + 1;
    stream.putBack(tokens.filter((token) => token !== '\\xspace'));
  }

  private obey(command: string, stream: TexStream, made: string[]): boolean {
    if (define(command, stream, this.macros) || decide(command, stream, this)) return true;
    if (command === 'begin' || command === 'end') {
      const name = texOf(this.expand(stream.argument())).trim();
      const macro = this.macros.has(`\\end${name}`) && this.macros.get(`\\${command === 'end' ? 'end' : ''}${name}`);
      if (FORMULA_ENVIRONMENT.test(name)) this.opening = command === 'begin' ? name : undefined;
      if (macro) this.use(macro, stream);
      else made.push(`\\${command}`, '{', name, '}');
      // What follows is a writer's scrap.
      if (command === 'end' && name === 'document') stream.until(() => false);
    } else if (/^(input|include|subfile|(sub)?import)$/.test(command)) this.include(command, stream);
    else if (/^(usepackage|RequirePackage|documentclass)$/.test(command)) {
      const [options = [], names] = [stream.optional(), stream.name()];
      made.push(`\\${command}`, '[', ...options, ']', '{', names, '}');
      for (const name of names.split(',').map((one) => `${one.trim()}.${command === 'documentclass' ? 'cls' : 'sty'}`))
        if (!this.loaded.has(name) && this.loaded.add(name))
          made.push(...this.learn(tokensOfTex(this.read(name, false) ?? '')));
    } else if (command === 'ensuremath') {
      const [opening, closing] = this.isInFormula ? ['{', '}'] : ['\\(', '\\)'];
      stream.putBack([opening, ...stream.argument(), closing]);
    } else if (/^(text|mbox|hbox|textrm|intertext)$/.test(command) && this.isInFormula) {
      const { opening } = this;
      this.opening = undefined;
      made.push(`\\${command}`, '{', ...this.expand(stream.argument()), '}');
      this.opening = opening;
    } else return /^(global|long|protect|relax|makeatletter|makeatother|else|fi)$/.test(command);
    return true;
  }

  private include(command: string, stream: TexStream): void {
    const folder = command.endsWith('import') ? stream.name().replace(/\/?$/, '/') : '';
    const isBare = stream.peek() !== '{';
    stream.skipSpaces();
    const written = isBare ? stream.until((token) => /^\s/.test(token)) : stream.argument();
    const text =
      this.left < 0 ? '' : (this.read(folder + texOf(this.expand(written)).trim().replaceAll('"', ''), true) ?? '');
    const all = tokensOfTex(text);
    const whole = all.includes('\\endinput') ? all.slice(0, all.indexOf('\\endinput')) : all;
    // A part that can be set by itself has a preamble of its own.
    const own =
      whole.includes('\\documentclass') && /\\begin\s*\{document\}(.*)\\end\s*\{document\}/s.exec(texOf(whole))?.[1];
    this.left -= whole.length / 10 + 1000;
    stream.putBack([...(own ? tokensOfTex(own) : whole), command === 'input' ? ' ' : '\n\n']);
  }
}
