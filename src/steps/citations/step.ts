import path from 'node:path/posix';
import { readAsset } from '../../base/assets.js';
import { escapeRegExp } from '../../base/escape.js';
import { toList } from '../../base/json.js';
import { stemOf } from '../../base/paths.js';
import { isScratch } from '../../engine/engine.js';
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
import { locate, placeAmong } from '../../run/locate.js';
import { parse } from '../../run/shared-readings.js';
import type { Step } from '../../run/step.js';
import { isLocal } from '../../sources/address.js';
import { attributeOf, hasClass, idOf, withAttr } from '../../tree/attributes.js';
import { attr, Header, wordsOf } from '../../tree/build.js';
import { chapterLevelOf, isPartHeading } from '../../tree/headings.js';
import { fieldText, itemsOf, metaValueOf, withMeta } from '../../tree/meta.js';
import type { Block, Document } from '../../tree/nodes.js';
import { collect, walkBody } from '../../tree/walk.js';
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
  // What pandoc would have converted without a bibliography does not fail by one.
  async revise(draft) {
    const { options, facts, failure } = draft;
    if (!facts.citesUnasked || !/bibliography|citeproc|csl/i.test(failure ?? '') || facts.isBibliographyMended)
      return false;
    facts.isBibliographyMended = true;
    const files = bibliographiesOf(draft.document, draft);
    const texts = await Promise.all(
      files.map((file) => (file.endsWith('.bib') ? soundEntriesOf(draft, file) : undefined)),
    );
    options.bibliography = files.map((file, at) =>
      texts[at] === undefined ? file : draft.addFile(`works-${at}.bib`, texts[at]),
    );
    return true;
  },
};

const bibliographiesOf = ({ meta }: Document, { options }: Draft): string[] =>
  options.bibliography ?? itemsOf(meta.bibliography).flatMap((one) => fieldText(one) ?? []);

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
  const heading = Header(
    Math.min(chapterLevelOf(document.blocks), 2) === 2 && document.blocks.some(isPartHeading) ? 2 : 1,
    wordsOf(title),
    attr('bibliography', ['unnumbered']),
  );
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

/** A `.bib` without the entries that pandoc cannot read, each of which is reported if it is cited. */
async function soundEntriesOf(draft: Draft, file: string): Promise<string> {
  const text = (draft.readText(file) ?? '').replace(/^[ \t]*%.*/gm, '');
  const cited = new Set(collect(draft.document, 'Cite').flatMap(({ c }) => c[0].map(({ citationId }) => citationId)));
  const entries = text.split(/^(?=[ \t]*@\w+\s*[{(])/m).filter((entry) => {
    const [, type = '', key = ''] = /^\s*@(\w+)\s*[{(]\s*([^,\s]*)/.exec(entry) ?? [];
    return (
      /^string$/i.test(type) ||
      cited.has(key) ||
      cited.has('*') ||
      new RegExp(`crossref\\s*=\\s*["{]${escapeRegExp(key)}["}]`, 'i').test(text)
    );
  });
  // BibTeX forgives a comma that is missing between two fields.
  const mended = entries.map((entry) =>
    entry.replace(/(?<=[}"\d])[ \t]*,?[ \t]*(?:%.*)?(?=\n\s*[\w-]+\s*=\s*[{"\w])/g, ','),
  );
  const read = await parse(
    draft,
    mended.map((entry) => ({ text: entry, from: 'biblatex' })),
  );
  for (const entry of entries.filter((_, at) => !read[at])) {
    const [start = ''] = entry.trim().split('\n');
    const message = 'Pandoc cannot read this entry, so it was left out. Look for a brace or a comma that is missing.';
    draft.report('warning', 'bad-bibliography', message, placeAmong(draft, [file], start) ?? { file });
  }
  return mended.filter((_, at) => read[at]).join('\n');
}
