import { addTo, groupBy } from '../base/collections.js';
import { toList } from '../base/json.js';
import { isWebPage, runsCiteproc } from '../plan/job-traits.js';
import { isPageOfSite } from '../plan/surveys.js';
import type { PageCitations } from '../resources/survey.js';
import { addressIn, leaveShares, SURVEY_STATES, surveyFor } from '../resources/survey.js';
import type { Draft } from '../run/draft.js';
import type { Step } from '../run/step.js';
import { idOf, urlOf, withUrl } from '../tree/attributes.js';
import { Div } from '../tree/build.js';
import { sourceAt, walkSources } from '../tree/chapters.js';
import { metaOf, withMeta } from '../tree/meta.js';
import type { Document, NodeOf } from '../tree/nodes.js';
import type { Visitor } from '../tree/walk.js';
import { collect, walk } from '../tree/walk.js';

type Cite = NodeOf<'Cite'>;

const keysOf = ({ c: [citations] }: Cite): string => citations.map(({ citationId }) => citationId).join(' ');
const isList = (div: NodeOf<'Div'>): boolean => idOf(div) === 'refs';

/**
 * The pages of a site have the numbers and the citations that they have as one book. `numbered-references` gives the
 * numbers. Here each page takes its citations from the one run of citeproc over all of them.
 */
export const projectNumbers: Step = {
  name: 'project-numbers',
  applies: (job) => job.isSurvey === true || isPageOfSite(job),
  meaning(document, draft) {
    if (!draft.job.isSurvey || !runsCiteproc(draft.options)) return undefined;
    const { blocks, meta } = document;
    // Citeproc puts the list below a last heading too.
    const last = blocks.findLast((block) => sourceAt(block) === undefined);
    const isPlaced = last?.t === 'Header' || collect(blocks, 'Div').some(isList);
    draft.facts.isListPlaced = isPlaced;
    return isPlaced && !meta['link-citations'] ? withMeta(document, metaOf({ 'link-citations': true })) : undefined;
  },
  survey(document, draft) {
    if (!runsCiteproc(draft.options)) return undefined;
    const cites = new Map<string, Cite[]>();
    let [list, listedIn]: [NodeOf<'Div'>?, string?] = [];
    walkSources({ ...document, meta: {} }, (source) => ({
      Cite: (cite) => void addTo(cites, source(), cite),
      Div(div) {
        if (isList(div) && !list) [list, listedIn] = [div, draft.facts.isListPlaced ? source() : undefined];
        return undefined;
      },
    }));
    const shareOf = (source: string): PageCitations => {
      const own = cites.get(source) ?? [];
      const ids = new Set(own.flatMap(({ c: [citations] }) => citations.map(({ citationId }) => `ref-${citationId}`)));
      const entries = list?.c[1].filter((entry) => source === listedIn || (entry.t === 'Div' && ids.has(idOf(entry))));
      const shown = own.map((cite) => ({ keys: keysOf(cite), content: cite.c[1] }));
      return { cites: shown, listedIn, list: list && Div(entries ?? [], list.c[0]) };
    };
    const concerned = draft.job.sources.filter((source) => cites.has(source) || source === listedIn);
    leaveShares(draft, 'citations', Object.fromEntries(concerned.map((source) => [source, shareOf(source)])));
    return undefined;
  },
  async content(document, draft) {
    const share = runsCiteproc(draft.options) ? (await surveyFor(draft))?.('citations') : undefined;
    return share && withCitations(document, draft, share);
  },
  states: SURVEY_STATES,
};

/** A web page leads to the page that lists the works. Any other file is read by itself, and lists those that it cites. */
function withCitations(document: Document, draft: Draft, { cites, listedIn, list }: PageCitations): Document {
  const waiting = groupBy(cites, ({ keys }) => keys);
  const isListing = listedIn === draft.job.sources[0];
  const elsewhere = isWebPage(draft.job) && !isListing ? listedIn : undefined;
  const linked: Visitor = {
    Link: (link) =>
      elsewhere && urlOf(link).startsWith('#ref-')
        ? withUrl(link, addressIn(draft, elsewhere) + urlOf(link))
        : undefined,
  };
  const known = new Set(collect(toList(list), 'Div').map(idOf));
  // Another page may have named the bibliography.
  draft.log = draft.log.filter(
    ({ type, message }) =>
      type !== 'CiteprocWarning' || !known.has(`ref-${/citation (\S+) not found/.exec(String(message))?.[1]}`),
  );
  const hasOwn = collect(document.blocks, 'Div').some(isList);
  const own = elsewhere || !list ? [] : [list];
  const blocks = walk(document.blocks, {
    Cite(cite) {
      const content = waiting.get(keysOf(cite))?.shift()?.content;
      return content && { t: 'Cite', c: [cite.c[0], walk(content, linked)] };
    },
    Header: (heading) =>
      elsewhere && idOf(heading) === 'bibliography' && document.meta['reference-section-title'] ? [] : undefined,
    // Works that only this page's `nocite` names stay in its list.
    Div: (div) => (isList(div) && (isListing || !document.meta.nocite) ? own : undefined),
  });
  return { ...document, blocks: hasOwn || known.size < 2 ? blocks : [...blocks, ...own] };
}
