import { asPdfs, stateOfLibreOffice } from '../base/processes/libreoffice.js';
import { Archive } from '../packages/archive.js';
import { Docx, textRun, wholeField } from '../packages/docx.js';
import { setProperty } from '../packages/docx-properties.js';
import { lastSectionOf } from '../packages/docx-sections.js';
import { settingOf } from '../packages/docx-styles.js';
import { Odt } from '../packages/odt.js';
import { append, escapeXml, insertBefore } from '../packages/xml-edits.js';
import { isFixOn } from '../plan/job-traits.js';
import { pointsOf } from '../resources/design/page.js';
import { isOffice } from '../run/outputs/office-marks.js';
import type { Services } from '../run/services.js';
import type { Step } from '../run/step.js';
import type { Element } from '../sources/markup.js';
import { childAt, elementsIn, findAll } from '../sources/markup.js';

/** The lines that ask LibreOffice for the pages start with this. */
const PROBE = 'PANPRESSPAGE';

const officeOf = async ({ host, isComparing }: Services): Promise<string> =>
  isComparing ? '' : stateOfLibreOffice(host);

/**
 * In a book's contents, each entry has the page that LibreOffice has laid it on. Without that program there is no number,
 * and the editor fills them in. The two sides of a comparison go without, since any edit would move them.
 */
export const pageNumbers: Step = {
  name: 'page-numbers',
  applies: (job) => isOffice(job) && job.options.book && isFixOn(job, 'contents'),
  async finish(draft) {
    const { job, services, outputs } = draft;
    const state = await officeOf(services);
    draft.dependOn('libreoffice', '', state);
    const packed = outputs.get(job.output);
    if (!state || !packed) return;
    const archive = await Archive.open(packed);
    const { places, ask } = job.writer === 'docx' ? await entriesOfDocx(archive) : await entriesOfOdt(archive);
    if (places.length === 0) return;
    const probe = await Archive.open(await archive.pack());
    await ask(probe);
    // Half of what is left, so that a book too long for it is still written.
    const [pdf] = await asPdfs(
      [{ extension: job.writer, bytes: await probe.pack() }],
      services.host,
      draft.remainingMs / 2,
    );
    const pages = pdf ? await pagesIn(pdf) : new Map<number, string>();
    if (pages.size < places.length) {
      draft.neverCache();
      const message = `LibreOffice did not lay out ${job.output} in time, so its contents have no page numbers. Update them in the editor, or raise "timeout".`;
      return draft.report('notice', 'no-page-numbers', message);
    }
    await archive.edit(job.writer === 'docx' ? 'word/document.xml' : 'content.xml', (xml) =>
      xml.replace(/\u{f8f3}<!--(\d+)-->/gu, (_, index: string) => pages.get(Number(index)) ?? ''),
    );
    outputs.set(job.output, await archive.pack());
  },
  states: { libreoffice: (_name, _job, services) => officeOf(services) },
};

interface Entries {
  places: string[];
  /** Ends a copy with a field for each entry. An editor refreshes those on loading, and not the ones in the contents. */
  ask(copy: Archive): Promise<void>;
}

const slotFor = (index: number): string => `\u{f8f3}<!--${index}-->`;

async function entriesOfDocx(archive: Archive): Promise<Entries> {
  const { body, styles } = await Docx.open(archive);
  const isEntry = (paragraph?: Element): boolean =>
    /^(toc \d|table of figures)$/.test(paragraph ? styles.nameOf(paragraph) : '');
  const links = findAll(body, 'w:hyperlink').filter(
    (link) => link.attributes['w:anchor']?.startsWith('_Toc') && isEntry(link.parent),
  );
  const fieldFor = (anchor: string, shown: string): string =>
    wholeField(` PAGEREF ${anchor} \\h `, `<w:r><w:t>${shown}</w:t></w:r>`);
  const places = links.map(({ attributes }) => attributes['w:anchor'] ?? '');
  const [size, margins] = ['w:pgSz', 'w:pgMar'].map((name) => childAt(lastSectionOf(body), name)?.attributes);
  const width =
    Number(size?.['w:w'] ?? 12_240) - Number(margins?.['w:left'] ?? 1440) - Number(margins?.['w:right'] ?? 1440);
  for (const [index, link] of links.entries()) {
    append(link, `<w:r><w:tab/></w:r>${fieldFor(places[index] ?? '', slotFor(index))}`);
    const style = styles.withId(settingOf(link.parent, 'w:pPr', 'w:pStyle') ?? '');
    const properties = childAt(style, 'w:pPr') ?? (link.parent as Element);
    if (!childAt(properties, 'w:tabs'))
      setProperty(properties, `<w:tabs><w:tab w:val="right" w:leader="dot" w:pos="${width}"/></w:tabs>`);
  }
  // Word need not offer to update them now.
  for (const { attributes } of findAll(body, 'w:fldChar')) delete attributes['w:dirty'];
  const lines = places.map(
    (anchor, index) => `<w:p>${textRun(`${PROBE}${index}=`)}${fieldFor(anchor, '')}${textRun(';')}</w:p>`,
  );
  return {
    places,
    ask: async (copy) => void insertBefore(lastSectionOf(await copy.tree('word/document.xml')), lines.join('')),
  };
}

async function entriesOfOdt(archive: Archive): Promise<Entries> {
  const odt = await Odt.open(archive);
  const links = findAll(odt.body, 'text:index-body').flatMap((index) => findAll(index, 'text:a'));
  const places = links.map(({ attributes }) => (attributes['xlink:href'] ?? '').slice(1));
  const page = findAll(odt.styles.parent, 'style:page-layout-properties')[0]?.attributes ?? {};
  const [width = 0, left = 0, right = 0] = ['page-width', 'margin-left', 'margin-right'].map((name) =>
    pointsOf(page[`fo:${name}`]),
  );
  for (const [index, link] of links.entries()) {
    append(link, `<text:tab/>${slotFor(index)}`);
    const style = elementsIn(odt.styles).find(
      ({ attributes }) => attributes['style:name'] === odt.styleNameOf(link.parent as Element),
    );
    const layout = childAt(style, 'style:paragraph-properties');
    const position = width - left - right - (pointsOf(layout?.attributes['fo:margin-left']) ?? 0);
    if (layout && !childAt(layout, 'style:tab-stops'))
      append(
        layout,
        `<style:tab-stops><style:tab-stop style:position="${position.toFixed(1)}pt" style:type="right" style:leader-style="dotted" style:leader-text="."/></style:tab-stops>`,
      );
  }
  const lines = places.map(
    (name, index) =>
      `<text:p>${PROBE}${index}=<text:bookmark-ref text:reference-format="page" text:ref-name="${escapeXml(name)}"/>;</text:p>`,
  );
  return {
    places,
    ask: async (copy) =>
      void append(childAt(await copy.tree('content.xml'), 'office:body', 'office:text') as Element, lines.join('')),
  };
}

async function pagesIn(pdf: Uint8Array): Promise<Map<number, string>> {
  const { withPdf } = await import('../packages/pdf-library.js');
  return withPdf(pdf, async (file) => {
    const pages = new Map<number, string>();
    for (let number = file.numPages; number > 0 && !pages.has(0); number--) {
      const { items } = await (await file.getPage(number)).getTextContent({});
      const text = items
        .map(({ str }) => str)
        .join('')
        .replace(/\s/g, '');
      const found = [...text.matchAll(new RegExp(`${PROBE}(\\d+)=(\\w{1,8});`, 'g'))];
      if (found.length === 0) break;
      for (const [, index, page = ''] of found) pages.set(Number(index), page);
    }
    return pages;
  });
}
