import { UsageError } from '../../base/diagnostics/diagnostic.js';
import { isAtLeast } from '../../formats/version-order.js';
import { isEpub } from '../../plan/job-traits.js';
import { LISTS } from '../../resources/lists.js';
import type { Draft } from '../../run/draft.js';
import { HTML_PAGE, latexDivisionsOf } from '../../run/inputs/template-variables.js';
import { isOffice } from '../../run/outputs/office-marks.js';
import type { Step } from '../../run/step.js';
import { RawBlock, RawInline } from '../../tree/build.js';
import { withContent } from '../../tree/headings.js';
import type { Block, Document, NodeOf } from '../../tree/nodes.js';
import { walkBody } from '../../tree/walk.js';
import { finishHtml, followMetadata, MARK, tocFileOf } from './html.js';
import { withContentsMarks } from './office.js';
import { withPlacedContents } from './placed.js';

/** Fills the contents and the lists of figures and tables of docx and odt, and carries `toc-start` and `toc-file`. */
export const contents: Step = {
  name: 'contents',
  applies: (job) =>
    isOffice(job) || HTML_PAGE.test(job.format) || isEpub(job) || job.writer === 'typst' || job.options.tocStart !== 1,
  begin(jobs, run) {
    const outputs = new Set(run.allJobs.map((job) => job.output));
    for (const job of jobs) {
      const { tocStart } = job.options;
      if (!Number.isInteger(tocStart) || tocStart < 1 || tocStart > 6)
        throw new UsageError('bad-value', `"toc-start" is ${tocStart}. Give a heading level from 1 to 6.`);
      const file = tocFileOf(job);
      if (file === undefined || !outputs.has(file)) continue;
      const message = `"toc-file" would write the contents of ${job.output} over the document ${file}. Rename one of the sources.`;
      throw new UsageError('bad-value', message, { file: job.sources[0] });
    }
  },
  prepare({ job, options, engine }) {
    // Not every release passes these two options on to a Typst template, or knows them for Word.
    for (const name of ['lof', 'lot'] as const) {
      const { option } = LISTS[name];
      if (job.writer === 'typst' && options[option]) options.variables = { [name]: true, ...options.variables };
      if (isOffice(job) && !isAtLeast(engine.version, '3.5')) delete options[option];
    }
  },
  content: withPlacedContents,
  format(document, draft) {
    if (isOffice(draft.job)) return withContentsMarks(document, draft);
    if (HTML_PAGE.test(draft.job.format)) followMetadata(document, draft);
    return draft.job.options.tocStart > 1 ? withoutHigherLevels(document, draft) : undefined;
  },
  finish: (draft) => (HTML_PAGE.test(draft.job.format) ? finishHtml(draft) : undefined),
};

/** Leaves the levels above `toc-start` out of the contents. All of it goes into the body, so that it holds with any template. */
function withoutHigherLevels(document: Document, draft: Draft): Document | undefined {
  const { format, writer, options } = draft.job;
  const above = options.tocStart - 1;
  const ahead = (rule: string): Document => ({ ...document, blocks: [RawBlock(writer, rule), ...document.blocks] });
  if (writer === 'latex') {
    // The commands reach the .toc file ahead of its entries, and last only while that file is read.
    const commands = latexDivisionsOf(draft)
      .slice(0, above)
      .map((name) => `\\string\\let\\string\\l@${name}\\string\\@gobbletwo`);
    return ahead(`\\makeatletter\\addtocontents{toc}{${commands.join('')}}\\makeatother`);
  }
  const ruleFor = (level: number): string =>
    `#show heading.where(level: ${level}): set heading(outlined: false, bookmarked: true)\n`;
  if (writer === 'typst') return ahead(Array.from({ length: above }, (_, index) => ruleFor(index + 1)).join(''));
  // Pandoc copies the comment into the heading's entry.
  const marked = (one: NodeOf<'Header'>): Block =>
    one.c[0] > above ? one : withContent(one, [...one.c[2], RawInline('html', MARK)]);
  return HTML_PAGE.test(format) ? walkBody(document, { Header: marked }) : undefined;
}
