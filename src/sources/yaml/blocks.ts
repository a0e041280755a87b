import { type Document, LineCounter, parseAllDocuments } from 'yaml';
import { withoutFencedCode } from '../code-fences.js';
import { lineAt } from '../find-line.js';

/** YAML that pandoc reads for a job: a block in a source, or a whole file. */
export interface YamlBlock {
  file: string;
  /** The line of the file where `text` starts. */
  line: number;
  text: string;
  kind: 'front-matter' | 'metadata-file' | 'bibliography';
}

const BLOCK =
  /(?<=^|\n[ \t]*\n|^[ \t]*\n|\n(?:---|\.\.\.)[ \t]*\n)(---[ \t]*\n)(?![ \t]*\n)(.*?\n)(?:---|\.\.\.)[ \t]*(?=\n|$)/gs;

/** The block that a Markdown source starts with, or with `anywhere` all of them. */
export function blocksIn(source: string, file: string, anywhere: boolean): YamlBlock[] {
  const mayHaveLater = anywhere && /\n[ \t]*\n---[ \t]*\n[^\n]/.test(source);

  return [...(mayHaveLater ? withoutFencedCode(source) : source).matchAll(BLOCK)]
    .filter(({ index }) => anywhere || index === 0)
    .map(({ index, 1: fence = '', 2: body = '' }) => {
      const start = index + fence.length;
      // Pandoc turns a source's tabs into spaces before it reads anything.
      const text = source.slice(start, start + body.length).replaceAll('\t', '    ');
      return { file, line: lineAt(source, start), text, kind: 'front-matter' };
    });
}

/** The block's YAML documents, valid or not, and the file's line for an offset in them. */
export function parseBlock({ text, line }: YamlBlock): { documents: Document[]; lineOf(offset: number): number } {
  const lineCounter = new LineCounter();
  const documents = parseAllDocuments(text, { lineCounter, uniqueKeys: false, prettyErrors: false, logLevel: 'error' });
  return { documents, lineOf: (offset) => line - 1 + lineCounter.linePos(offset).line };
}
