import { shortHash } from '../../base/hash.js';
import { MOST_PIECES } from '../../sources/markup.js';
import type { Looks } from '../looks/looks.js';

/** A paragraph, a line of code or the like, as a reader meets it. */
export interface Passage {
  /** Its place in the structure: indented by what it continues, then what it opens, as in `  [item]`. */
  place: string;
  /** Prose has single spaces. Code keeps its own. */
  text: string;
  /** The text is a line of code that another follows, so the line end counts. */
  endsLine?: boolean;
  /** Where a PDF has it. Elsewhere the section is told by the headings before it. */
  page?: number;
  section?: string;
}

/** A file, or one file of a zip format, without its timestamps, generator stamps and generated ids. */
export interface Part {
  /** `tags` has one tag or one text a line. */
  form: 'tags' | 'text';
  lines: string[];
  /** The part with what `lines` evens out: wrapping, line ends, the splitting of runs. */
  spelling?: () => string[];
}

/** An output in the terms in which it is compared. */
export interface Reading {
  blocks: Passage[];
  parts: Map<string, Part>;
  looks?: Looks;
  /** For a PDF, a digest of each page's pixels. */
  pages?: string[];
}

/** The name of the only part of an output that is no zip. */
export const WHOLE = '';

const LARGEST_TEXT = 32 * 2 ** 20;

export function binaryPart(bytes: Uint8Array): Part {
  return { form: 'text', lines: [`${bytes.length} bytes, SHA-256 ${shortHash(bytes)}`] };
}

export function textPart(text: string): Part {
  const spelled = splitLines(text);
  const lines = spelled.map((line) => (line.endsWith('\r') ? line.slice(0, -1) : line));
  return { form: 'text', lines, spelling: () => spelled };
}

export function splitLines(text: string): string[] {
  const lines = text.split('\n', MOST_PIECES + 1);
  if (lines.length > MOST_PIECES) throw new Error(`it has more than ${MOST_PIECES} lines`);
  return lines;
}

/** The text of a file, or nothing for a binary one. Different bytes always give different text. */
export function textOrNothing(bytes: Uint8Array): string | undefined {
  if (bytes.includes(0)) return undefined;
  if (bytes.length > LARGEST_TEXT) throw new Error(`it has more than ${LARGEST_TEXT / 2 ** 20} MB of text`);
  try {
    return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return `(not UTF-8)\n${Buffer.from(bytes).toString('latin1')}`;
  }
}

/** The words of some blocks, whatever their structure. */
export function proseIn(blocks: readonly Passage[]): string {
  return blocks
    .map((block) => (block.endsLine ? `${block.text}\n` : block.text && `${block.text} `))
    .join('')
    .trimEnd();
}

export const LINKS = 'Links';

/** A PDF lists its links page by page, notes last, so a page break can reorder them. This gives those of `now` the order of `old`. */
export function withLinksAsIn(old: Reading, now: Reading): Reading {
  const linksOf = ({ blocks }: Reading): Map<string, Passage> =>
    new Map(
      blocks
        .filter(({ page, section, text }) => page && section === LINKS && text.startsWith('⟨'))
        .map((block) => [block.text, block]),
    );
  const own = linksOf(now);
  const common = [...linksOf(old).keys()].flatMap((text) => own.get(text) ?? []);
  const moving = new Set(common);
  return { ...now, blocks: now.blocks.map((block) => (moving.has(block) && common.shift()) || block) };
}
