import { isWebPage } from '../../plan/job-traits.js';
import type { Step } from '../../run/step.js';
import { referencesOf } from '../shared/references/references.js';
import { proseOf } from '../shared/source-texts.js';
import { type AnchorLink, anchorsOfPage, checkAnchors, labelsInText } from './anchors.js';

/** Points links at the outputs of their sources, copies other linked files, and reports dead links and anchors. */
export const links: Step = {
  name: 'links',
  prepare: (draft) => void referencesOf(draft),
  revise: (draft) => referencesOf(draft).revise(),
  finish(draft) {
    const { job, options, facts } = draft;
    const references = referencesOf(draft);
    facts.anchors = isWebPage(job)
      ? anchorsOfPage(draft.outputText, String(options['identifier-prefix'] ?? ''))
      : [...references.anchors, ...job.sources.flatMap((source) => labelsInText(proseOf(draft, source), job.writer))];
    facts.anchorLinks = references.settle('link').flatMap(({ author, written, count, anchor, id, astray }) => {
      const needed = written.startsWith('#') || anchor ? (id ?? anchor?.id) : undefined;
      const link = { file: author, url: written, count, source: anchor?.source ?? author, astray };
      return needed === undefined ? [] : [{ ...link, id: needed } satisfies AnchorLink];
    });
  },
  check: checkAnchors,
};
