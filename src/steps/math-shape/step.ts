import { readAsset } from '../../base/assets.js';
import { usesEmbeddedTypst, writesHtml } from '../../plan/job-traits.js';
import { NUMBER_MARK } from '../../resources/math/equations.js';
import { FORMULA_END, formulaOpening } from '../../resources/math/in-typst.js';
import { mathReader } from '../../resources/math/mathml.js';
import { parseEach } from '../../run/shared-readings.js';
import type { Step } from '../../run/step.js';
import { Formula, RawBlock, RawInline } from '../../tree/build.js';
import type { NodeOf } from '../../tree/nodes.js';
import type { Visitor } from '../../tree/walk.js';
import { collect, walkBody, walkDocument, walkMeta } from '../../tree/walk.js';

type MathNode = NodeOf<'Math'>;

const isDisplayed = ({ c }: MathNode): boolean => c[0].t === 'DisplayMath';

/**
 * A formula has the shape that LaTeX gives it. For the PDF we set it ourselves. In other formats, one that pandoc cannot
 * read is spelt again in the TeX that it knows.
 */
export const mathShape: Step = {
  name: 'math-shape',
  applies: (job) => usesEmbeddedTypst(job) || writesHtml(job) || /^(docx|odt|pptx)$/.test(job.writer),
  async format(document, draft) {
    if (!usesEmbeddedTypst(draft.job) || collect(document, 'Math').length === 0) return undefined;
    const [read, { formulaInTypst }] = [await mathReader(), await import('./formula.js')];
    const visitorFor = (mayDisplay: boolean): Visitor => ({
      // Its description becomes a string.
      skips: 'Image',
      Math(formula) {
        const tex = formula.c[1].replaceAll(NUMBER_MARK, '');
        const mathml = read(formula.c[1], isDisplayed(formula));
        const own = mathml
          ? RawInline('typst', formulaInTypst(mathml, mayDisplay && isDisplayed(formula)))
          : Formula(tex, formula.c[0].t);
        return [RawInline('typst', formulaOpening(tex)), own, RawInline('typst', FORMULA_END)];
      },
    });
    const { blocks, ...rest } = walkBody(walkMeta(document, visitorFor(false)), visitorFor(true));
    return { ...rest, blocks: [RawBlock('typst', readAsset('steps/math-shape/display.typ')), ...blocks] };
  },
  async revise(draft) {
    const failed = new Set(
      draft.log.flatMap(({ type, contents }) => (type === 'CouldNotConvertTeXMath' ? String(contents) : [])),
    );
    if (failed.size === 0 || usesEmbeddedTypst(draft.job) || draft.facts.areFormulasRespelt) return false;
    draft.facts.areFormulasRespelt = true;
    const read = await mathReader();
    const mathmls = new Map([...failed].map((tex) => [tex, read(tex, true) ?? '']));
    const again = await parseEach(draft, [...mathmls.values()].filter(Boolean), 'html');
    const before = draft.document;
    draft.document = walkDocument(before, {
      Math: ({ c: [kind, tex] }) =>
        collect(again.get(mathmls.get(tex) ?? '') ?? [], 'Math').map(({ c }) => Formula(c[1], kind.t))[0],
    });
    return draft.document.blocks !== before.blocks || draft.document.meta !== before.meta;
  },
};
