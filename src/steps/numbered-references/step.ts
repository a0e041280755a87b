import { isReadByPeople } from '../../plan/job-traits.js';
import { isCrossref, isProgramThere } from '../../plan/programs.js';
import { placeOfSetting } from '../../run/locate.js';
import type { Services } from '../../run/services.js';
import type { Step } from '../../run/step.js';
import { fieldText } from '../../tree/meta.js';
import { afterRealFilter, withReferencesAsCitations } from './real-filter.js';
import { withNumbers, withPageNumber } from './references.js';

const canRun = async (program: string, { engine, cwd, host }: Services): Promise<string> =>
  String(engine.kind === 'native' && (await isProgramThere(program, { ...host, cwd }, engine.binary)));

/** `@fig:name` and its kin, in the syntax of pandoc-crossref. Where that filter is named and can run, it does the work. */
export const numberedReferences: Step = {
  name: 'numbered-references',
  async prepare(draft) {
    const { filters = [] } = draft.options;
    const named = filters.find(isCrossref);
    if (!named) return;
    const state = await canRun(named.path, draft.services);
    draft.dependOn('filter-program', named.path, state);
    if (state === 'true') return;
    const why =
      draft.engine.kind === 'native' ? 'is not installed' : 'is not installed, or cannot start on the embedded engine';
    const message = `pandoc-crossref ${why}, so panpress numbers the references itself. Remove the filter to keep it so, or install it.`;
    draft.report('notice', 'built-in-crossref', message, placeOfSetting(draft, 'filters'));
    draft.filtersBeforeMeaning = filters.indexOf(named);
    draft.options.filters = filters.filter((one) => one !== named);
  },
  // Only LaTeX and Typst heed the field.
  before(document, { options, job }) {
    const isAsked = ['numbersections', 'number-sections'].some((name) => fieldText(document.meta[name]));
    if (isAsked && isReadByPeople(job)) options['number-sections'] ??= true;
    return isReadByPeople(job) && options.filters?.some(isCrossref) ? withReferencesAsCitations(document) : undefined;
  },
  meaning(document, draft) {
    const standsIn = draft.filtersBeforeMeaning !== undefined;
    const isShown = isReadByPeople(draft.job) || /^(latex|beamer)$/.test(draft.job.writer);
    if (draft.options.filters?.some(isCrossref) || !(standsIn || isShown)) return undefined;
    return withNumbers(document, draft, standsIn, isShown);
  },
  format: (document, draft) =>
    (draft.options.filters?.some(isCrossref) ? afterRealFilter : withPageNumber)(document, draft),
  states: { 'filter-program': (name, _job, services) => canRun(name, services) },
};
