import type { Filter } from '../../formats/pandoc-options.js';
import { isAtLeast } from '../../formats/version-order.js';
import type { Draft } from '../draft.js';

const cites = (filter: Filter): boolean => filter.type === 'citeproc' || filter.path.includes('pandoc-citeproc');

/** The job's filters in two parts. Numbers are settled between them, since citeproc would take references for citations. */
export function filtersOf({ options, engine, filtersBeforeMeaning }: Draft): [Filter[], Filter[]] {
  const { filters = [], bibliography, metadata, 'cite-method': method = 'citeproc' } = options;
  const citesUnasked = !isAtLeast(engine.version, '2.11') && method === 'citeproc' && !filters.some(cites);
  if (citesUnasked && (bibliography?.length || metadata?.bibliography)) return [[], [{ type: 'citeproc' }, ...filters]];
  const citing = filters.findIndex(cites);
  const index = Math.min(filtersBeforeMeaning ?? filters.length, citing < 0 ? filters.length : citing);
  return [filters.slice(0, index), filters.slice(index)];
}
