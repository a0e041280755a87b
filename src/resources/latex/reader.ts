// Reads LaTeX with its macros, and keeps what it cannot convert.

import type { Place } from '../../base/diagnostics/diagnostic.js';
import { escapeRegExp } from '../../base/escape.js';
import { toList } from '../../base/json.js';
import { relativeTo } from '../../base/paths.js';
import type { Draft } from '../../run/draft.js';
import { candidatesFor } from '../../run/inputs/file-search.js';
import type { Clue } from '../../run/locate.js';
import { placeAmong } from '../../run/locate.js';
import { parse } from '../../run/shared-readings.js';
import type { TexFiles } from '../../sources/tex/expand.js';
import { Expander } from '../../sources/tex/expand.js';
import { commandOf, texOf, tokensOfTex } from '../../sources/tex/tokens.js';
import { classesOf } from '../../tree/attributes.js';
import { attr, Div } from '../../tree/build.js';
import type { Block, Document } from '../../tree/nodes.js';
import { collect } from '../../tree/walk.js';
import { setToToday } from '../today.js';
import { FLOAT_RULES } from './floats.js';
import type { Rules } from './lowering.js';
import { Lowering } from './lowering.js';
import { STATEMENT_RULES, theoremRule } from './statements.js';
import { STRUCTURE_RULES } from './structure.js';
import { TABLE_RULES } from './tables.js';
import { unknownCommandsAmong } from './unknown-commands.js';
import { WORK_RULES } from './works.js';

const GROUPS = [STRUCTURE_RULES, FLOAT_RULES, TABLE_RULES, STATEMENT_RULES, WORK_RULES];
const RULES: Rules = {
  commands: GROUPS.flatMap(({ commands }) => commands),
  environments: GROUPS.flatMap(({ environments }) => environments),
  first: theoremRule,
};
/** It makes pandoc give the same levels whatever a piece has: 1 for a part, 2 for a chapter and 3 for a section. */
const FIRST_PART = '\\part{panpress}\n\n';

const MOST_PIECES = 16;

export class LatexReader {
  readonly expander: Expander;
  readonly lowering: Lowering;
  private readonly files: string[];

  constructor(private readonly draft: Draft) {
    this.files = [...draft.job.sources];
    this.expander = new Expander(this.read);
    this.lowering = new Lowering(RULES, this.read);
  }

  /** The source that is being read, beside which its files are sought. */
  source = '';

  private readonly read: TexFiles = (name, isNeeded) => {
    const { draft } = this;
    const names = isNeeded && !/\.tex$/.test(name) ? [`${name}.tex`, name] : [name];
    const origins = [this.source, ...this.files.slice(-1)];
    const found = candidatesFor(draft, 'address', names, origins).find((file) =>
      draft.quietly(() => draft.exists(file)),
    );
    const file = found && relativeTo(draft.cwd, found);
    if (file && !this.files.includes(file)) this.files.push(file);
    const message = `The included file ${names[0]} was not found, and its content is missing. Correct the path.`;
    if (!file && isNeeded) draft.report('warning', 'missing-include', message, this.placeOf([`{${name}}`, name]));
    return file && draft.readText(file);
  };

  /** Each piece has been expanded. Its blocks have the levels of `FIRST_PART`. */
  async documentsOf(pieces: readonly string[][]): Promise<Document[]> {
    const { draft, lowering } = this;
    const names = [...new Set(pieces.flat().flatMap((token) => commandOf(token) ?? []))].filter(
      (name) => !lowering.hasRuleFor(name),
    );
    if (names.includes('today')) setToToday(draft);
    lowering.unknown = await unknownCommandsAmong(draft, names);
    const documents = await this.parsed(pieces.map((tokens) => lowering.lower(tokens)));
    return documents.map((one) => lowering.withMarksResolved(one));
  }

  /** A text that pandoc refuses is read in parts, until the paragraph at fault is found. */
  private async parsed(texts: readonly string[]): Promise<Document[]> {
    const read = await parse(
      this.draft,
      texts.map((text) => ({ text: FIRST_PART + text, from: 'latex' })),
    );
    const tried = read.map((document, at) =>
      document && !hasLostMarks(texts[at] ?? '', document) ? document : undefined,
    );
    const failed = texts.filter((_, at) => !tried[at]);
    const parts = failed.map(partsOfTex);
    const again = parts.some(({ pieces }) => pieces.length > 0)
      ? await this.parsed(parts.flatMap(({ pieces }) => pieces))
      : [];
    return tried.map((document, at) => {
      if (document) return { ...document, blocks: document.blocks.slice(1) };
      const { pieces = [], environment } = parts.shift() ?? {};
      const own = again.splice(0, pieces.length);
      const blocks = own.length > 0 ? own.flatMap((one) => one.blocks) : [this.asCode(texts[at] ?? '')];
      return {
        meta: Object.assign({}, ...own.map(({ meta }) => meta)),
        media: new Map(),
        blocks: environment ? [Div(blocks, attr('', [environment]))] : blocks,
      };
    });
  }

  private asCode(tex: string): Block {
    const typed = tex.replace(/\\(begin|end)\{panpress\d+\}|\\href\{panpress:\d+\}/g, '').trim();
    const words = /[\p{L}\p{N}][\p{L}\p{N} ,.]{11,40}/u.exec(typed)?.[0] ?? typed.slice(0, 20);
    this.lowering.keep(
      words,
      'stands in a paragraph that pandoc cannot read, and that is printed as code. Simplify it',
    );
    return { t: 'CodeBlock', c: [attr('', ['latex']), typed] };
  }

  private placeOf(find: Clue['find']): Place {
    return placeAmong(this.draft, this.files, find) ?? { file: this.source };
  }

  report(): void {
    for (const [written, reason] of this.lowering.kept) {
      const message = `"${written}" ${reason}, or make the PDF with LaTeX by "pdf-engine".`;
      const outsideComments = new RegExp(`(?<!^(?:.*[^\\\\\\n])?%.*)${escapeRegExp(written)}(?![a-zA-Z])`, 'm');
      this.draft.report('warning', 'latex-only', message, this.placeOf([outsideComments, written]));
    }
    this.lowering.kept.clear();
    const { looping } = this.expander;
    if (looping) {
      const message = `The macro ${looping} never ends, so no macro after it is expanded. Look for two that use each other.`;
      this.draft.report('error', 'macro-loop', message, this.placeOf(looping));
    }
    for (const name of this.lowering.unclosed.splice(0)) {
      const message = `\\begin{${name}} has no end, so all that follows stands inside it. Add \\end{${name}}.`;
      this.draft.report('warning', 'bad-syntax', message, this.placeOf(`\\begin{${name}}`));
    }
  }
}

/** Pandoc drops an unknown environment that it cannot read, and says nothing. */
function hasLostMarks(tex: string, document: Document): boolean {
  const found = new Set(collect(document, 'Div').flatMap(classesOf));
  return (tex.match(/(?<=\\begin\{)panpress\d+/g) ?? []).some((name) => !found.has(name));
}

/** Some pieces, parted between paragraphs, or the body of the one environment or group that is all of it. */
function partsOfTex(tex: string): { pieces: string[]; environment?: string } {
  const tokens = tokensOfTex(tex.trim());
  const cuts: number[] = [];
  let depth = 0;
  for (const [at, token] of tokens.entries()) {
    depth = Math.max(0, depth + Number(/^(\{|\\begin)$/.test(token)) - Number(/^(\}|\\end)$/.test(token)));
    if (depth === 0 && /^\s*\n\s*\n\s*$/.test(token)) cuts.push(at);
  }
  const chosen = cuts.filter((_, at) => at % Math.ceil(cuts.length / MOST_PIECES) === 0);
  if (cuts.length > 0) return { pieces: [0, ...chosen].map((cut, at) => texOf(tokens.slice(cut, chosen[at]))) };
  const [, environment, body, group] =
    /^(?:\\begin\{(?!tabular)([^}]+)\}(.*)\\end\{\1\}|(?:\\[a-zA-Z]+)?\{(.*)\})$/s.exec(tex.trim()) ?? [];
  return { pieces: toList(body?.replace(/\\item\b/g, '\n\n') ?? group), environment };
}
