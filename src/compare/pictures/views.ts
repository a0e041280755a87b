import { messageOf } from '../../base/diagnostics/diagnostic.js';
import type { Host } from '../../base/host.js';
import { toList } from '../../base/json.js';
import { fileTypeOf } from '../../base/paths.js';
import { asPdfs } from '../../base/processes/libreoffice.js';
import type { Change } from '../change-report.js';
import type { Compared } from '../changes/compare-sides.js';
import type { Group } from '../changes/recurrences.js';
import { changedPicturesIn, pictureAddress } from './files.js';
import { markedPages } from './marked-pages.js';
import type { PagePainter } from './page-painter.js';
import { changedPages, type PagePair } from './pages.js';

/** What can be seen of a change. Each list has the old side, and then the new. */
export interface View {
  pages?: { pairs: PagePair[]; count: number };
  pictures?: string[][];
  frames?: (string | undefined)[];
}

/** In characters of JSON, for the whole page. */
const BUDGET = 16_000_000;
const MOST_VIEWS = 60;
const MOST_PAGES = 6;
const MOST_OFFICE_DOCUMENTS = 4;
/** Where one edit recurs in many documents, a few show it. */
const MOST_OF_MARKUP = 3;
const OFFICE = /^(docx|odt|pptx)$/;

/** Pictures of the changes that the page lists first, for as long as there is room. */
export async function viewsOf(
  compared: Compared,
  groups: readonly Group[],
  painter: PagePainter,
  host: Host,
): Promise<Map<Change, View>> {
  const listed = groups.flatMap(({ kind, changes }) =>
    changes.slice(0, kind === 'markup' ? MOST_OF_MARKUP : undefined).map((change, rank) => ({ change, rank })),
  );
  const ranked = listed.sort((a, b) => Number(a.change.accepted) - Number(b.change.accepted) || a.rank - b.rank);
  const changes = [...new Set(ranked.map(({ change }) => change))]
    .filter(({ kind }) => kind !== 'fails' && kind !== 'removed')
    .slice(0, MOST_VIEWS);
  const namesOf = ({ renamedFrom, document }: Change): string[] => [renamedFrom ?? document, document];
  const sidesOf = ({ step }: Change): Compared['sides'] => compared.sides.slice(step, step + 2);
  const bytesOf = (change: Change): Promise<(Uint8Array | undefined)[]> =>
    Promise.all(sidesOf(change).map((side, at) => side.files.get(namesOf(change)[at] as string)?.()));
  // What could not be read within the limits is not drawn either.
  const isSound = (change: Change): boolean =>
    !compared.diagnostics.some(
      ({ file }) => file === `${change.from}/${change.document}` || file === `${change.to}/${change.document}`,
    );

  const office = changes
    .filter((change) => OFFICE.test(fileTypeOf(change.document)) && isSound(change))
    .slice(0, MOST_OFFICE_DOCUMENTS);
  const originals = await Promise.all(office.map(bytesOf));
  const given = office.flatMap(({ document }, at) =>
    (originals[at] ?? []).flatMap((bytes) => (bytes ? { extension: fileTypeOf(document), bytes } : [])),
  );
  const converted = await asPdfs(given, host);

  const viewOf = async (change: Change): Promise<View> => {
    const extension = fileTypeOf(change.document);
    if (/^x?html?$/.test(extension)) return { frames: await markedPages(sidesOf(change), namesOf(change)) };
    const bytes = await bytesOf(change);
    const wanted = pagesWithEdits(change, groups);
    if (extension === 'pdf') return { pages: await changedPages(painter, bytes, MOST_PAGES, wanted) };
    if (!OFFICE.test(extension) && extension !== 'epub')
      return { pictures: bytes.map((one) => toList(one && pictureAddress(change.document, one))) };
    const pdfs = originals[office.indexOf(change)]?.map(
      (one) => converted[given.findIndex((entry) => entry.bytes === one)],
    );
    return {
      pictures: await changedPicturesIn(bytes),
      pages: pdfs?.[1] && (await changedPages(painter, pdfs, MOST_PAGES, wanted)),
    };
  };
  const views = new Map<Change, View>();
  let left = BUDGET;
  for (const change of changes.filter(isSound)) {
    if (left < BUDGET / 50) break;
    const view = await viewOf(change).catch((error: unknown): View => {
      host.signal?.throwIfAborted();
      const message = `The report has no picture of it: ${messageOf(error)}`;
      compared.diagnostics.push({ severity: 'notice', code: 'no-page-pictures', message, file: change.document });
      return {};
    });
    const size = JSON.stringify(view).replaceAll('<', '\\u003c').length;
    if (size > left || !(view.frames || view.pages?.count || view.pictures?.flat().length)) continue;
    left -= size;
    views.set(change, view);
  }
  return views;
}

/** An edit moves all the text after it, and those pages differ too. */
function pagesWithEdits(change: Change, groups: readonly Group[]): Set<number> {
  const places = groups
    .flatMap(({ recurrences }) => recurrences.filter(({ changes }) => changes.has(change)))
    .flatMap(({ samples }) => [...samples.values()].map((sample) => sample.places.get(change)));
  return new Set(places.map((place) => Number(/page (\d+)$/.exec(place ?? '')?.[1])));
}
