// What generators write after a fence's language, and in comments of the code.

import { removal, spanOf, type TextEdit } from '../../sources/edited-text.js';
import { attributeItemsOf } from '../../sources/markdown/attributes.js';
import { asMarkdown } from '../../sources/markdown/code.js';
import { blocksOfKind, type MarkdownBlock, type MarkdownOutline, marginAt } from '../../sources/markdown/outline.js';
import { gapBefore, markOf } from './marks.js';
import type { Speaks } from './syntax.js';

/** A language alone, raw content, or pandoc's attributes. */
const AS_PANDOC_WRITES = /^(?:[^\s,:{}[\]="']*|\[\w+\]|\{=[\w+-]+\})$/;
const TITLE = /\b(?:title|filename)=(?:"([^"]*)"|'([^']*)'|([^\s}]+))|(?<=[\s\w}])\[([^\]]+)\]|^\w+:([\w./-]+\.\w+)$/;
const COMMENT = String.raw`(?:\/\/|#|<!--|\/\*|\{\/\*|--)`;
const COMMENT_END = String.raw`(?: *(?:-->|\*\/\}?))?`;
/** Lines, and ends of lines, that only tell a highlighter what to stress. */
const LINE_MARKS = new RegExp(
  String.raw`\n[ \t>]*${COMMENT} *highlight-(?:next-line|start|end)${COMMENT_END} *(?=\n)| *${COMMENT} *\[!code (?:highlight|hl|focus|warning|error|word)(?::[^\]\n]*)?\]${COMMENT_END}`,
  'g',
);
const TERMINAL_COLOUR = /\p{Cc}\[[\d;]*m/gu;
const CHANGE_MARK = /\[!code (\+\+|--)\]/g;

export function fenceEdits(outline: MarkdownOutline, speaks: Speaks): TextEdit[] {
  return blocksOfKind(outline, 'fence').flatMap((fence) => [
    ...infoEdits(outline.text, fence),
    ...(speaks('docusaurus', 'vitepress') ? markEdits(outline.text, fence) : []),
  ]);
}

/** Liquid runs before Markdown is read, so a fence may share its line with one of these tags. */
export function rawAtFenceEdits({ text }: MarkdownOutline): TextEdit[] {
  const tags = text.matchAll(/\{%-? *(?:end)?raw *-?%\}(?:(?=```|~~~)|(?<=(?:```|~~~)\w*\{[^{}]*\}))/g);
  return Array.from(tags, removal);
}

function infoEdits(text: string, { start, info: written }: MarkdownBlock): TextEdit[] {
  const info = written.trim();
  const braces = /^[\w+#-]* *(\{.*\})$/.exec(info)?.[1] ?? '';
  const [, ...spellings] = TITLE.exec(info) ?? [];
  // MkDocs, unlike pandoc's authors, leaves a space inside the brace.
  const isAttributes = attributeItemsOf(braces).length > 0 && !/^\{(?:\w+[ ,}]| .*\b(?:title|hl_lines)=)/.test(braces);
  if (AS_PANDOC_WRITES.test(info) || isAttributes) return [];
  const title = spellings.find(Boolean);
  const language = /^[{. ]*([a-zA-Z][\w+#.-]*)(?![\w=])/.exec(info)?.[1] ?? '';
  const fence = /^[`~]+/.exec(text.slice(start, start + 100))?.[0] ?? '';
  const heading = title
    ? `${gapBefore(text, start)}${markOf(['code'], asMarkdown(title).replaceAll('\\{', '{'))}\n${marginAt(text, start)}`
    : '';
  return [
    {
      start,
      end: start + fence.length + written.length,
      text: heading + fence + (numberedAs(info, language) ?? language),
    },
  ];
}

/** MkDocs, Docusaurus, VitePress and Hugo each ask for line numbers in their own way. */
function numberedAs(info: string, language: string): string | undefined {
  const [asked, first = '1'] =
    /\b(?:linenums|showLineNumbers|line-numbers|linenos)(?<!no-line-numbers)\b(?![=:] *"?false)(?:[={] *["']?(\d+))?/.exec(
      info,
    ) ?? [];
  return asked && /^[\w-]*$/.test(language) ? `{.${language || 'text'} .numberLines startFrom="${first}"}` : undefined;
}

function markEdits(text: string, { start, end, info }: MarkdownBlock): TextEdit[] {
  // A page about these marks shows them in Markdown.
  if (/^ *(md|mdx|markdown)\b/.test(info)) return [];
  const code = text.slice(start, end);
  const colours = info.trim() === 'ansi' ? [...code.matchAll(TERMINAL_COLOUR)] : [];
  const changes = Array.from(code.matchAll(CHANGE_MARK), (match) => ({
    ...spanOf(match),
    text: match[1] === '++' ? 'added' : 'removed',
  }));
  const edits = [...[...colours, ...code.matchAll(LINE_MARKS)].map(removal), ...changes];
  return edits.map((edit) => ({ ...edit, start: start + edit.start, end: start + edit.end }));
}
