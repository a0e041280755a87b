// What the diagrams of Mermaid and of Graphviz have in common.

import { shortHash } from '../../base/hash.js';
import { extensionOf, writesLanguage } from '../../formats/table.js';
import type { Job } from '../../plan/job.js';
import { hasClass } from '../../tree/attributes.js';
import type { Block, NodeOf } from '../../tree/nodes.js';

const ILLUSTRATED = ['epub', 'docx', 'odt', 'pptx', 'pdf'];
/** What fits on A4 and on Letter beside a caption, in pixels: pandoc does not shrink a tall picture. */
const PAGE = { width: 600, height: 768 };
/** The labels of Mermaid and of Graphviz are larger than the text of a page. */
const ON_PAPER = 0.8;
const LONGEST_DESCRIPTION = 300;

/** 288 dots an inch, which prints well. */
export const PNG_SCALE = 3;

export const showsDiagrams = ({ format, writer }: Job): boolean =>
  ILLUSTRATED.includes(extensionOf(format)) || writesLanguage(writer, 'html');

export const isMermaid = (block?: Block): block is NodeOf<'CodeBlock'> =>
  block?.t === 'CodeBlock' && hasClass(block, 'mermaid');

/** Only a whole graph is drawn. A piece of one is an example of the language, and `dot` is also that of a template engine. */
export const isGraph = (block?: Block): block is NodeOf<'CodeBlock'> =>
  block?.t === 'CodeBlock' &&
  (hasClass(block, 'dot') || hasClass(block, 'graphviz')) &&
  /^\s*(strict\s+)?(di)?graph\b[^{};[]*\{/im.test(block.c[1]);

export const nameOfDiagram = (source: string): string => `diagram-${shortHash(source, 12)}`;

/** Sizes are in pixels. */
export const widthOnPaper = (width: number, height: number, largest = ON_PAPER): string =>
  `${((width * Math.min(largest, PAGE.width / width, PAGE.height / height)) / 96).toFixed(3)}in`;

export function describedBy(kind: string, labels: readonly string[]): string {
  const words = new Set(labels.map((label) => label.replace(/[\s\u200b]+/g, ' ').trim()).filter(Boolean));
  return [...`${kind}: ${[...words].join(', ')}`].slice(0, LONGEST_DESCRIPTION).join('');
}
