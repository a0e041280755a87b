import type * as Pdfium from '@hyzyla/pdfium';
import { messageOf } from '../base/diagnostics/diagnostic.js';
import { shortHash } from '../base/hash.js';
import { relativeTo, stemOf } from '../base/paths.js';
import { importFromPart } from '../downloads/parts/import-from-part.js';
import { isReadByPeople, showsImages } from '../plan/job-traits.js';
import { widthOnPaper } from '../resources/diagrams/kinds.js';
import { partOf } from '../resources/part-of.js';
import type { Draft } from '../run/draft.js';
import { findFile } from '../run/inputs/file-search.js';
import { locate } from '../run/locate.js';
import type { Step } from '../run/step.js';
import { isLocal, urlOfPath } from '../sources/address.js';
import { attributeOf, urlOf, withAttr, withUrl } from '../tree/attributes.js';
import { walkSources } from '../tree/chapters.js';
import type { Inline, NodeOf } from '../tree/nodes.js';
import { walkDocument } from '../tree/walk.js';

/** 200 dots an inch, but no more than this many pixels along the longer side. */
const [SCALE, LONGEST_SIDE] = [200 / 72, 2400];

/** A picture in PDF, as papers have them, becomes a PNG for the formats that cannot show it. */
export const pdfPictures: Step = {
  name: 'pdf-pictures',
  applies: (job) => isReadByPeople(job) && showsImages(job),
  async content(document, draft) {
    const [media, wanted] = [new Map(document.media), new Map<NodeOf<'Image'>, string>()];
    walkSources(document, (source) => ({
      Image(image) {
        // LaTeX takes a file of the same name in the place of a PostScript one.
        const url = urlOf(image).replace(/\.e?ps$/i, '');
        const isCandidate = isLocal(url) && !/\.(png|jpe?g|gif|svg|webp)$|[?#]/i.test(url) && !media.has(url);
        const names = /\.pdf$/i.test(url)
          ? [url]
          : ['.pdf', '.png', '.jpg', '-eps-converted-to.pdf'].map((end) => url + end);
        const found =
          isCandidate && names.map((name) => draft.quietly(() => findFile(draft, name, source()))).find(Boolean);
        if (found) wanted.set(image, found.file);
        return undefined;
      },
    }));
    const made = new Map<NodeOf<'Image'>, Inline>();
    for (const [image, file] of wanted) {
      const drawn = /\.pdf$/i.test(file) && draft.job.writer !== 'typst' ? await pngOfPdf(draft, file) : undefined;
      const name = drawn
        ? `${stemOf(file).replace(/[^\w-]/g, '_')}-${shortHash(drawn.png, 8)}.png`
        : urlOfPath(relativeTo(draft.cwd, file));
      if (drawn) media.set(name, { type: 'image/png', bytes: drawn.png });
      const isSized = attributeOf(image, 'width') ?? attributeOf(image, 'height');
      made.set(
        image,
        withUrl(drawn && !isSized ? withAttr(image, { attributes: { width: drawn.width } }) : image, name),
      );
    }
    return made.size > 0 ? walkDocument({ ...document, media }, { Image: (image) => made.get(image) }) : undefined;
  },
};

/** Its first page. Nothing where that cannot be drawn. */
async function pngOfPdf(draft: Draft, file: string): Promise<{ png: Uint8Array; width: string } | undefined> {
  const bytes = draft.read(file);
  try {
    const folder = await partOf(draft, '@hyzyla/pdfium');
    const library = await draft.services.remember('pdfium', async () =>
      (await importFromPart<typeof Pdfium>(folder, 'dist/index.esm.js')).PDFiumLibrary.init(),
    );
    return await draft.services.remember(`picture ${shortHash(bytes ?? '')}`, async () => {
      const pdf = await library.loadDocument(bytes ?? new Uint8Array());
      const page = pdf.getPage(0);
      const { originalWidth, originalHeight } = page.getOriginalSize();
      const scale = Math.min(SCALE, LONGEST_SIDE / Math.max(originalWidth, originalHeight));
      const { width, height, data } = await page.render({ scale, render: 'bitmap' }).finally(() => pdf.destroy());
      const { PNG } = await import('pngjs');
      const png = PNG.sync.write(Object.assign(new PNG({ width, height }), { data: Buffer.from(data) }), {
        deflateLevel: 3,
      });
      return { png, width: widthOnPaper((originalWidth * 4) / 3, (originalHeight * 4) / 3, 1) };
    });
  } catch (error) {
    draft.neverCache();
    const message = `${relativeTo(draft.cwd, file)} could not be drawn, and only a PDF can show it as it is: ${messageOf(error)}`;
    draft.report('warning', 'unprintable-image', message, locate(draft, { find: stemOf(file) }));
    return undefined;
  }
}
