import path from 'node:path/posix';
import { readAsset } from '../../base/assets.js';
import { toList } from '../../base/json.js';
import { relativeTo, stemOf } from '../../base/paths.js';
import { isScratch, SCRATCH } from '../../engine/engine.js';
import { isAtLeast } from '../../formats/version-order.js';
import { isReadByPeople, runsCiteproc } from '../../plan/job-traits.js';
import { isPageOfSite } from '../../plan/surveys.js';
import { hasOurLook } from '../../resources/design/fields.js';
import { OWN_LIST } from '../../resources/latex/works.js';
import { termOf } from '../../resources/terms.js';
import type { Draft } from '../../run/draft.js';
import { findFile } from '../../run/inputs/file-search.js';
import { ownTemplateOf } from '../../run/inputs/own-template.js';
import { settingOrField } from '../../run/inputs/template-variables.js';
import { locate } from '../../run/locate.js';
import type { Step } from '../../run/step.js';
import { isLocal } from '../../sources/address.js';
import { attributeOf, hasClass, idOf, urlOf, withAttr } from '../../tree/attributes.js';
import { attr, Header, wordsOf } from '../../tree/build.js';
import { chapterLevelOf, isPartHeading } from '../../tree/headings.js';
import { fieldText, itemsOf, metaValueOf, withMeta } from '../../tree/meta.js';
import type { Block, Document } from '../../tree/nodes.js';
import { collect, walkBody, walkDocument } from '../../tree/walk.js';
import { soundEntriesOf, withCommandsKept } from './bib-files.js';
import { withOwnList } from './own-list.js';

/** Naming a bibliography is enough: citeproc then runs for every format, so that all have the same citations and list. */
export const citations: Step = {
  name: 'citations',
  applies: (job) =>
    (isReadByPeople(job) || job.format === 'pdf') && /^(citeproc|undefined)$/.test(String(job.pandoc['cite-method'])),
  async meaning(given, draft) {
    const { options } = draft;
    const document = await withHeadingOfList(given, draft);
    const lists = collect(document.blocks, 'Div');
    const own = lists.find((div) => hasClass(div, OWN_LIST));
    if (own) return withOwnList(document, draft, own);
    // A filter of the user's may have run citeproc.
    const isDone = lists.some((div) => hasClass(div, 'csl-entry') || hasClass(div, 'references'));
    if (!runsCiteproc(options) && (isDone || !mayCite(document, draft))) return document;
    if (collect(document, 'Cite').length > 0) await replaceBibFiles(document, draft, withCommandsKept);
    const order = fieldText(document.meta['cited-by-number']);
    if (order && !options.csl && !document.meta.csl) {
      const style = readAsset('steps/citations/numbers.csl');
      options.csl = draft.addFile('numbers.csl', order === 'name' ? style : style.replace(/<!--by name-->.*/, ''));
    }
    if (runsCiteproc(options)) return withMeta(document, { 'cited-by-number': undefined });
    options.filters = [...(options.filters ?? []), { type: 'citeproc' }];
    draft.facts.citesUnasked = true;
    return withMeta(document, {
      'cited-by-number': undefined,
      'link-citations': document.meta['link-citations'] ?? metaValueOf(true),
    });
  },
  // Citeproc links to an entry that it has not found, and has said so.
  content(document, { facts }) {
    if (!facts.citesUnasked) return undefined;
    const listed = new Set(collect(document.blocks, 'Div').map((div) => `#${idOf(div)}`));
    return walkDocument(document, {
      Link: (link) => (urlOf(link).startsWith('#ref-') && !listed.has(urlOf(link)) ? link.c[1] : undefined),
    });
  },
  // What pandoc would have converted without a bibliography does not fail by one.
  async revise(draft) {
    const { facts, failure } = draft;
    if (!facts.citesUnasked || !/bibliography|citeproc|csl/i.test(failure ?? '') || facts.isBibliographyMended)
      return false;
    facts.isBibliographyMended = true;
    await replaceBibFiles(draft.document, draft, soundEntriesOf);
    return true;
  },
};

const bibliographiesOf = ({ meta }: Document, { options }: Draft): string[] =>
  options.bibliography ?? itemsOf(meta.bibliography).flatMap((one) => fieldText(one) ?? []);

/** `rewritten` gives nothing for a file that may stay as it is. */
async function replaceBibFiles(
  document: Document,
  draft: Draft,
  rewritten: (draft: Draft, file: string, bib: string) => Promise<string | undefined>,
): Promise<void> {
  draft.facts.bibFiles ??= bibliographiesOf(document, draft);
  const files = draft.facts.bibFiles as string[];
  const copies = await Promise.all(
    files.map(async (file, at) => {
      const found = isScratch(file) ? undefined : draft.quietly(() => findFile(draft, file, undefined))?.file;
      const own = found ? relativeTo(draft.cwd, found) : file;
      const bib =
        file.endsWith('.bib') && (found ? draft.readText(own) : draft.scratch[file.slice(SCRATCH.length + 1)]);
      const text = bib && (await rewritten(draft, own, Buffer.from(bib).toString()));
      return text ? draft.addFile(`works-${at}.bib`, text) : file;
    }),
  );
  if (copies.some((copy, at) => copy !== files[at])) draft.options.bibliography = copies;
}

function mayCite(document: Document, draft: Draft): boolean {
  const { job, options, engine } = draft;
  const { meta, blocks } = document;
  const files = bibliographiesOf(document, draft);
  const isWanted =
    collect(document, 'Cite').length > 0 ||
    collect(blocks, 'Div').some((div) => idOf(div) === 'refs') ||
    isPageOfSite(job);
  if (!isWanted || (files.length === 0 && !meta.references) || !isAtLeast(engine.version, '2.11')) return false;
  const isTypsts =
    job.writer === 'typst' &&
    (job.format !== 'pdf' ||
      (ownTemplateOf(draft)?.includes('bibliography') === true && !hasOurLook(draft)) ||
      (settingOrField(draft, 'bibliographystyle') && !meta.csl) ||
      files.some((file) => /\.ya?ml$/.test(file) && !/^\s*(references:|- )/m.test(draft.readText(file) ?? '')));
  if (isTypsts || options.filters?.some((filter) => filter.type !== 'citeproc' && filter.path.includes('citeproc')))
    return false;
  const named = [
    ...files,
    ...toList(options.csl ?? fieldText(meta.csl)).map((file) => (path.extname(file) ? file : `${file}.csl`)),
  ];
  const missing = named.filter(
    (file) => isLocal(file) && !isScratch(file) && !findFile(draft, file, undefined, ['.bib']),
  );
  for (const file of missing) {
    const message = `Cannot find "${file}", so the citations are printed as keys. Correct the path.`;
    draft.report('warning', 'missing-resource', message, locate(draft, { find: [file, stemOf(file)] }));
  }
  return missing.length === 0;
}

/** LaTeX heads its list by itself. */
async function withHeadingOfList(document: Document, draft: Draft): Promise<Document> {
  const lists = collect(document.blocks, 'Div').filter(
    (div) => idOf(div) === 'refs' && (attributeOf(div, 'placed') || hasClass(div, OWN_LIST)),
  );
  if (lists.length === 0) return document;
  const title = await termOf(draft, settingOrField(draft, 'lang'), 'References');
  const level = chapterLevelOf(document.blocks) > 1 && document.blocks.some(isPartHeading) ? 2 : 1;
  const heading = Header(level, wordsOf(title), attr('bibliography', ['unnumbered']));
  const place = lists.find((div) => hasClass(div, OWN_LIST)) ?? lists.at(-1);
  return walkBody(document, {
    blocks: (blocks) =>
      blocks.flatMap((block, at): Block | Block[] => {
        if (block.t !== 'Div' || !lists.includes(block)) return block;
        const list = withAttr(block, { attributes: { placed: undefined } });
        return block !== place ? [] : blocks[at - 1]?.t === 'Header' ? list : [heading, list];
      }),
  });
}
