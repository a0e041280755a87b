import { verbatimFilesOf } from '../plan/job-traits.js';
import { frontMatterOf } from '../run/inputs/metadata-blocks.js';
import type { Step } from '../run/step.js';
import { mayMention } from './shared/may-mention.js';
import { HTML_PAGE } from './shared/template-variables.js';

const OWN_SCRIPT = /mathjax|katex/i;

/** Pandoc leaves a fraction in a page as TeX. Browsers typeset MathML by themselves, with no script from another host. */
export const htmlMath: Step = {
  name: 'html-math',
  applies: ({ format, pandoc }) => HTML_PAGE.test(format) && pandoc['html-math-method'] === undefined,
  prepare(draft) {
    const { job, options } = draft;
    if (!options.standalone || !mayMention(draft, /\$|\\begin\{|\\[([]|(```|~~~) *math/)) return;
    const own = [...verbatimFilesOf(job), ...(job.pandoc['metadata-files'] ?? [])].map((file) => draft.readText(file));
    const headers = job.sources.map((source) => frontMatterOf(draft, source).values['header-includes']);
    if (OWN_SCRIPT.test(JSON.stringify([own, headers, job.pandoc.variables, job.pandoc.metadata]))) return;
    options['html-math-method'] = { method: 'mathml' };
  },
};
