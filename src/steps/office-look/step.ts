import { hasOurLook } from '../../resources/design/fields.js';
import { editOffice } from '../../run/outputs/edit-output.js';
import { blockMark, inlineMark, isOffice } from '../../run/outputs/office-marks.js';
import type { Step } from '../../run/step.js';
import { Para } from '../../tree/build.js';
import { inlinesOfField, withMeta } from '../../tree/meta.js';
import { type Visitor, walk } from '../../tree/walk.js';

/** Word and OpenDocument get the look of the PDF and follow its variables, unless the user has a reference document. */
export const officeLook: Step = {
  name: 'office-look',
  applies: isOffice,
  format(document, draft) {
    if (!hasOurLook(draft)) return undefined;
    const { job } = draft;
    draft.afterWriting(async () => {
      const design = (await import('./design.js')).designOf(draft, document);
      if (job.writer === 'docx') return (await import('./docx.js')).dressDocx(draft, design);
      const { dressOdt } = await import('./odt.js');
      await editOffice(draft, { odt: (odt) => dressOdt(odt, design) });
    });
    const [logo] = inlinesOfField(document.meta['title-logo'] ?? document.meta['titlepage-logo']);
    const first = logo?.t === 'Image' ? [Para([logo, inlineMark(job, 'logo')])] : [];
    // OpenDocument has a paragraph for each line of code, and nothing to tell where a block ends.
    const marking: Visitor = { CodeBlock: (code) => [code, blockMark(job, 'code-end')] };
    const body = job.writer === 'odt' ? walk(document.blocks, marking) : document.blocks;
    // These would become custom properties of the file.
    const spent = {
      'title-logo': undefined,
      'titlepage-logo': undefined,
      'title-align': undefined,
      'date-meta': undefined,
    };
    return withMeta({ ...document, blocks: [...first, ...body] }, spent);
  },
};
