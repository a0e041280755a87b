import path from 'node:path';
import { readAsset } from '../../base/assets.js';
import { isAtLeast } from '../../formats/version-order.js';
import { usesEmbeddedTypst } from '../../plan/job-traits.js';
import type { Draft } from '../../run/draft.js';
import type { Step } from '../../run/step.js';
import { LISTS, type ListName } from '../shared/lists.js';
import { variableOf } from '../shared/template-variables.js';
import { termOf } from '../shared/terms.js';

/** Our template takes the place of pandoc's, unless the user has one, or a `conf` function for pandoc's. */
export const pdfLook: Step = {
  name: 'pdf-look',
  applies: usesEmbeddedTypst,
  prepare(draft) {
    const { options } = draft;
    if (options.template !== undefined || options.variables?.template || hasOwnDefault(draft)) return;
    options.template = draft.addFile('look.typst', readAsset('steps/pdf-look/default.typst'));
    // Older releases tell the template of neither, and always leave it to Typst to curl quotation marks.
    const told = { smart: !isAtLeast(draft.engine.version, '3.6'), 'number-sections': options['number-sections'] };
    options.variables = { ...Object.fromEntries(Object.entries(told).filter(([, on]) => on)), ...options.variables };
    const asks = (list: ListName): boolean => Boolean(options[LISTS[list].option] || options.variables?.[list]);
    draft.addLua('after', 'steps/pdf-look/look.lua', { lof: asks('lof'), lot: asks('lot') });
  },
  async revise(draft) {
    if (await titleLists(draft)) return true;
    if (draft.recordsOf('own-conf').length === 0 || draft.options.template === undefined) return false;
    delete draft.options.template;
    return true;
  },
};

/** Typst has a word for the contents in each language, but none for the other lists. */
async function titleLists(draft: Draft): Promise<boolean> {
  const { options } = draft;
  const untitled = draft
    .recordsOf<{ list: ListName; lang?: string }>('untitled-list')
    .filter(({ list }) => variableOf(draft, `${list}-title`) === undefined);
  for (const { list, lang } of untitled) {
    const title = await termOf(draft, variableOf(draft, 'lang') ?? lang, LISTS[list].term);
    options.variables = { ...options.variables, [list]: true, [`${list}-title`]: title };
  }
  return untitled.length > 0;
}

function hasOwnDefault(draft: Draft): boolean {
  const folder = path.join(draft.options['data-dir'] ?? '', 'templates');
  return ['default.typst', 'template.typst'].some((name) => draft.presence(path.join(folder, name)) === 'file');
}
