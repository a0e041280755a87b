// Notes, tabs and other sections, which become a mark at each end.

import { capitalised } from '../../base/json.js';
import { isWithin, type TextEdit } from '../../sources/edited-text.js';
import {
  blocksOfKind,
  lineStartAt,
  linesIn,
  type MarkdownOutline,
  marginAt,
  startsItsLine,
} from '../../sources/markdown/outline.js';
import { KIND_OF_NOTE, type Section } from '../../sources/markdown/sections.js';
import { gapBefore, markOf } from './marks.js';
import type { Speaks } from './syntax.js';

const GROUPS = /^(group|tabs|code-group|raw|v-pre|caption|define|html)$/;
/** Without a title, any other `::: name` is a div that the author may have styled. */
const SITE_DIVS = /^(info|danger|details|code-group|raw|v-pre)$/;
const LONGEST_TITLE = 40;
const OWN_KINDS = /^(note|tip|important|warning|caution)$/;

function noteMark(name: string, title: string | undefined, ...flags: string[]): string {
  const kind = Object.hasOwn(KIND_OF_NOTE, name) ? (KIND_OF_NOTE[name] as string) : 'note';
  // Our own kinds get their label in the document's language.
  const label = title ?? (kind === name ? '' : capitalised(name));
  return markOf([...new Set([kind, name.replace(/\W+/g, '-')]), ...flags], label);
}

export function openingMarkOf({ name, title }: Pick<Section, 'name' | 'title'>): string {
  if (name === 'tab') return markOf(['tab'], title);
  return GROUPS.test(name) || name === '' ? markOf(['group'], title) : noteMark(name, title);
}

/** For the sections that no indented one is around. Theirs is the next pass, when they stand at the margin. */
export function sectionEdits(outline: MarkdownOutline, dialect: 'github' | 'pandoc', speaks: Speaks): TextEdit[] {
  const { text, sections } = outline;
  const fences = new Map(blocksOfKind(outline, 'fence').map(({ start, end }) => [end, text.slice(start, end)]));
  const moved = sections.flatMap(({ dedents: [first], opening, closing }) =>
    first ? [{ start: opening.end, end: closing?.end ?? text.length }] : [],
  );
  const isPandocsOwn = ({ syntax, name, title }: Section): boolean =>
    syntax === 'div' && (dialect === 'pandoc' || !name || !(SITE_DIVS.test(name) || OWN_KINDS.test(name) || title));
  return sections
    .filter((section) => !isPandocsOwn(section) && !isWithin(moved, section.opening.start))
    .flatMap((section): TextEdit[] => {
      const { opening, closing, dedents } = section;
      const lineEnd = `\n${marginAt(text, opening.start)}`;
      const rest = text[opening.end] === '\n' ? '' : lineEnd;
      const edits = [{ ...opening, text: gapBefore(text, opening.start) + openingMarkOf(section) + rest }, ...dedents];
      // One that is never closed may be prose. A div gets the warning for that.
      if (!closing) return section.syntax === 'div' || speaks('none') ? [] : edits;
      // A closing may be indented as part of a list that it ends.
      const lineStart = lineStartAt(text, closing.start);
      const isAlone = closing.start < closing.end && startsItsLine(text, closing.start);
      const start = isAlone ? lineStart - 1 : closing.start;
      const last = `${lineEnd.trimEnd() || '\n'}${lineEnd}${markOf(['end'])}`;
      return [...edits, { start, end: closing.end, text: closingOf(fences.get(closing.start) ?? '', lineEnd) + last }];
    });
}

/** The line that closes a fence which only the end of its section has closed. It would take in the mark. */
function closingOf(code: string, lineEnd: string): string {
  const bar = /^[`~]+/.exec(code)?.[0];
  return bar && !new RegExp(`\\n[ \\t>]*${bar}+[ \\t]*$`).test(code) ? lineEnd + bar : '';
}

/** Obsidian's `> [!tip]- Title`. GitHub's own alerts stay as they are. */
export function calloutEdits(outline: MarkdownOutline): TextEdit[] {
  const { text, blocks } = outline;
  return blocks.flatMap(({ kind, start, end }, index) => {
    if (!/^(paragraph|heading)$/.test(kind) || blocks[index - 1]?.kind !== 'blockquote') return [];
    const [line, written = '', fold, title] =
      /^\[!([\w-]+)(?:\|[^\]\n]*)?\]([+-]?)(?:[^\S\n]+(.*))?$/m.exec(text.slice(start, end)) ?? [];
    const name = written.toLowerCase();
    const isBare = !fold && !title?.trim();
    const isNoCallout = isBare && (OWN_KINDS.test(name) || !Object.hasOwn(KIND_OF_NOTE, name));
    if (!line || !text.startsWith(line, start) || isNoCallout) return [];
    // After GitHub's capitals, a whole sentence is the note's text, and not its title.
    const isAlert = /^[A-Z]+$/.test(written) && OWN_KINDS.test(name) && !fold && (title?.length ?? 0) > LONGEST_TITLE;
    const body = isAlert ? `\n${marginAt(text, start)}${title}` : '';
    const mark = noteMark(name, isAlert ? undefined : title?.trim() || undefined, 'quoted');
    return [{ start, end: start + line.length, text: mark + body }];
  });
}

/** Python-Markdown reads Markdown inside `<div markdown>`. CommonMark does so after a blank line. */
export function markdownInHtmlEdits(outline: MarkdownOutline): TextEdit[] {
  const { text } = outline;
  return blocksOfKind(outline, 'html_block').flatMap((block) => {
    const lines = linesIn(text, block);
    const at = lines.findIndex(({ start, end }) =>
      /<\w[^<>]*\smarkdown(=["']?\w+["']?)?(\s[^<>]*)?>\s*$/.test(text.slice(start, end)),
    );
    const tag = lines[at];
    if (!tag || at === lines.length - 1) return [];
    const margin = marginAt(text, block.start);
    const indent = /^[ \t>]*/.exec(text.slice(tag.end + 1, tag.end + 200))?.[0] ?? '';
    const dedents = lines.slice(at + 1).filter(({ start }) => text.startsWith(indent, start));
    return [
      { start: tag.end, end: tag.end, text: `\n${margin}` },
      ...dedents.map(({ start }) => ({ start, end: start + indent.length, text: margin })),
    ];
  });
}

/** Their Markdown takes a fence right below a tag. One at a time: until it is mended, later code seems to be text. */
export function fenceBelowTagEdits(outline: MarkdownOutline): TextEdit[] {
  const { text, code } = outline;
  for (const { start, end } of blocksOfKind(outline, 'html_block')) {
    const at = start + text.slice(start, end).search(/(?<=>) *\n[ \t>]*(```|~~~)/);
    if (at >= start && !isWithin(code, at) && !text.startsWith('<!--', start))
      return [{ start: at, end: at, text: `\n${marginAt(text, start)}` }];
  }
  return [];
}

/** Docusaurus hides components from formatters in a fence of this language, and runs what is inside. */
export function mdxBlockEdits(outline: MarkdownOutline): TextEdit[] {
  const { text } = outline;
  return blocksOfKind(outline, 'fence')
    .filter(({ info }) => info.trim() === 'mdx-code-block')
    .flatMap(({ start, end }) => [
      { start, end: text.indexOf('\n', start), text: '' },
      { start: end - (/[`~]*[ \t]*$/.exec(text.slice(lineStartAt(text, end), end))?.[0].length ?? 0), end, text: '' },
    ]);
}
