// Pandoc's command tests: code blocks with a line after `%`, its input up to `^D`, and the expected output.

import { UsageError } from '../../base/diagnostics/diagnostic.js';
import { attributeItemsOf } from '../../sources/markdown/attributes.js';
import { parseBlocks } from '../../sources/markdown/parser.js';
import { textOf } from '../exact.js';
import type { Variant } from '../test.js';
import { spelledRanges } from '../variants.js';

interface CodeBlock {
  /** Its lines in the file, from 0. The end is exclusive. */
  start: number;
  end: number;
  /** Unset for an indented block. */
  fence?: string;
  info: string;
  attributes: Record<string, string | undefined>;
  lines: string[];
}

export interface CommandBlock {
  block: CodeBlock;
  line: number;
  command: string;
  input: string;
  /** The lines up to `^D`, and those from a line with only a dot, after which pandoc's suite reads no further. */
  head: string[];
  tail: string[];
  expected: string;
  /** The blocks after it that have `on`, each with the output of those releases. */
  others: { block: CodeBlock; on: string; expected: string }[];
}

const joined = (lines: readonly string[]): string => lines.map((line) => `${line}\n`).join('');

export function commandBlocksIn(text: string, file: string): CommandBlock[] {
  const found: CommandBlock[] = [];
  // Most files have none, and need no parsing.
  if (!/^\s*%/m.test(text)) return found;
  for (const block of codeBlocksIn(text)) {
    const { lines, attributes } = block;
    const { on } = attributes;
    if (on !== undefined) {
      const message =
        'A block with "on" holds another output of the test above it, and there is none. Move it below one.';
      if (found.length === 0) throw new UsageError('bad-test', message, { file, line: block.start + 1 });
      found.at(-1)?.others.push({ block, on, expected: joined(lines) });
    }
    // A title block and a comment in LaTeX start with the sign too.
    else if (/^% *pandoc(\s|$)/.test(lines[0] ?? '') || (lines[0]?.startsWith('%') && lines.includes('^D')))
      found.push(commandBlockOf(block));
  }
  return found;
}

function codeBlocksIn(text: string): CodeBlock[] {
  return parseBlocks(text.replaceAll('\r', '')).tokens.flatMap(({ type, map, level, markup, info, content }) => {
    if (!map || level > 0 || (type !== 'fence' && type !== 'code_block')) return [];
    const pairs = attributeItemsOf(/\{.*\}/.exec(info)?.[0] ?? '').map((item) => /^(.*?)="?(.*?)"?$/.exec(item) ?? []);
    const attributes = Object.fromEntries(pairs.map(([, key, value]) => [key, value]));
    // Pandoc's suite does not see one empty line at a block's end.
    const lines = content.replace(/\n?\n$/, '').split('\n');
    return {
      start: map[0],
      end: map[1],
      fence: markup || undefined,
      info,
      attributes,
      lines: content.length > 1 ? lines : [],
    };
  });
}

function commandBlockOf(block: CodeBlock): CommandBlock {
  const { lines } = block;
  const indexAfter = (from: number, isIt: (line: string) => boolean): number => {
    const at = lines.findIndex((line, index) => index >= from && isIt(line));
    return at < 0 ? lines.length : at;
  };
  const inputStart = indexAfter(0, (line) => !line.endsWith('\\')) + 1;
  const inputEnd = indexAfter(inputStart, (line) => line === '^D');
  const end = indexAfter(inputEnd, (line) => line === '.');
  const typed = lines.slice(0, inputStart).map((line) => line.replace(/\\$/, ''));
  return {
    block,
    line: block.start + (block.fence ? 2 : 1),
    command: typed.join(' ').replace(/^% */, ''),
    input: joined(lines.slice(inputStart, inputEnd)),
    head: [...lines.slice(0, inputEnd), '^D'],
    tail: lines.slice(end),
    expected: joined(lines.slice(inputEnd + 1, end)),
    others: [],
  };
}

/** The file with other expected outputs for one of its tests. Every other line stays as it is. */
export function withVariants(text: string, { block, head, tail, others }: CommandBlock, variants: Variant[]): string {
  const lines = text.split(/(?<=\n)/);
  const lineEnd = lines[block.start]?.endsWith('\r\n') ? '\r\n' : '\n';
  const [own = [], ...rest] = variants.map(({ content }) => textOf(content).match(/.*\n|.+/g) ?? []).map(unended);
  const blocks = [
    spelledBlock([...head, ...own, ...tail], block.fence, block.info),
    ...rest.map((output, at) =>
      spelledBlock(output, '```', ` {on="${spelledRanges(variants[at + 1]?.ranges ?? [])}"}`),
    ),
  ];
  for (const { block: other } of others.toReversed()) {
    const start = other.start - Number(lines[other.start - 1]?.trim() === '');
    lines.splice(start, other.end - start);
  }
  lines.splice(block.start, block.end - block.start, blocks.map(joined).join('\n').replaceAll('\n', lineEnd));
  return lines.join('');
}

const unended = (lines: string[]): string[] => lines.map((line) => line.replace(/\n$/, ''));

function spelledBlock(lines: string[], fence: string | undefined, info: string): string[] {
  const isOpen = lines.at(-1) === '';
  if (!fence && !isOpen) return lines.map((line) => line && `    ${line}`);
  let longer = fence ?? '```';
  while (lines.some((line) => line.trimStart().startsWith(longer))) longer += longer.charAt(0);
  return [longer + info, ...lines, ...(isOpen ? [''] : []), longer];
}
