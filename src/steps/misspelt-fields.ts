import { escapeRegExp } from '../base/escape.js';
import { fieldMeantBy } from '../formats/field-table.js';
import { includesOf } from '../formats/include-options.js';
import { readsText } from '../plan/job-traits.js';
import type { Draft } from '../run/draft.js';
import { ownTemplateOf } from '../run/inputs/own-template.js';
import { placeOfVariable } from '../run/locate.js';
import type { Step } from '../run/step.js';

/** A field whose name is nearly one of ours does nothing, and the author would never know why. */
export const misspeltFields: Step = {
  name: 'misspelt-fields',
  before({ meta }, draft) {
    const { job, options } = draft;
    const names = new Set([...Object.keys(meta), ...Object.keys(job.pandoc.variables ?? {})]);
    for (const name of names) {
      const meant = fieldMeantBy(name);
      if (!meant || names.has(meant) || isUsed(draft, name)) continue;
      const place = placeOfVariable(draft, name);
      // A notebook or a Word file has the fields that its program wrote.
      const isTyped =
        options.metadata?.[name] !== undefined || options.variables?.[name] !== undefined || place.line !== undefined;
      if (isTyped)
        draft.report(
          'notice',
          'unknown-field',
          `"${name}" is no field that panpress or pandoc knows, and does nothing. Did you mean "${meant}"?`,
          place,
        );
    }
    return undefined;
  },
};

/** By the user's template, includes or filters, or as a variable in the text. */
function isUsed(draft: Draft, name: string): boolean {
  const { job } = draft;
  const filters = (job.pandoc.filters ?? []).flatMap((filter) => ('path' in filter ? filter.path : []));
  const asVariable = new RegExp(`\\{\\{[^{}]*\\b${escapeRegExp(name)}\\b`);
  return (
    [
      ownTemplateOf(draft),
      ...[...includesOf(job.pandoc), ...filters].map((file) => draft.quietly(() => draft.readText(file))),
    ].some((text) => text?.includes(name)) ||
    job.sources.some((source) => readsText(job, source) && asVariable.test(draft.readText(source) ?? ''))
  );
}
