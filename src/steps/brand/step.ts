import { isEpub, isWholePage, usesEmbeddedTypst } from '../../plan/job-traits.js';
import { DesignFields, hasOurLook, hasOwnReference } from '../../resources/design/fields.js';
import { fontSetOf } from '../../resources/fonts/font-set.js';
import { PICTURE_STATES } from '../../resources/pictures/pictures.js';
import { ownTemplateOf } from '../../run/inputs/own-template.js';
import { isOffice } from '../../run/outputs/office-marks.js';
import type { Step } from '../../run/step.js';
import { MetaString } from '../../tree/build.js';
import { withMeta } from '../../tree/meta.js';
import { brandOf, logoOf } from './brand.js';
import { forEpub, forRevealjs, forSite } from './web.js';

/**
 * One logo, one set of colours and fonts, and one header and footer for all formats. The looks of the PDF, of Word and of
 * a page read most of these by themselves.
 */
export const brand: Step = {
  name: 'brand',
  applies: (job) =>
    usesEmbeddedTypst(job) ||
    /^(docx|odt|pptx|epub[23]?|revealjs)$/.test(job.writer) ||
    (job.options.site && isWholePage(job)),
  async content(document, draft) {
    if (!(usesEmbeddedTypst(draft.job) || isOffice(draft.job)) || !hasOurLook(draft)) return undefined;
    const fields = new DesignFields(draft);
    const place = fields.isOn('titlepage') ? 'titlepage-logo' : 'title-logo';
    const logo = fields.text(place) ? undefined : await logoOf(draft);
    return (
      logo &&
      withMeta({ ...document, media: new Map(document.media).set(logo.name, logo) }, { [place]: MetaString(logo.name) })
    );
  },
  async format(document, draft) {
    const { job } = draft;
    if (usesEmbeddedTypst(job) || isOffice(job) || ownTemplateOf(draft) !== undefined) return undefined;
    const own = brandOf(draft);
    if (isWholePage(job)) return forSite(document, draft, own);
    const logo = await logoOf(draft);
    if (isEpub(job)) return forEpub(draft, own, logo);
    if (job.writer === 'revealjs') return forRevealjs(document, own, logo);
    const isPlain =
      !logo && Object.values({ ...own.fonts, ...own.rows, accent: own.accent, link: own.link }).every((one) => !one);
    if (!isPlain && !hasOwnReference(draft))
      draft.afterWriting(async () => (await import('./pptx.js')).brandSlides(draft, own, logo));
    return undefined;
  },
  states: { 'brand-fonts': (_name, job, services) => fontSetOf(job, services).state, ...PICTURE_STATES },
};
