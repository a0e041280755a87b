import { textsIn } from '../../base/json.js';
import { takeMarks } from '../../packages/xml-edits.js';
import type { Step } from '../../run/step.js';
import { editOutputParts } from '../shared/edit-output.js';
import { mayMention } from '../shared/may-mention.js';

/** `\newpage` and `\begin{equation}` work in Word, OpenDocument, HTML and EPUB as they do in a PDF. */
export const texCommands: Step = {
  name: 'tex-commands',
  applies: ({ writer }) => /^(docx|odt|html[45]?|epub[23]?)$/.test(writer),
  prepare(draft) {
    if (!mayMention(draft, /\\(begin\{|newpage|pagebreak|clear(double)?page)/)) return;
    // These get the environment as it is, and number it.
    const hasScript = textsIn(draft.job.pandoc['html-math-method']).some((text) => /^(mathjax|katex)$/.test(text));
    const makesFormulas = !hasScript || /^(docx|odt)$/.test(draft.job.writer);
    draft.addLua('after', 'steps/tex-commands/tex-commands.lua', { makesFormulas });
  },
  async finish(draft) {
    if (draft.recordsOf('page-break').length === 0) return;
    const { Odt } = await import('../../packages/odt.js');
    await editOutputParts(draft, async (open) => {
      const odt = await Odt.open(open);
      const style = odt.ensureStyle('Page Break', 'Standard', '<style:paragraph-properties fo:break-after="page"/>');
      for (const [paragraph] of takeMarks(odt.body, 'page-break')) paragraph.attributes['text:style-name'] = style;
    });
  },
};
