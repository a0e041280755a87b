import path from 'node:path';
import type { Place } from '../../base/diagnostics/diagnostic.js';
import type { Json } from '../../base/json.js';
import { toList } from '../../base/json.js';
import { textAt } from '../../project/settings-file.js';
import { noteUnrun } from '../../resources/unrun-code.js';
import type { Draft } from '../../run/draft.js';
import type { TextEdit } from '../../sources/edited-text.js';
import { edited } from '../../sources/edited-text.js';
import type { Described } from '../../sources/rst/objects.js';
import { descriptionsIn } from '../../sources/rst/objects.js';
import type { RstDirective, RstFiles, RstPart, RstText } from '../../sources/rst/parts.js';
import { rstIdOf, rstTextOf, withoutTabs } from '../../sources/rst/parts.js';
import { classesOf } from '../../tree/attributes.js';
import { attr, CodeBlock, Div } from '../../tree/build.js';
import type { Block, Inline } from '../../tree/nodes.js';
import { inlinesOf } from '../../tree/text.js';
import { walk } from '../../tree/walk.js';

// One source, spelt again in the reStructuredText that pandoc reads well. All else becomes a container, which is a mark.

/** Gives nothing to leave the directive to pandoc. */
export type DirectiveRule = (directive: RstDirective, page: SphinxPage) => string | undefined;

const indented = (text: string, columns: number): string => text.replace(/\n(?=.)/g, `\n${' '.repeat(columns)}`);

export class SphinxPage {
  readonly isInProject: boolean;
  /** The literal values of `conf.py`. */
  readonly conf: Json;
  readonly objects = new Map<RstDirective, Described[]>();
  readonly scopes = new Set<string>();
  /** The source and what it includes. */
  readonly files: string[];
  language: string | undefined;
  private readonly marks: ((content: Block[]) => Block[])[] = [];

  constructor(
    readonly draft: Draft,
    readonly source: string,
    private readonly rule: DirectiveRule,
  ) {
    this.isInProject = draft.generatorOf(source).name === 'sphinx';
    this.conf = (this.isInProject && draft.ask('variables', source)?.conf) || null;
    this.files = [source];
    this.language = this.isInProject ? (textAt(this.conf, 'highlight_language') ?? 'default') : undefined;
  }

  /** An absolute name starts at the folder of the pages. */
  pathOf(name: string, from = this.source): string {
    const top = this.draft.generatorOf(this.source).folder ?? this.draft.job.root;
    return path.posix.join(name.startsWith('/') ? top : path.posix.dirname(from), name);
  }

  readonly read: RstFiles = (name, from) => {
    const { draft } = this;
    const file = [this.source, from].map((one) => this.pathOf(name, one)).find((one) => draft.exists(one));
    const text = file && draft.readText(file);
    if (file && !this.files.includes(file)) this.files.push(file);
    return file && text !== undefined ? { file, text } : undefined;
  };

  parsed(text: string, place: Required<Place>): RstText {
    const own = rstTextOf(withoutTabs(text), place, this.read);
    const { byDirective, scopes } = descriptionsIn(own);
    for (const [directive, described] of byDirective) this.objects.set(directive, described);
    for (const scope of scopes) this.scopes.add(scope);
    return own;
  }

  editsOf({ parts }: RstText): TextEdit[] {
    return parts.flatMap((part) => {
      const text = this.spelt(part);
      return text === undefined ? [] : { start: part.start, end: part.end, text: `${indented(text, part.column)}\n` };
    });
  }

  lowered(body: RstText): string {
    return edited(body.text, this.editsOf(body));
  }

  /** `make` gets what pandoc has made of `rst`. */
  mark(make: (content: Block[]) => Block[], rst = ''): string {
    return `.. container:: panpress-${this.marks.push(make) - 1}${indented(`\n\n${rst}`, 3).trimEnd()}\n`;
  }

  /** The same, for a title that may have markup and a body. */
  titled(title: string, make: (title: Inline[], content: Block[]) => Block[], rst = ''): string {
    if (!title) return this.mark((blocks) => make([], blocks), rst);
    // Without a word before it, "1. Start" would be a list.
    const withoutLead = (first?: Block): Inline[] => inlinesOf(toList(first)).slice(2);
    return this.mark(([first, ...rest]) => make(withoutLead(first), rest), `x ${title.replace(/\s+/g, ' ')}\n\n${rst}`);
  }

  withMarksResolved(blocks: Block[]): Block[] {
    return walk(blocks, {
      Div: (div) => this.marks[Number(/panpress-(\d+)/.exec(classesOf(div).join())?.[1])]?.(div.c[1]),
    });
  }

  /** Notes what only Sphinx itself could make. */
  needsPython(name: string, { file = this.source, line = 1 }: Place): void {
    noteUnrun(this.draft, 'needsPython', name, { file, line });
  }

  private spelt(part: RstPart): string | undefined {
    if (part.kind === 'doctest') return this.mark(() => [CodeBlock(part.code, attr('', ['pycon']))]);
    if (part.kind === 'label' && this.isInProject)
      return `${this.label(part.name)}\n.. _\`${part.name}\`: #${rstIdOf(part.name)}`;
    if (part.kind !== 'directive') return undefined;
    const own = this.rule(part, this);
    const body = own === undefined ? this.lowered(part.body) : '';
    // The lines below the first are where they were typed.
    const head = part.head
      .replace(new RegExp(`\\n {0,${part.column}}`, 'g'), '\n')
      .replace(/^\.\. +\S+::/, `.. ${part.name}::`);
    const whole = own ?? head + indented(`\n${body}`, part.margin - part.column);
    const name = (this.isInProject || own !== undefined) && part.options.name;
    if (name) return `${this.label(name)}\n${whole.replace(own === undefined ? /\n *:name:.*/ : /$^/, '')}`;
    return own !== undefined || body !== part.body.text || !part.head.includes(part.name) ? whole : undefined;
  }

  private label(name: string): string {
    return this.mark(() => [Div([], attr(rstIdOf(name), [PENDING_LABEL]))]);
  }
}

/** Its id is for the next block. */
export const PENDING_LABEL = 'panpress-label';
