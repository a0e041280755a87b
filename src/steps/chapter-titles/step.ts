import { words } from '../../base/json.js';
import { isFixOn } from '../../plan/job-traits.js';
import type { Draft } from '../../run/draft.js';
import { editSource } from '../../run/inputs/source-text.js';
import { variableOf } from '../../run/inputs/template-variables.js';
import { fieldsOfFiles, fieldsOfOptions } from '../../run/metadata.js';
import type { Step } from '../../run/step.js';
import { MetaInlines, MetaList } from '../../tree/build.js';
import { sourceAt } from '../../tree/chapters.js';
import { fieldText, itemsOf, mapOf, withMeta } from '../../tree/meta.js';
import type { Document, Meta } from '../../tree/nodes.js';
import { isInvisible, rawTexOf, stringify } from '../../tree/text.js';
import { ownHeadingAt, withHeadings } from './headings.js';
import { type Chapter, chaptersOf, type Opening, openingOf } from './opening.js';

/** What a source says of itself, and so not of the book. */
const SHOWN_FIELDS = words('title subtitle author date abstract');
const OWN_FIELDS = [...SHOWN_FIELDS, ...words('pagetitle description keywords subject thanks')];
/** Each chapter needs its own, where pandoc would keep the last chapter's. */
const ADDING_UP = ['bibliography', 'references', 'css'];

/** In a combined document, each source's title heads its chapter. Pandoc keeps only the last one, as the book's. */
export const chapterTitles: Step = {
  name: 'chapter-titles',
  applies: (job) => job.sources.length > 1,
  // Pandoc takes a `%` block for a title only at the very start.
  prepare(draft) {
    const titled = draft.job.sources.map((source) => openingOf(draft, source)).filter(({ title }) => title);
    for (const { source, text } of titled.length < 2 ? [] : titled)
      if (text.startsWith('%') && source !== draft.job.sources[0])
        editSource(draft, source, [{ start: 0, end: text.length, text: '' }]);
    openings.set(draft, titled);
  },
  async read(document, draft) {
    const { job } = draft;
    const isManual = isFixOn(job, 'book-outline') && !job.isPasted;
    const chapters = await chaptersOf(draft, openings.get(draft) ?? [], isManual);
    const titled = chapters.filter(({ meta }) => fieldText(meta.title));
    const hasOwnFields = ({ meta, source }: Chapter): boolean =>
      SHOWN_FIELDS.some((key) => meta[key]) && !draft.hasLostStarts && !isEmpty(document, source);
    const described = isManual ? chapters.slice(job.chapters ? 0 : 1).filter(hasOwnFields) : [];
    if (titled.length < 2 && described.length === 0) return undefined;
    const [fromFiles, fromOptions] = [(await fieldsOfFiles(draft)).meta, fieldsOfOptions(draft)];
    const titlePage = [chapters.at(0), chapters.at(-1)].find(
      (one) => one && titled.includes(one) && !draft.hasLostStarts && isEmpty(document, one.source),
    );
    const isTitledBySettings = fromFiles.title || fromOptions.title || variableOf(draft, 'title');
    const isProjects = isManual && draft.ask('about', job.sources[0] ?? '')?.name;
    const cover = titlePage ?? (isTitledBySettings || isProjects ? undefined : chapters[0]);
    const book = withMeta(document, bookFieldsOf(chapters, cover));
    if (draft.hasLostStarts) {
      const message =
        "The chapters' titles are left out, since one source runs on into the next. Close the code block or the comment that it leaves open.";
      draft.report('warning', 'lost-chapter-titles', message);
      return book;
    }
    const level = Math.max(1, 1 - Number(draft.options['shift-heading-level-by'] ?? 0));
    const headed = chapters.filter(
      (one) =>
        one !== titlePage &&
        (described.includes(one) || (titled.includes(one) && (titled.length > 1 || one !== cover))),
    );
    const meta = { ...fromFiles, ...book.meta, ...fromOptions };
    const first =
      cover && titled.length > 1 && !fieldText(meta.title)
        ? book.blocks[ownHeadingAt(book.blocks, 1, level) ?? -1]
        : undefined;
    const named = first?.t === 'Header' ? withMeta(book, { title: MetaInlines(first.c[2]) }) : book;
    return { ...named, blocks: withHeadings(book.blocks, headed, meta, level) };
  },
};

const openings = new WeakMap<Draft, Opening[]>();

function isEmpty({ blocks }: Document, source: string): boolean {
  const rest = blocks.slice(blocks.findIndex((block) => sourceAt(block) === source) + 1);
  const end = rest.findIndex((block) => sourceAt(block) !== undefined);
  return rest
    .slice(0, end < 0 ? undefined : end)
    .every((block) => isInvisible(block) || /^(\\(new|clear)page\s*)+$/.test(rawTexOf(block) ?? stringify([block])));
}

function bookFieldsOf(chapters: readonly Chapter[], cover: Chapter | undefined): Meta {
  const isChapters = (key: string): boolean => chapters.some(({ meta }) => meta[key] !== undefined);
  const sums = ADDING_UP.flatMap((key) => {
    const items = chapters.flatMap(({ meta }) => itemsOf(meta[key]));
    const names = items.map((item) => fieldText(mapOf(item)?.id ?? item));
    const distinct = items.filter((_, index) => names.indexOf(names[index]) === index);
    return distinct.length > 1 ? [[key, MetaList(distinct)]] : [];
  });
  const lang = [cover, ...chapters].find((one) => one?.meta.lang)?.meta.lang;
  const own = OWN_FIELDS.filter(isChapters).map((key) => [key, cover?.meta[key]]);
  return Object.fromEntries([...own, ...sums, ...(lang ? [['lang', lang]] : [])]);
}
