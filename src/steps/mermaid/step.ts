import { isMermaid, showsDiagrams } from '../../resources/diagrams/kinds.js';
import { withDiagrams } from '../../resources/diagrams/shown.js';
import { PICTURE_STATES } from '../../resources/pictures/pictures.js';
import type { Step } from '../../run/step.js';
import { collect } from '../../tree/walk.js';

/** Draws Mermaid blocks. It comes after the user's filters, so that one of theirs takes precedence. */
export const mermaid: Step = {
  name: 'mermaid',
  applies: showsDiagrams,
  async content(document, draft) {
    const codes = collect(document.blocks, 'CodeBlock').filter(isMermaid);
    if (codes.length === 0) return undefined;
    const diagrams = new (await import('./job-diagrams.js')).JobDiagrams(draft);
    for (const source of new Set(codes.map(({ c }) => c[1]))) await diagrams.draw(source);
    const media = new Map([...document.media, ...diagrams.media]);
    return withDiagrams({ ...document, media }, diagrams.pictures, draft.job, isMermaid);
  },
  states: {
    ...PICTURE_STATES,
    // Reading it keeps it in the cache, for the day that the text around it changes.
    diagram(key, _job, { cache }) {
      cache.keptCopy(key);
      return '';
    },
    browsers: async (_name, job, services) => (await import('./browser/find.js')).stateOfBrowsers(job, services),
  },
};
