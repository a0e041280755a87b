// The one way to change the text of a source before pandoc reads it.

import { baseFormat } from '../../formats/spec.js';
import { readerOf, readsMarkdown } from '../../plan/job-traits.js';
import { type EditedText, isWithin, type TextEdit, textOfFile, withEdits } from '../../sources/edited-text.js';
import { lineStartAt, outlineOf } from '../../sources/markdown/outline.js';
import type { Draft } from '../draft.js';

/** A source as earlier steps have left it. */
export function sourceTextOf(draft: Draft, source: string): EditedText {
  const replaced = draft.replacements[source];
  return (
    draft.edited.get(source) ??
    textOfFile(typeof replaced === 'string' ? replaced : (draft.readText(source) ?? ''), source)
  );
}

export function textForPandoc(draft: Draft, source: string): string {
  return sourceTextOf(draft, source).text;
}

/** Makes the edits, but for those that would shift the columns of a table, which it returns. */
export function editSource<Given extends TextEdit>(draft: Draft, source: string, edits: readonly Given[]): Given[] {
  if (edits.length === 0) return [];
  const before = sourceTextOf(draft, source);
  const tables = readsMarkdown(draft.job) ? outlineOf(before.text).columnTables : [];
  const shifts = ({ start, end, text }: TextEdit): boolean =>
    isWithin(tables, start) &&
    [...text].length !== [...before.text.slice(start, end)].length &&
    // Every line of a table moves alike where its margin changes.
    !/^[ \t>]*$/.test(before.text.slice(lineStartAt(before.text, end), end) + text) &&
    !tables.some((table) => start <= table.start && table.end <= end);
  const harmless = edits.filter((edit) => !shifts(edit));
  const after = withEdits(before, harmless);
  if (after.text !== before.text) {
    draft.edited.set(source, after);
    draft.replacements[source] = after.text;
  }
  return edits.filter(shifts);
}

/** The format that pandoc will read the sources as, without extensions. A fix may have chosen it. */
export function readerInUse({ job, options }: Draft): string {
  return options.from ? baseFormat(options.from) : readerOf(job);
}
