import { entryOf, type JsonObject, textsIn } from '../base/json.js';
import { holdsTime } from '../formats/table.js';
import { readerOf, readsMarkdown } from '../plan/job-traits.js';
import { givenEpochOf, setToToday, showingToday } from '../resources/today.js';
import { type Draft, FIXED_EPOCH } from '../run/draft.js';
import { includedFilesOf } from '../run/inputs/included-files.js';
import { frontMatterOf } from '../run/inputs/metadata-blocks.js';
import { readSources } from '../run/read.js';
import type { Step } from '../run/step.js';
import { fieldsIn } from '../sources/front-matter.js';
import { fieldText } from '../tree/meta.js';

/** Zip files cannot hold a day before 1980. */
const EARLIEST_EPOCH = 315_532_800;

/** How a source asks its reader for the date. The reader's clock is set before there is a tree. */
const TODAY: Readonly<Record<string, RegExp>> = {
  latex: /^(?:[^%\n]|\\%)*\\today\b/m,
  rst: /^[ \t]*\.\. +\|[^|\n]+\| +date::/m,
  typst: /datetime\s*\.\s*today\b/,
  t2t: /%%date/,
};
const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ');

/** The times inside a file come from SOURCE_DATE_EPOCH, else from the document's date, else from a fixed day. */
export const timestamps: Step = {
  name: 'timestamps',
  prepare(draft) {
    const { job } = draft;
    const fields = job.options.plain ? fieldsInText(draft) : {};
    if (showsToday(fields) || asksForToday(draft, [...job.sources, ...includedFilesOf(draft)])) setToToday(draft);
    else if (job.options.plain) stamp(draft, fields.date?.toString());
  },
  // A package or a module that only the reader has opened may ask too.
  read(_document, draft) {
    const opened = draft.namesAskedFor.filter((file) => /\.(sty|cls|tex|typ)$/.test(file));
    if (showingToday.has(draft) || !asksForToday(draft, opened)) return undefined;
    setToToday(draft);
    return readSources(draft);
  },
  before({ meta }, draft) {
    if (showsToday(meta)) setToToday(draft);
    return undefined;
  },
  template({ meta }, draft) {
    if (!showingToday.has(draft) && !draft.job.options.plain) stamp(draft, fieldText(meta.date));
    return undefined;
  },
};

function stamp(draft: Draft, date: string | undefined): void {
  if (holdsTime(draft.job.format)) draft.epoch = givenEpochOf(draft) ?? epochOf(date) ?? FIXED_EPOCH;
}

function showsToday(fields: object): boolean {
  const shown = Object.entries(fields).filter(([name]) => /^(date|(header|footer)-\w+)$/.test(name));
  return JSON.stringify(shown).includes('\\today');
}

function asksForToday(draft: Draft, files: readonly string[]): boolean {
  const { metadata, variables } = draft.job.pandoc;
  if (textsIn([metadata ?? {}, variables ?? {}]).some((text) => text.includes('\\today'))) return true;
  const pattern = entryOf(TODAY, readerOf(draft.job));
  return pattern !== undefined && files.some((file) => pattern.test(draft.readText(file) ?? ''));
}

/** For a job that has no tree. */
function fieldsInText(draft: Draft): JsonObject {
  const { metadata, 'metadata-files': files = [] } = draft.options;
  const layers = [
    ...files.map((file) => fieldsIn(draft.readText(file) ?? '', file)),
    ...(readsMarkdown(draft.job) ? draft.job.sources : []).map((source) => frontMatterOf(draft, source)),
  ];
  return Object.assign({}, ...layers.map(({ values }) => values), metadata);
}

/** Takes only dates that mean one day everywhere: 2024-03-05, 5 March 2024, March 5, 2024, March 2024, 2024. */
export function epochOf(date: string | undefined): number | undefined {
  const text = date?.trim().toLowerCase() ?? '';
  const found = (
    /^(?<year>\d{4})(?:[-/](?<month>\d\d?)(?:[-/](?<day>\d\d?))?)?(?:$|[t ])/.exec(text) ??
    /^(?:(?<day>\d\d?)\w*\.? )?(?<month>[a-z]{3})[a-z]*\.?,? (?<year>\d{4})$/.exec(text) ??
    /^(?<month>[a-z]{3})[a-z]*\.? (?<day>\d\d?)\w*,? (?<year>\d{4})$/.exec(text)
  )?.groups;
  if (!found) return undefined;
  const month = /^[a-z]/.test(found.month ?? '') ? MONTHS.indexOf(found.month ?? '') : Number(found.month ?? 1) - 1;
  const moment = new Date(Date.UTC(Number(found.year), month, Number(found.day ?? 1)));
  const epoch = moment.getTime() / 1000;
  return moment.getUTCMonth() === month && epoch >= EARLIEST_EPOCH && moment.getUTCFullYear() < 2038
    ? epoch
    : undefined;
}
