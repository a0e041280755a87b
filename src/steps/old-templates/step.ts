import { readAsset } from '../../base/assets.js';
import { isAtLeast } from '../../formats/version-order.js';
import { withPartials } from '../../run/inputs/partials.js';
import type { Step } from '../../run/step.js';

/** Each file defines what pandoc writes from some release on. A template that has the `sign` knows of it. */
const ADDITIONS = [
  { file: 'lists', since: '2.8', sign: /tightlist/ },
  { file: 'strikeout', since: '3.0', sign: /\{soul\}|lua-ul/ },
  { file: 'citations', since: '3.1.7', sign: /citeproctext/ },
  { file: 'pictures', since: '3.2.1', sign: /pandocbounded/ },
  { file: 'tables', since: '3.8.2', sign: /newcounter\{none\}/ },
];
const BEGINNING = /^(?=[ \t]*\\begin\{document\})/m;

/** A LaTeX template from an older pandoc lacks commands that newer ones write. */
export const oldTemplates: Step = {
  name: 'old-templates',
  applies: ({ writer, pandoc }) => /^(latex|beamer)$/.test(writer) && pandoc.template !== undefined,
  prepare(draft) {
    const files = withPartials(draft, draft.job.pandoc.template ?? '');
    const texts = files.map((file) => draft.readText(file));
    const index = texts.findIndex((text) => BEGINNING.test(text ?? ''));
    // A partial that is not beside the template is pandoc's own, which has them all.
    if (index < 0 || texts.includes(undefined)) return;
    const missing = ADDITIONS.filter(
      ({ since, sign }) => isAtLeast(draft.engine.version, since) && !sign.test(texts.join()),
    );
    // On the line that is there, so that the numbers of the template's lines hold.
    const added = missing
      .map(({ file }) => readAsset(`steps/old-templates/${file}.tex`).replace(/^%.*|\n\s*/gm, ''))
      .join('');
    if (added) draft.replacements[files[index] as string] = (texts[index] as string).replace(BEGINNING, () => added);
  },
};
