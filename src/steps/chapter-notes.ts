import { readsMarkdown } from '../plan/job-traits.js';
import { editSource, textForPandoc } from '../run/inputs/source-text.js';
import { readersOf } from '../run/outcome.js';
import type { Step } from '../run/step.js';
import { blocksOfKind, outlineOf } from '../sources/markdown/outline.js';

const LABEL = /\[\^([^\s\]]+)\]/g;
/** Private characters, which no author uses and which are one column wide. */
const FIRST_SPARE = 0xf0000;
const WIDE = /^[\p{sc=Han}\p{sc=Hangul}\p{sc=Hiragana}\p{sc=Katakana}]/u;

const labelsIn = (text: string, offset: number): { start: number; info: string }[] =>
  Array.from(text.matchAll(LABEL), ({ index, 1: info = '' }) => ({ start: offset + index, info }));

/**
 * Where combined sources each have a `[^1]`, pandoc gives them all one text. So the later ones get other labels, of the
 * same width, since a table may depend on it.
 */
export const chapterNotes: Step = {
  name: 'chapter-notes',
  isForOneKind: true,
  applies: (job) => job.sources.length > 1 && readsMarkdown(job) && !job.pandoc['file-scope'],
  prepare(draft) {
    const taken = new Set<string>();
    let spare = FIRST_SPARE;
    // CommonMark's chapters are read apart.
    for (const { source } of readersOf(draft.job, draft.facts).filter(({ from }) => from.startsWith('markdown'))) {
      const text = textForPandoc(draft, source);
      if (!text.includes('[^')) continue;
      const outline = outlineOf(text);
      const own = blocksOfKind(outline, 'footnote');
      const repeated = own.filter(({ info }) => taken.has(info.toLowerCase()));
      const marks = new Map(repeated.map(({ info }) => [info, String.fromCodePoint(spare++)]));
      for (const { info } of own) taken.add(info.toLowerCase());
      const uses = labelsIn(outline.prose, 0);
      // To CommonMark, the rows of a table that are indented far enough are code.
      const inTables = outline.columnTables.flatMap(({ start, end }) =>
        labelsIn(text.slice(start, end), start).filter((use) => outline.prose[use.start] === ' '),
      );
      const edits = [...repeated, ...uses, ...inTables].flatMap(({ start, info }) => {
        const mark = marks.get(info);
        const first = [...info].find((character) => !WIDE.test(character)) ?? [...info][0] ?? '';
        const at = start + '[^'.length + info.indexOf(first);
        return mark ? [{ start: at, end: at + first.length, text: mark }] : [];
      });
      editSource(draft, source, edits);
    }
  },
};
