import path from 'node:path';
import { shortHash } from '../../base/hash.js';
import { hasTrait } from '../../formats/table.js';
import { isEpub } from '../../plan/job-traits.js';
import { withTags } from '../../resources/addresses/html-tags.js';
import { upright } from '../../resources/pictures/jpeg.js';
import type { Step } from '../../run/step.js';
import { isLocal, percentDecoded } from '../../sources/address.js';
import type { Attributed } from '../../tree/attributes.js';
import { classesOf, urlOf, withUrl } from '../../tree/attributes.js';
import type { NodeOf, RawNode } from '../../tree/nodes.js';
import { pictureOf } from '../../tree/text.js';
import { collect, walkBody, walkDocument } from '../../tree/walk.js';
import { withLightColours } from './light-colours.js';

/** How MkDocs, GitHub, Sphinx and Quarto mark the twin for dark pages: after its address, or by a class. */
const DARK_TWIN = /#(only-dark|gh-dark-mode-only)$/;
const DARK_CLASS = /(^| )(only-dark|dark-only|dark-content)( |$)/;

/** Paper has no dark mode, and only a browser knows all that a picture's file may say. */
export const printPictures: Step = {
  name: 'print-pictures',
  applies: (job) => hasTrait(job.format, 'holds-images') && job.format !== 'ipynb',
  content(document) {
    const isDark = (node: Attributed): boolean => DARK_CLASS.test(classesOf(node).join(' '));
    const isTwin = (image?: NodeOf<'Image'>): boolean =>
      image !== undefined && (DARK_TWIN.test(urlOf(image)) || isDark(image));
    const inRaw = <Raw extends RawNode>(raw: Raw): Raw | undefined =>
      withTags(raw, (name, { src = '', class: classes = '' }) =>
        name === 'img' && (DARK_TWIN.test(src) || DARK_CLASS.test(classes)) ? '' : undefined,
      );
    const bare = walkBody(document, {
      Figure: (figure) =>
        collect(figure.c[2], 'Image').length === 1 && isTwin(collect(figure.c[2], 'Image')[0]) ? [] : undefined,
      Link: (link) => (isTwin(pictureOf(link)) || (pictureOf(link) && DARK_TWIN.test(urlOf(link))) ? [] : undefined),
      Div: (div) => (isDark(div) && collect(div.c[1], 'Image').length > 0 ? [] : undefined),
    });
    return walkBody(bare, { Image: (image) => (isTwin(image) ? [] : undefined), RawInline: inRaw, RawBlock: inRaw });
  },
  async format(document, draft) {
    const media = new Map(document.media);
    const names = new Map<string, string>();
    for (const url of new Set(collect(document, 'Image').map(urlOf))) {
      const kind = /\.(svg|jpe?g)$/i.exec(url)?.[1]?.toLowerCase();
      // Typst and the readers of EPUB turn a photograph by themselves.
      if (!kind || !isLocal(url) || (kind !== 'svg' && (draft.job.writer === 'typst' || isEpub(draft.job)))) continue;
      const bytes = Buffer.from(media.get(url)?.bytes ?? draft.quietly(() => draft.read(percentDecoded(url))) ?? []);
      const mended = kind === 'svg' ? withLightColours(bytes) : await upright(bytes);
      if (!mended) continue;
      names.set(url, `${shortHash(mended, 16)}-${path.basename(url).replace(/[^\w.-]/g, '')}`);
      media.set(names.get(url) as string, { type: kind === 'svg' ? 'image/svg+xml' : 'image/jpeg', bytes: mended });
    }
    return walkDocument(
      { ...document, media },
      { Image: (image) => withUrl(image, names.get(urlOf(image)) ?? urlOf(image)) },
    );
  },
};
