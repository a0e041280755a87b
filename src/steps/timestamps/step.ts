import { Failure } from '../../base/diagnostics/diagnostic.js';
import { hasTrait } from '../../formats/table.js';
import { type Draft, FIXED_EPOCH } from '../../run/draft.js';
import type { Step } from '../../run/step.js';

/** Zip files cannot hold a day before 1980. */
const EARLIEST_EPOCH = 315_532_800;

const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ');

/** The times inside a file come from SOURCE_DATE_EPOCH, else from the document's date, else from a fixed day. */
export const timestamps: Step = {
  name: 'timestamps',
  applies: ({ format }) => hasTrait(format, 'binary') || format === 'fb2',
  prepare(draft) {
    const given = draft.env('SOURCE_DATE_EPOCH');
    if (given && !/^\d+$/.test(given)) {
      throw new Failure(
        'bad-value',
        `SOURCE_DATE_EPOCH is "${given}". Set it to whole seconds since 1970, or unset it.`,
      );
    }
    draft.epoch = given ? Number(given) : (epochOf(dateInText(draft)) ?? FIXED_EPOCH);
    if (!given && !draft.job.options.plain) draft.addLua('after', 'steps/timestamps/timestamps.lua');
  },
  // Reading the text spares a second run for nearly all documents. This is for the rest: LaTeX, docx, a filter's date.
  revise(draft) {
    const [record] = draft.recordsOf<{ date: string }>('date');
    const epoch = epochOf(record?.date) ?? draft.epoch;
    const changed = epoch !== draft.epoch;
    draft.epoch = epoch;
    return changed;
  },
};

function dateInText(draft: Draft): string | undefined {
  const { metadata, 'metadata-files': files = [] } = draft.options;
  if (typeof metadata?.date === 'string') return metadata.date;
  const frontMatter = draft.job.sources.map(
    (source) => /^---\n(.*?\n)(?:---|\.\.\.)/s.exec(draft.readText(source) ?? '')?.[1],
  );
  const yamls = [...files.map((file) => draft.readText(file)), ...frontMatter];
  return yamls.map((yaml) => /^date:[ \t]*["']?([^\n"']+)/m.exec(yaml ?? '')?.[1]).findLast(Boolean);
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
