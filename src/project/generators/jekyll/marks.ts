import { rewritten } from '../../../sources/components/rewrite.js';
import type { ComponentPage } from '../../../sources/components/shapes.js';
import type { TextEdit } from '../../../sources/edited-text.js';
import { isWithin } from '../../../sources/edited-text.js';
import { frontMatterIn } from '../../../sources/front-matter.js';
import type { MarkdownOutline } from '../../../sources/markdown/outline.js';
import { KIND_OF_NOTE } from '../../../sources/markdown/sections.js';
import { valueAt } from '../../settings-file.js';

/** A line of kramdown's attributes whose first class may name a callout of Just the Docs. */
const CLASS_LINE = /^\{: *\.(?<name>[\w-]+?)(?<titled>-title)?(?: [^{}\n]*)? *\}[ \t]*$/gm;

/** The paragraph or quotation that such a line stands above or below becomes a note. */
function calloutEdits(outline: MarkdownOutline, page: ComponentPage): TextEdit[] {
  const { text, code } = outline;
  const top = (frontMatterIn(text)?.end ?? -1) + 1;
  return [...text.matchAll(CLASS_LINE)].flatMap(({ index, 0: line, groups: { name = '', titled } = {} }) => {
    const label = valueAt(page.variables(), `site.callouts.${name}`);
    if (label === undefined || isWithin(code, index)) return [];
    const gap = text.lastIndexOf('\n\n', index);
    const start = Math.max(top, gap < 0 ? 0 : gap + 2);
    const end = index + `${text.slice(index)}\n\n`.search(/\n[ \t]*\n|\n$/);
    const isAtEdge = start === index || end === index + line.length;
    const body = (text.slice(start, index) + text.slice(index + line.length, end)).trim().replace(/^> ?/gm, '');
    if (!isAtEdge || !body || /^(#|```|~~~|---)/.test(body)) return [];
    const [first = '', ...rest] = body.split('\n');
    const [title, lines] = titled ? [first, rest] : [String(label), [first, ...rest]];
    const kind = Object.hasOwn(KIND_OF_NOTE, name) ? name : 'note';
    return { start, end, text: [`[!${kind}]+ ${title}`, '', ...lines].map((one) => `> ${one}`.trimEnd()).join('\n') };
  });
}

export const jekyllMarks = (outline: MarkdownOutline, page: ComponentPage): TextEdit[] => [
  ...calloutEdits(outline, page),
  // The option `toc` makes the contents.
  ...rewritten(
    outline,
    /^(?: {0,3}(?:[*-]|1\.) .*\n *\{: *toc *\}|\{:\.?no_toc\}|\{::options .*\/\})[ \t]*$/gm,
    () => '',
  ),
  // After a tag or emphasis, classes only style it.
  ...rewritten(outline, /(?<=[>*_])\{: *(?:\.[\w-]+ *)+\}/g, () => ''),
];
