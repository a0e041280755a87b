// Spells LaTeX again in the part of it that pandoc reads well. All else becomes a mark, which is a link or an environment.

import { entryOf } from '../../base/json.js';
import type { TexFiles } from '../../sources/tex/expand.js';
import { commandOf, TexStream, texOf } from '../../sources/tex/tokens.js';
import { classesOf, urlOf } from '../../tree/attributes.js';
import { anchor, Formula, Str } from '../../tree/build.js';
import type { Block, Document, Inline } from '../../tree/nodes.js';
import { walkDocument } from '../../tree/walk.js';
import { LAYOUT_COMMANDS, LAYOUT_ENVIRONMENTS, LENGTH_COMMAND } from './layout.js';

export interface TheoremKind {
  name: string;
  /** Kinds that share one are counted together. Without one, there is no number. */
  counter?: string;
  within?: string;
  isUpright?: boolean;
}

export type CommandRule = (stream: TexStream, lowering: Lowering, name: string) => string;
export type EnvironmentRule = (body: TexStream, lowering: Lowering, name: string) => string;
export interface Rules {
  commands: readonly [names: RegExp, rule: CommandRule][];
  environments: readonly [names: RegExp, rule: EnvironmentRule][];
  /** For the environments that the text declares. It gives nothing for the others. */
  first?(body: TexStream, lowering: Lowering, name: string): string | undefined;
}

const MARK = 'panpress';
const CLOSING: Readonly<Record<string, string>> = { $: '$', $$: '$$', '\\(': '\\)', '\\[': '\\]' };

export class Lowering {
  readonly theorems = new Map<string, TheoremKind>();
  /** What the text says of the whole, such as its class and its bibliography. */
  readonly settings = new Map<string, string[]>();
  /** The first words of each thing that was kept as it was typed, with the reason. */
  readonly kept = new Map<string, string>();
  /** The environments that never end. */
  readonly unclosed: string[] = [];
  /** The commands that pandoc does not know. */
  unknown: ReadonlySet<string> = new Set();
  /** The share of the text's width that a picture's own is a part of. */
  share = 1;
  readonly counters = new Map<string, number>();
  /** The value of the author's own counter that the next label means. */
  counted: string | undefined;
  private readonly inlineMarks: ((content: Inline[]) => Inline[])[] = [];
  private readonly blockMarks: ((content: Block[]) => Block[])[] = [];

  constructor(
    private readonly rules: Rules,
    readonly read: TexFiles,
  ) {}

  /** `make` gets what pandoc has made of `tex`. */
  inline(make: (content: Inline[]) => Inline[], tex = ''): string {
    return `\\href{${MARK}:${this.inlineMarks.push(make) - 1}}{${tex}}`;
  }

  block(make: (content: Block[]) => Block[], tex = ''): string {
    const name = MARK + (this.blockMarks.push(make) - 1);
    return `\n\n\\begin{${name}}\n\n${tex}\n\n\\end{${name}}\n\n`;
  }

  withMarksResolved(document: Document): Document {
    const indexOf = (name = ''): number => Number(new RegExp(`^${MARK}:?(\\d+)$`).exec(name)?.[1]);
    return walkDocument(document, {
      Link: (link) => this.inlineMarks[indexOf(urlOf(link))]?.(link.c[1]),
      Div: (div) => this.blockMarks[indexOf(classesOf(div)[0])]?.(div.c[1]),
    });
  }

  keep(written: string, reason: string): void {
    if (!this.kept.has(written)) this.kept.set(written, reason);
  }

  lower(given: readonly string[] | TexStream): string {
    const stream = given instanceof TexStream ? given : new TexStream(given);
    const made: string[] = [];
    for (let token = stream.next(); token !== undefined; token = stream.next()) {
      const command = commandOf(token);
      if (command === 'begin') made.push(this.environment(stream));
      else if (command) made.push(this.command(command, stream, made.at(-1)));
      else if (Object.hasOwn(CLOSING, token)) made.push(this.formula(token, stream));
      else made.push(token);
    }
    return texOf(made);
  }

  hasRuleFor(name: string): boolean {
    return (
      name in LAYOUT_COMMANDS || LENGTH_COMMAND.test(name) || this.rules.commands.some(([names]) => names.test(name))
    );
  }

  private formula(given: string, stream: TexStream): string {
    const second = given === '$' ? stream.next() : undefined;
    const opening = second === '$' ? '$$' : given;
    if (second !== undefined && second !== '$') stream.putBack([second]);
    if (!stream.closes(opening === '$$' ? '$' : (CLOSING[opening] ?? ''), opening === '$'))
      return given === '$' ? '\\$' : '';
    const { tex, anchors } = formulaOfTokens(
      stream.until((token) => token === (opening === '$$' ? '$' : CLOSING[opening])),
    );
    if (opening === '$$') stream.takes('$');
    return this.inline(() =>
      tex ? [...anchors, Formula(tex, /^(\$|\\\()$/.test(opening) ? 'InlineMath' : 'DisplayMath')] : [],
    );
  }

  private command(name: string, stream: TexStream, before = '\n'): string {
    const rule = this.rules.commands.find(([names]) => names.test(name))?.[1];
    if (rule) return rule(stream, this, name);
    const layout = entryOf(LAYOUT_COMMANDS, name);
    if (layout !== undefined) {
      stream.skip(Number(layout));
      if (layout === '0') stream.skipSpaces();
      return /^(hspace|hfill?)$/.test(name) ? ' ' : '';
    }
    if (LENGTH_COMMAND.test(name)) {
      while (/^([=.+-]|\d+(pt|e[mx]|[cm]m|in)?|pt|e[mx]|[cm]m|plus|minus|\\\w+(skip|width))$/.test(stream.peek() ?? ''))
        stream.takes(stream.peek() ?? '');
      return '';
    }
    if (name === 'end') stream.argument();
    if (!this.unknown.has(name)) return name === 'end' ? '' : `\\${name}`;
    stream.skip(0);
    const texts: string[] = [];
    while (stream.peek() === '{') texts.push(`{${this.lower(stream.argument())}}`);
    const isAlone = before.includes('\n') && /\n|^\\begin$/.test(stream.following());
    const fate =
      texts.length > 0 ? 'its arguments are printed as text' : isAlone ? 'it has no effect' : 'it is printed as typed';
    this.keep(`\\${name}`, `is not known, and ${fate}. Define it with \\newcommand`);
    return texts.length > 0 || isAlone ? texts.join(' ') : this.inline(() => [Str(`\\${name}`)]);
  }

  private environment(stream: TexStream): string {
    const name = stream.name();
    const body = new TexStream(stream.body(name, () => this.unclosed.push(name)));
    const declared = this.rules.first?.(body, this, name);
    if (declared !== undefined) return declared;
    const rule = this.rules.environments.find(([names]) => names.test(name))?.[1];
    if (rule) return rule(body, this, name);
    const layout = entryOf(LAYOUT_ENVIRONMENTS, name);
    if (name === 'document') return this.lower(body);
    // The empty mark shows whether pandoc has read it.
    if (layout === undefined)
      return `\\begin{${name}}${this.lower(body)}${/^(alltt|obeylines)$/.test(name) ? '' : this.block(() => [])}\\end{${name}}`;
    const width = name === 'minipage' ? this.widthIn(body) : 1;
    if (name !== 'minipage') body.skip(Number(layout));
    return this.block((blocks) => blocks, this.narrowed(width, body));
  }

  /** Takes the width of a box from the stream. */
  widthIn(stream: TexStream): number {
    stream.skip(0);
    return shareOfText(stream.name()) ?? 1;
  }

  narrowed(width: number, body: TexStream | readonly string[]): string {
    const outer = this.share;
    this.share *= width;
    const tex = this.lower(body);
    this.share = outer;
    return tex;
  }
}

export function shareOfText(length = ''): number | undefined {
  const share = /^\s*([\d.]*)\s*\\(?:(?:text|line|column)width|hsize)\s*$/.exec(length)?.[1];
  return share === undefined ? undefined : Number(share || 1);
}

/** No id may have a space. */
export const idOfLabel = (label: string): string => label.trim().replace(/\s+/g, '-');

/** Without what leaves no mark in a formula. The places that links lead to stand before it. */
export function formulaOfTokens(tokens: readonly string[]): { tex: string; anchors: Inline[] } {
  const [stream, kept, anchors] = [new TexStream(tokens), [] as string[], [] as Inline[]];
  for (let token = stream.next(); token !== undefined; token = stream.next()) {
    if (token === '\\hypertarget') anchors.push(anchor(stream.name()));
    else if (/^\\(index|glossary|vspace|hyperlink|href)$/.test(token)) stream.skip(1);
    else if (/^\\(set(towidth|length)|addtolength)$/.test(token)) stream.skip(2);
    else if (token === '\\makebox') kept.push('\\mbox', '{', ...stream.skip(0).argument(), '}');
    else if (/^\\(displaybreak|hyperref)$/.test(token)) stream.skip(0);
    else if (/^\\(label|eqref|ref)$/.test(token)) kept.push(token, `{${idOfLabel(stream.name())}}`);
    else if (!/^\\(qedhere|Hy@raisedlink)$/.test(token)) kept.push(token.replace(/\n\s*\n/, '\n'));
  }
  return { tex: texOf(kept).replace(/^\s+|(?<!\\)\s+$/g, ''), anchors };
}
