import path from 'node:path/posix';
import { words } from '../base/json.js';
import { stemOf } from '../base/paths.js';
import { isWebPage } from '../plan/job-traits.js';
import { GENERATORS } from '../project/generators/index.js';
import { isFolderPage, nameOfFile } from '../project/page-order.js';
import type { Draft } from '../run/draft.js';
import { ownTemplateOf } from '../run/inputs/own-template.js';
import { fieldsOfFiles } from '../run/metadata.js';
import type { Step } from '../run/step.js';
import { MetaInlines, MetaString, wordsOf } from '../tree/build.js';
import { saysLabel } from '../tree/headings.js';
import { fieldText, withMeta } from '../tree/meta.js';
import type { Document, Meta } from '../tree/nodes.js';
import { isInvisible, rawHtmlOf } from '../tree/text.js';
import { collect } from '../tree/walk.js';

const OF_THE_WHOLE = words('title subtitle author date abstract');
const ownFields = new WeakMap<Draft, Meta>();

/**
 * Builds a site as its generator sees it. The plan finds the pages and their order, and the site keeps the old addresses.
 * This names the pages that have no title, and keeps the other formats at their old places too.
 */
export const projects: Step = {
  name: 'projects',
  applies: ({ options, sources, chapters }) => options.site && sources.length === 1 && !chapters,
  read: ({ meta }, draft) => void ownFields.set(draft, meta),
  async before(given, draft) {
    const document = await withoutSitesTitle(given, draft);
    return named(document, draft) ?? document;
  },
  assemble({ job, outputs }, { project }) {
    const former = project.formerPages.get(job.sources[0] ?? '');
    const [file, content] = [path.join(job.outputDir, `${former}${path.extname(job.output)}`), outputs.get(job.output)];
    if (former !== undefined && content && !isWebPage(job) && !project.pageAt(file)) outputs.set(file, content);
  },
};

/** A title that the settings give to all pages is the site's and the book's, and so are their authors and their date. */
async function withoutSitesTitle(document: Document, draft: Draft): Promise<Document> {
  const { job, options } = draft;
  if (!job.sharesTitle || job.isPasted || ownTemplateOf(draft) !== undefined) return document;
  const isTitled = options.metadata?.title || options.variables?.title || (await fieldsOfFiles(draft)).meta.title;
  if (!isTitled && !job.options.book) return document;
  const own = ownFields.get(draft) ?? {};
  options.variables &&= Object.fromEntries(
    Object.entries(options.variables).filter(([name]) => !OF_THE_WHOLE.includes(name)),
  );
  return withMeta(document, Object.fromEntries(OF_THE_WHOLE.map((name) => [name, own[name]])));
}

function named(document: Document, draft: Draft): Document | undefined {
  const { meta, blocks } = document;
  const [source = ''] = draft.job.sources;
  // Docusaurus then leaves the heading to the page's text.
  if (meta.title && fieldText(meta.hide_title) === 'true') {
    const { title, ...others } = meta;
    return { ...document, meta: { pagetitle: title, ...others } };
  }
  const hasHeading =
    collect(blocks, 'Header').some(({ c: [level] }) => level === 1) ||
    collect(blocks, 'RawBlock').some((raw) => /<h1\b/i.test(rawHtmlOf(raw) ?? ''));
  if (fieldText(meta.title) || fieldText(meta.pagetitle) || hasHeading) return undefined;
  const { name } = draft.generatorOf(source);
  const listed = draft.ask('listed', source);
  const isHeaded = listed || (name !== 'none' && GENERATORS[name].headsPages);
  if (!listed && isFolderPage(stemOf(source)) && path.dirname(source) === draft.job.root) return undefined;
  const title = listed || nameOfFile(draft.absolute(source), name);
  const first = blocks.find((block) => !isInvisible(block));
  // Where nothing else names it, any heading that a page starts with is a good name for it.
  const isOwn = first?.t === 'Header' && (!isHeaded || saysLabel(first, title));
  if (isOwn) return undefined;
  draft.facts.name = title;
  return withMeta(document, isHeaded ? { title: MetaInlines(wordsOf(title)) } : { pagetitle: MetaString(title) });
}
