import { bringsMathScript } from '../run/inputs/math-script.js';
import { HTML_PAGE } from '../run/inputs/template-variables.js';
import type { Step } from '../run/step.js';
import { collect } from '../tree/walk.js';

/** Pandoc leaves a fraction in a page as TeX. Browsers typeset MathML by themselves, with no script from another host. */
export const htmlMath: Step = {
  name: 'html-math',
  applies: ({ format, pandoc }) =>
    (HTML_PAGE.test(format) || /^(epub3?|chunkedhtml|revealjs|slidy|slideous|s5|dzslides)$/.test(format)) &&
    pandoc['html-math-method'] === undefined,
  format(document, draft) {
    const isFragment = !/^(epub|chunked)/.test(draft.job.format) && !draft.options.standalone;
    if (!isFragment && collect(document, 'Math').length > 0 && !bringsMathScript(draft))
      draft.options['html-math-method'] = { method: 'mathml' };
    return undefined;
  },
};
