import { readerOf } from '../../plan/job-traits.js';
import type { Draft } from '../../run/draft.js';
import { editSource, textForPandoc } from '../../run/inputs/source-text.js';
import type { Step } from '../../run/step.js';
import { Para, Strong, wordsOf } from '../../tree/build.js';
import { sourceAt } from '../../tree/chapters.js';
import { walkBody } from '../../tree/walk.js';
import { csvOfRows, tableIn } from './table.js';

/** The rows that stood above each source's header. */
const titles = new WeakMap<Draft, Map<string, string[]>>();

/** Reads a table as a spreadsheet saves it. Pandoc knows only commas, and drops every cell beyond the first row's. */
export const spreadsheetCsv: Step = {
  name: 'spreadsheet-csv',
  applies: (job) => /^[ct]sv$/.test(readerOf(job)),
  prepare(draft) {
    const own = readerOf(draft.job) === 'tsv' ? '\t' : ',';
    titles.set(draft, new Map());
    for (const source of draft.job.sources) {
      const text = textForPandoc(draft, source);
      const table = tableIn(text, own);
      if (table.doubt) draft.report('notice', 'doubtful-csv', table.doubt, { file: source, line: 1 });
      if (table.isPlain) continue;
      titles.get(draft)?.set(source, table.titles);
      editSource(draft, source, [{ start: 0, end: text.length, text: csvOfRows(table.rows, own) }]);
    }
  },
  before: (document, draft) =>
    walkBody(document, {
      RawBlock(start) {
        const lines = (titles.get(draft)?.get(sourceAt(start) ?? '') ?? []).map(wordsOf);
        return [start, ...lines.map((line, index) => Para(index === 0 ? [Strong(line)] : line))];
      },
    }),
};
