import { stemOf } from '../../base/paths.js';
import { faultInXml } from '../../packages/well-formed.js';
import { escapeXml } from '../../packages/xml-edits.js';
import { isEpub } from '../../plan/job-traits.js';
import type { Draft } from '../../run/draft.js';
import { frontMatterOf } from '../../run/inputs/metadata-blocks.js';
import type { Step } from '../../run/step.js';
import { textOfFile, withEdits } from '../../sources/edited-text.js';
import { COMMENT, findAll, type Node, parseTree, textIn } from '../../sources/markup.js';
import { editOutput } from '../shared/edit-output.js';

const XML_NAME = /^(?:(?:xml|xmlns|epub|xlink):)?[a-zA-Z_][\w.-]*$/;

/** A reader refuses a book whose pages are not XML, and a shop one that has no title or an empty date. */
export const epubRepairs: Step = {
  name: 'epub-repairs',
  applies: isEpub,
  finish: (draft) =>
    editOutput(draft, async (archive) => {
      for (const name of archive.names) {
        if (name.endsWith('.xhtml')) await archive.edit(name, wellFormed);
        if (name.endsWith('.opf')) await archive.edit(name, (opf) => completed(draft, opf));
      }
    }),
};

/** Raw HTML passes through pandoc as it was typed, with `<br>`, `&nbsp;` and elements that are never closed. */
function wellFormed(page: string): string {
  const start = page.search(/<body\b/);
  if (start < 0 || (faultInXml(page) === undefined && !/&(?!(?:amp|lt|gt|quot|apos|#\w+);)/.test(page))) return page;
  const [body] = findAll(parseTree(page.slice(start), 'xhtml', false), 'body');
  return body ? `${page.slice(0, start)}${asXhtml(body)}\n</html>\n` : page;
}

function asXhtml(node: Node): string {
  if (typeof node === 'string') return escapeXml(node);
  if (node.name === COMMENT) return '';
  const content = node.children.map(asXhtml).join('');
  if (!XML_NAME.test(node.name)) return content;
  const attributes = Object.entries(node.attributes)
    .filter(([name]) => XML_NAME.test(name))
    .map(([name, value]) => ` ${name}="${escapeXml(value)}"`);
  const start = node.name + attributes.join('');
  return /^(br|hr|img|col|wbr|input|source|track|area|embed)$/.test(node.name)
    ? `<${start} />`
    : `<${start}>${content}</${node.name}>`;
}

function completed(draft: Draft, opf: string): string {
  const { job, options } = draft;
  const tree = parseTree(opf, 'xml', false);
  const [start = 0, end = 0] = findAll(tree, 'dc:date').find((date) => textIn(date).trim() === '')?.span ?? [];
  const given =
    options.metadata?.date ?? job.sources.map((source) => frontMatterOf(draft, source).values.date).findLast(Boolean);
  const day = /^\d{4}-\d\d-\d\d/.exec(String(given))?.[0];
  const date = { start, end, text: day && start < end ? `<dc:date>${day}</dc:date>` : '' };
  const at = findAll(tree, 'dc:identifier')[0]?.span?.[0];
  const name = stemOf(job.sources.length === 1 ? (job.sources[0] ?? '') : job.output);
  const lacksTitle = at !== undefined && findAll(tree, 'dc:title').length === 0;
  const title = lacksTitle ? [{ start: at, end: at, text: `<dc:title>${escapeXml(name)}</dc:title>` }] : [];
  return withEdits(textOfFile(opf, ''), [date, ...title]).text;
}
