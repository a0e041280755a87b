import { sha256 } from '../../base/hash.js';
import { isEpub } from '../../plan/job-traits.js';
import type { Step } from '../../run/step.js';

/** Pandoc gives a book without an identifier a random one: no two builds are alike, and readers lose their place. */
export const epubIdentifier: Step = {
  name: 'epub-identifier',
  applies: isEpub,
  prepare(draft) {
    const dublinCore = draft.options['epub-metadata'];
    if (typeof dublinCore === 'string' && draft.readText(dublinCore)?.includes('identifier')) return;
    // The title joins the hash in Lua, so that two projects' `book.epub` differ.
    draft.addLua('after', 'steps/epub-identifier/epub-identifier.lua', { seed: sha256(draft.job.sources[0] ?? '') });
  },
};
