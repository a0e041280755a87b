import type { Place } from '../../base/diagnostics/diagnostic.js';
import type { Extent } from '../edited-text.js';
import { lineAt, lineStartsOf } from '../find-line.js';

// Finds the directives, labels and headings of reStructuredText. Pandoc reads all else.

interface Located extends Extent, Required<Place> {
  /** The column that it starts in. */
  column: number;
  /** In a Markdown page, where it is not the one that docutils would give. */
  id?: string;
}

export interface RstDirective extends Located {
  kind: 'directive';
  /** In lower case. */
  name: string;
  argument: string;
  options: Record<string, string>;
  /** All before the body, as it was typed. */
  head: string;
  /** Without its margin. That of `include` is the included text. */
  body: RstText;
  margin: number;
}

export type RstPart =
  | RstDirective
  | (Located & { kind: 'label'; name: string })
  | (Located & { kind: 'heading'; title: string; style: string })
  | (Located & { kind: 'doctest'; code: string });

export interface RstText {
  text: string;
  parts: RstPart[];
}

/** Gives the file that a directive in `from` names, if it is there. */
export type RstFiles = (name: string, from: string) => { file: string; text: string } | undefined;

const BULLETS = /^ *(?:(?:[-*+•]|\(?(?:\d+|#|[a-z])[.)]) +)*/;
const DIRECTIVE = /^\.\. +([\w+.-]+(?::[\w+.-]+)*) ?::(?: +(.*))?$/;
const LABEL = /^\.\. +_(?!_:)(?:`([^`]+)`|((?:\\.|[^:]|:(?=\S))+)):$/;
const OPTION = /^ *:([\w -]+):(?: +(.*))?$/;
const ADORNMENT = /^([!-/:-@[-`{-~])\1+ *$/;
/** Their bodies are no reStructuredText. */
const HOLDS_TEXT =
  /^(code|code-block|code-tab|sourcecode|raw|math|csv-table|parsed-literal|toctree|doctest|test\w+|ipython|jupyter-execute|plot|graphviz|(di)?graph|mermaid|productionlist|autosummary|index|meta)$/;
const DEEPEST = 30;

const indentOf = (line = ''): number => line.length - line.trimStart().length;

/** Docutils' id for a label or a heading. */
export const rstIdOf = (name: string): string =>
  name
    .normalize('NFKD')
    .toLowerCase()
    .replace(/\p{M}/gu, '')
    .replace(/[^a-z\d]+/g, '-')
    .replace(/^[-\d]+|-+$/g, '') || name.toLowerCase().replace(/[^\p{L}\p{M}\p{N}]+/gu, '-');

/** The words of a title, without its markup. */
export const plainRst = (text: string): string =>
  text.replace(/``(.*?)``|(?::[\w:+-]+:)?`[~!]?(.*?)(?: *<[^<>]*>)?`_*|\*\*?(\S.*?)\*\*?|\\(.)/g, '$1$2$3$4').trim();

/** `text` has no tabs in its margins. */
export function rstTextOf(text: string, { file, line }: Required<Place>, files: RstFiles, depth = 0): RstText {
  const lines = text.split('\n');
  const starts = lineStartsOf(text);
  const isBlank = (at: number): boolean => !lines[at]?.trim();
  /** The last line of the block that is indented more than `column`. */
  const lastOf = (first: number, column: number): number => {
    let last = first;
    for (let at = first + 1; at < lines.length && (isBlank(at) || indentOf(lines[at]) > column); at++)
      if (!isBlank(at)) last = at;
    return last;
  };
  const parts: RstPart[] = [];
  for (let at = 0, mayStart = true; at < lines.length; at++) {
    const own = (lines[at] as string).trimEnd();
    const column = BULLETS.exec(own)?.[0].length ?? 0;
    const rest = own.slice(column);
    const first = at;
    const upTo = (last: number): Located => {
      at = last;
      return {
        start: (starts[first] as number) + column,
        end: (starts[last] as number) + (lines[last] as string).length,
        column,
        file,
        line: line + first,
      };
    };
    const starting: boolean = mayStart || column > indentOf(own) || indentOf(own) !== indentOf(lines[at - 1]);
    const [directive, label] = [DIRECTIVE.exec(rest), LABEL.exec(rest)];
    mayStart = true;
    if (rest === '') continue;
    if (starting && directive && depth < DEEPEST) {
      const place = upTo(lastOf(at, column));
      parts.push(directiveOf(directive, lines.slice(first + 1, at + 1), place, files, depth + 1));
    } else if (starting && label && lastOf(at, column) === at) {
      // One above a target with an address shares that.
      const next = lines.slice(at + 1).find((one) => one.trim() && !LABEL.test(one.trim())) ?? '';
      if (!/^ *\.\. +_/.test(next))
        parts.push({ kind: 'label', name: label[1] ?? label[2]?.replace(/\\(.)/g, '$1') ?? '', ...upTo(at) });
    } else if (starting && /^\.\.( (?!\[)|$)/.test(rest))
      at = rest === '..' && isBlank(at + 1) ? at : lastOf(at, column);
    else if (starting && rest.startsWith('>>> ')) {
      while (!isBlank(at + 1) && indentOf(lines[at + 1]) >= column) at++;
      parts.push({
        kind: 'doctest',
        code: lines
          .slice(first, at + 1)
          .map((one) => one.slice(column))
          .join('\n'),
        ...upTo(at),
      });
    } else if (isTitle(own, lines[at + 1], lines[at - 1])) {
      const style = `${lines[at + 1]?.[0]}${ADORNMENT.test(lines[at - 1] ?? '') && lines[at - 1] === lines[at + 1] ? 'over' : ''}`;
      parts.push({ kind: 'heading', title: own.trim(), style, ...upTo(at + 1) });
    } else if (rest.endsWith('::') && isBlank(at + 1)) at = lastOf(at, column);
    else mayStart = /^\.\. \[/.test(rest);
  }
  return { text, parts };
}

function isTitle(line: string, below = '', above = ''): boolean {
  const isUnderlined = ADORNMENT.test(below) && below.trim().length >= Math.min(4, line.trim().length);
  return isUnderlined && !ADORNMENT.test(line) && (indentOf(line) === 0 || above.trimEnd() === below.trimEnd());
}

function directiveOf(
  [first, given = '', lead = '']: string[],
  below: string[],
  place: Located,
  files: RstFiles,
  depth: number,
): RstDirective {
  const name = given.toLowerCase();
  const margin = below.reduce((least, one) => (one.trim() ? Math.min(least, indentOf(one)) : least), 1000);
  const [argument, options] = [[lead], {} as Record<string, string>];
  let [count, key] = [0, undefined as string | undefined];
  for (const line of below) {
    const option = indentOf(line) === margin ? OPTION.exec(line) : null;
    if (!line.trim() || !(option || key || lead) || (key && !option && indentOf(line) === margin)) break;
    key = option?.[1] ?? key;
    if (key) options[key] = option ? (option[2]?.trim() ?? '') : `${options[key]} ${line.trim()}`.trim();
    else argument.push(line.slice(margin));
    count++;
  }
  const head = [first, ...below.slice(0, count)].join('\n');
  const own = {
    ...place,
    kind: 'directive' as const,
    name,
    argument: argument.join('\n').trim(),
    options,
    head,
    margin,
  };
  const text = below
    .slice(count)
    .map((one) => one.slice(margin))
    .join('\n');
  const included =
    name === 'include' && !('literal' in options || 'code' in options) && files(own.argument, place.file);
  if (included) {
    const excerpt = withoutTabs(excerptOf(included.text, options));
    const line = lineAt(included.text, Math.max(0, included.text.indexOf(excerpt)));
    return { ...own, body: rstTextOf(excerpt, { file: included.file, line }, files, depth + 5) };
  }
  const start = { file: place.file, line: place.line + 1 + count };
  return { ...own, body: HOLDS_TEXT.test(name) ? { text, parts: [] } : rstTextOf(text, start, files, depth) };
}

/** A tab in a margin reaches the next of every eight columns. */
export const withoutTabs = (text: string): string =>
  text.replace(/^ *\t[ \t]*/gm, (margin) =>
    ' '.repeat([...margin].reduce((at, sign) => (sign === '\t' ? at + 8 - (at % 8) : at + 1), 0)),
  );

/** What the options of `include` leave of a file. */
export function excerptOf(whole: string, options: Record<string, string>): string {
  const [first, last] = ['start-line', 'end-line'].map((key) => (options[key] ? Number(options[key]) : undefined));
  const text = whole.split('\n').slice(first, last).join('\n');
  const [after, before] = [options['start-after'], options['end-before']];
  const start = after && text.includes(after) ? text.indexOf(after) + after.length : 0;
  return text.slice(start, before && text.includes(before, start) ? text.indexOf(before, start) : undefined);
}

/** The lines that a `lines` option such as `1,3-5,9-` picks. */
export function linesInRanges(lines: string[], ranges: string | undefined): string[] {
  const bounds = ranges?.split(',').map((range) => range.split('-').map(Number));
  return (
    bounds?.flatMap(([first = 1, last = first]) => lines.slice(Math.max(0, first - 1), last || undefined)) ?? lines
  );
}

/** The condition of `only`: names, with `and`, `or`, `not` and brackets. */
export function holdsFor(condition: string, isSet: (name: string) => boolean): boolean {
  const inner = condition.replace(/\(([^()]*)\)/g, (_, one: string) => ` ${Number(holdsFor(one, isSet))} `);
  if (inner !== condition) return holdsFor(inner, isSet);
  const holds = (one: string): boolean =>
    /^not\b/.test(one) ? !holds(one.slice(3).trim()) : one === '1' || isSet(one);
  return condition.split(/\bor\b/).some((all) => all.split(/\band\b/).every((one) => holds(one.trim())));
}

/** Each part, and then those inside it. */
export const allPartsOf = ({ parts }: RstText): RstPart[] =>
  parts.flatMap((part) => (part.kind === 'directive' ? [part, ...allPartsOf(part.body)] : part));

/** `Title <target>`, or the target alone. */
export function titleAndTarget(text: string): { title?: string; target: string } {
  const [, title, target = text] = /^(.+?)\s*(?<!\\)<((?:[^<>]|<[^<>]*>)*)>$/s.exec(text.trim()) ?? [];
  const plain = (written: string): string => written.replace(/\\(.)/gs, (_, sign) => sign.trim()).replace(/\s+/g, ' ');
  return { title: title && plain(title), target: plain(target) };
}
