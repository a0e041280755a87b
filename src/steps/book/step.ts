import { isEpub, runsCiteproc, usesEmbeddedTypst } from '../../plan/job-traits.js';
import { isPart } from '../../project/chapters.js';
import { hasOurLook } from '../../resources/design/fields.js';
import { termOf } from '../../resources/terms.js';
import { ownTemplateOf } from '../../run/inputs/own-template.js';
import { settingOrField } from '../../run/inputs/template-variables.js';
import { isOffice } from '../../run/outputs/office-marks.js';
import type { Step } from '../../run/step.js';
import { idOf } from '../../tree/attributes.js';
import { MetaString } from '../../tree/build.js';
import { metaOf, withMeta } from '../../tree/meta.js';
import type { Meta } from '../../tree/nodes.js';
import { collect } from '../../tree/walk.js';
import { coverFieldsOf, lastCommitOf, withEdition } from './cover.js';

const DEEPEST_LISTED = 4;

/** Turns on what a finished book has: a cover, contents, and chapters that start a page. What the user has set stays. */
export const book: Step = {
  name: 'book',
  applies: ({ options, chapters, sources }) =>
    options.book && !options.plain && (chapters !== undefined || sources.length > 1),
  before(document, draft) {
    const { job, options } = draft;
    const about = draft.ask('about', job.sources[0] ?? '');
    const isSet = (name: string): boolean => name in document.meta || name in (options.variables ?? {});
    const top = job.chapters?.some(isPart) ? 2 : 1;
    const deepest = Math.max(top + 1, ...(job.chapters ?? []).map(({ level }) => level));
    if (!isSet('toc')) options['table-of-contents'] ??= true;
    if (!isSet('toc-depth')) options['toc-depth'] ??= Math.min(deepest, DEEPEST_LISTED);
    if (/^(pages|headings)$/.test(about?.numbers ?? '')) options['number-sections'] ??= true;
    if (isEpub(job)) options['split-level'] ??= top;
    const isLatex = job.writer === 'latex';
    if (isLatex && !isSet('documentclass') && ownTemplateOf(draft) === undefined)
      options.variables = { documentclass: 'report', ...options.variables };
    if (isLatex && top === 2) options['top-level-division'] ??= 'part';
    const hasPages = (usesEmbeddedTypst(job) || isOffice(job)) && hasOurLook(draft);
    const usual: Meta = {
      ...(hasPages && metaOf({ book: true, titlepage: true, 'toc-own-page': true })),
      ...(runsCiteproc(options) && metaOf({ 'link-citations': true })),
      ...coverFieldsOf(document, draft),
    };
    return withMeta(document, Object.fromEntries(Object.entries(usual).filter(([name]) => !isSet(name))));
  },
  async meaning(document, draft) {
    const { meta, blocks } = document;
    const hasPlace = blocks.at(-1)?.t === 'Header' || collect(blocks, 'Div').some((div) => idOf(div) === 'refs');
    if (!runsCiteproc(draft.options) || hasPlace || meta['reference-section-title']) return undefined;
    const title = await termOf(draft, settingOrField(draft, 'lang'), 'References');
    return withMeta(document, { 'reference-section-title': MetaString(title) });
  },
  // The language is known by now.
  format: withEdition,
  states: { 'last-commit': (_name, _job, services) => lastCommitOf(services) },
};
