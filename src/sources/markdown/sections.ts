// The block rules that CommonMark lacks: site generators' notes and tabs, and what pandoc's Markdown indents.

import type { MarkdownIt, StateBlock } from 'markdown-it';
import { keysByName } from '../../base/collections.js';
import { capitalised } from '../../base/json.js';
import type { Extent, TextEdit } from '../edited-text.js';

/** A stretch of blocks with a name and perhaps a title: a note, a tab, a fenced div. */
export interface Section {
  name: string;
  title: string | undefined;
  opening: Extent;
  /** Empty where the section ends with its indentation. */
  closing?: Extent;
  /** `div` is what pandoc reads by itself. */
  syntax: 'div' | 'fence' | 'indent' | 'tag';
  /** They move its body to the margin of its opening. */
  dedents: TextEdit[];
}

export const isUnclosedDiv = ({ closing, syntax }: Section): boolean => !closing && syntax === 'div';

export type BlockNotes = { sections: Section[]; open: Section[]; mathLines: number[] };

type Rule = (state: StateBlock, line: number, endLine: number, silent: boolean) => boolean;

/** Which of our five kinds of note stands for each that a generator has. */
export const KIND_OF_NOTE: Readonly<Record<string, string>> = keysByName({
  note: 'note info abstract summary tldr todo question help faq quote cite seealso details admonition',
  tip: 'tip hint success check done',
  important: 'important example',
  warning: 'warning attention',
  caution: 'caution danger error failure fail missing bug',
});

const INDENTED_NOTE =
  /^(?:!!!|\?\?\?\+?) *(?<name>[\w-]+)(?:(?: +[\w-]+)* +"(?<title>.*)"|(?: +inline(?: end)?)| +(?<rest>.*))? *$/;
const INDENTED_TAB = /^===[!+]{0,2} +"(?<title>.*)" *$/;
const PANDOC_DIV = /^:{3,} *(?:\{.*\}|[^\s[\]{}:]+) *:*$/;
const COLON_OPENING =
  /^:{3,} *(?<name>[\w-]*)(?:\[(?<label>.*)\])?(?: *\{(?<attributes>.*)\})?(?: +(?<title>.*?))?(?: *\{.*\})? *:*$/;
const SLASH_OPENING = /^\/{3,} +(?<name>[a-z-]+)(?: *\| *(?<title>.*))?$/;
const CLOSING = /^(?::{3,}|\/{3,}|<\/(?:Tabs|TabItem)>) *$/;
const TAB_TAG = /^<(?<name>Tabs|TabItem)(?<attributes>(?:\s(?:[^>"{]|"[^"]*"|\{(?:[^{}]|\{[^{}]*\})*\})*)?)>/;
const LONGEST_TAG = 2000;
const DEEPEST = 20;

const startOf = (state: StateBlock, line: number): number => (state.bMarks[line] ?? 0) + (state.tShift[line] ?? 0);
const textOf = (state: StateBlock, line: number): string => state.src.slice(startOf(state, line), state.eMarks[line]);
const indentOf = (state: StateBlock, line: number): number => state.sCount[line] ?? 0;
const spanOfLine = (state: StateBlock, line: number): Extent => ({
  start: startOf(state, line),
  end: state.eMarks[line] ?? 0,
});
const notesOf = (state: StateBlock): BlockNotes => state.env as BlockNotes;
const isCode = (state: StateBlock, line: number): boolean => indentOf(state, line) - state.blkIndent >= 4;

function dedentsOf(state: StateBlock, from: number, to: number, columns: number): TextEdit[] {
  return Array.from({ length: columns > 0 ? to - from : 0 }, (_, index) => from + index).map((line) => ({
    start: state.bMarks[line] ?? 0,
    end: startOf(state, line),
    text: ' '.repeat(Math.max(0, indentOf(state, line) - columns)),
  }));
}

/** Parses the lines that have this indentation as the blocks of a container. */
function parseIndented(state: StateBlock, line: number, endLine: number, indent: number): void {
  const { blkIndent } = state;
  state.push('container_open', '', 1).map = [line, line];
  state.blkIndent = indent;
  state.line = line;
  state.md.block.tokenize(state, line, endLine);
  state.blkIndent = blkIndent;
  state.push('container_close', '', -1);
}

/** MkDocs: `!!! note "Title"` and `=== "Tab"`. */
const indentedSection: Rule = (state, line, endLine, silent) => {
  const text = textOf(state, line);
  const { name = 'tab', title, rest } = (INDENTED_NOTE.exec(text) ?? INDENTED_TAB.exec(text))?.groups ?? { name: '' };
  if (!name || isCode(state, line)) return false;
  const first = state.skipEmptyLines(line + 1);
  const columns = first < endLine ? Math.min(4, indentOf(state, first) - indentOf(state, line)) : 0;
  const isKnown = text.startsWith('=') || Object.hasOwn(KIND_OF_NOTE, name.toLowerCase());
  // "!!! Do not edit !!!" is a sentence.
  if (columns < 2 ? !isKnown || rest : !isKnown && rest) return false;
  if (silent) return true;
  const opening = spanOfLine(state, line);
  const section: Section = { name: name.toLowerCase(), title: title ?? rest, opening, syntax: 'indent', dedents: [] };
  notesOf(state).sections.push(section);
  const indent = indentOf(state, line) + columns;
  let last = line;
  for (let next = first; columns >= 2 && next < endLine && indentOf(state, next) >= indent; ) {
    last = next;
    next = state.skipEmptyLines(next + 1);
  }
  section.dedents = dedentsOf(state, line + 1, last + 1, columns);
  const { end } = spanOfLine(state, last);
  section.closing = { start: end, end };
  const { lineMax } = state;
  state.lineMax = last + 1;
  parseIndented(state, line + 1, last + 1, indent);
  state.lineMax = lineMax;
  state.line = last + 1;
  return true;
};

function fencedSectionAt(state: StateBlock, line: number): Section | undefined {
  const text = textOf(state, line).trimEnd();
  const { name, label, attributes, title } = (COLON_OPENING.exec(text) ?? SLASH_OPENING.exec(text))?.groups ?? {};
  if (name === undefined || (!name && attributes === undefined) || isCode(state, line)) return undefined;
  if (
    text.startsWith('/') &&
    !Object.hasOwn(KIND_OF_NOTE, name) &&
    !/^(tab|caption|define|html|version-\w+|deprecated)$/.test(name)
  )
    return undefined;
  return {
    name: name.toLowerCase(),
    title:
      label ??
      ((/^version-/.test(name) && title ? `${capitalised(name.slice(8))} in version ${title}` : title) ||
        /\btitle="([^"]*)"/.exec(attributes ?? '')?.[1]),
    opening: spanOfLine(state, line),
    syntax: PANDOC_DIV.test(text) ? 'div' : 'fence',
    dedents: [],
  };
}

/** Docusaurus: `<Tabs>` and `<TabItem label="…">`, in which no indentation makes code. */
function tabSectionAt(state: StateBlock, line: number, endLine: number): Section | undefined {
  const start = startOf(state, line);
  const tag = state.src.startsWith('<Tab', start) ? TAB_TAG.exec(state.src.slice(start, start + LONGEST_TAG)) : null;
  const depth = notesOf(state).open.length;
  if (!tag?.groups || (isCode(state, line) && depth === 0) || depth > DEEPEST) return undefined;
  const { name, attributes = '' } = tag.groups;
  const attribute = (key: string): string | undefined => new RegExp(`\\b${key}=(["'])(.*?)\\1`).exec(attributes)?.[2];
  const first = line + tag[0].split('\n').length;
  let [last, least] = [first, Number.POSITIVE_INFINITY];
  for (; last < endLine && !textOf(state, last - 1).endsWith(`</${name}>`); last++)
    if (!state.isEmpty(last) && textOf(state, last) !== `</${name}>`) least = Math.min(least, indentOf(state, last));
  return {
    name: name === 'Tabs' ? 'tabs' : 'tab',
    title: name === 'Tabs' ? undefined : (attribute('label') ?? attribute('value')),
    opening: { start, end: start + tag[0].length },
    syntax: 'tag',
    dedents: dedentsOf(state, first, last, Number.isFinite(least) ? least - indentOf(state, line) : 0),
  };
}

/** Openings and closings are blocks of their own, so that code between them is found as anywhere else. */
const fencedSection: Rule = (state, line, endLine, silent) => {
  if (!':/<'.includes(state.src.charAt(startOf(state, line)))) return false;
  const { sections, open } = notesOf(state);
  const innermost = open.at(-1);
  const text = textOf(state, line);
  const closes = innermost !== undefined && CLOSING.test(text) && text[0] === state.src[innermost.opening.start];
  const section = closes ? undefined : (fencedSectionAt(state, line) ?? tabSectionAt(state, line, endLine));
  if (!closes && !section) return false;
  if (silent) return true;
  state.line = line + 1;
  if (section) {
    sections.push(section);
    while ((state.eMarks[state.line - 1] ?? Number.NaN) < section.opening.end) state.line++;
    const { end } = spanOfLine(state, state.line - 1);
    const closing = section.syntax === 'tag' ? /<\/TabItem> *$/.exec(textOf(state, state.line - 1)) : null;
    if (closing) section.closing = { start: end - closing[0].length, end };
    else open.push(section);
  } else (open.pop() as Section).closing = spanOfLine(state, line);
  state.push('section_mark', '', 0).map = [line, state.line];
  return true;
};

/** A footnote's text, or a definition: what is indented below it belongs to it, and is no code. */
const hangingBlock: Rule = (state, line, endLine, silent) => {
  const [marker, label] = /^(?:\[\^([^\s\]]+)\]:[ \t]*|:[ \t]+(?=\S))/.exec(textOf(state, line)) ?? [];
  if (marker === undefined || isCode(state, line)) return false;
  if (silent) return true;
  const token = state.push(label === undefined ? 'definition' : 'footnote', '', 0);
  Object.assign(token, { map: [line, line + 1], info: label ?? '' });
  const [shift = 0, indent] = [state.tShift[line], indentOf(state, line)];
  const inner = label === undefined ? indent + Math.min(4, marker.length) : state.blkIndent + 4;
  state.tShift[line] = shift + marker.length;
  state.sCount[line] = inner;
  parseIndented(state, line, endLine, inner);
  state.tShift[line] = shift;
  state.sCount[line] = indent;
  state.line = Math.max(state.line, line + 1);
  return true;
};

/** `$$` on lines of its own, between which a line may well start with a minus. */
const displayMath: Rule = (state, line, endLine, silent) => {
  if (!/^\$\$(?!.*\$\$)/.test(textOf(state, line)) || isCode(state, line)) return false;
  let last = line + 1;
  while (last < endLine && !state.isEmpty(last) && !textOf(state, last).includes('$$')) last++;
  if (last === endLine || !/\$\$[\s.,]*(?:\{.*\})?$/.test(textOf(state, last))) return false;
  if (silent) return true;
  for (let inner = line + 1; inner <= last; inner++) notesOf(state).mathLines.push(startOf(state, inner));
  state.line = last + 1;
  state.push('math', '', 0).map = [line, state.line];
  return true;
};

export function addSectionRules({ block: { ruler } }: MarkdownIt): void {
  const options = { alt: ['paragraph', 'reference', 'blockquote', 'list'] };
  for (const [name, rule] of Object.entries({ indentedSection, fencedSection, hangingBlock, displayMath }))
    ruler.before('table', name, rule, options);
  const html = ruler.__rules__[ruler.__find__('html_block')];
  const parseHtml = html?.fn as Rule;
  // A block of HTML runs to the next blank line, and would take in the closing of the section around it.
  const boundedHtml: Rule = (state, line, endLine, silent) => {
    if (silent || notesOf(state).open.length === 0) return parseHtml(state, line, endLine, silent);
    let end = line + 1;
    while (end < endLine && !state.isEmpty(end) && !CLOSING.test(textOf(state, end))) end++;
    return parseHtml(state, line, state.isEmpty(end) ? endLine : end, silent);
  };
  ruler.at('html_block', boundedHtml, { alt: html?.alt });
}
