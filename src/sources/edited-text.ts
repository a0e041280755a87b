import type { Place } from '../base/diagnostics/diagnostic.js';
import { countUpTo, lineAt } from './find-line.js';

/** A stretch of a text, by its offsets. */
export interface Extent {
  start: number;
  end: number;
}

export interface TextEdit extends Extent {
  text: string;
  /** Where each line of the new text comes from, by its number from 1, if that is another file. */
  placeOfLine?(line: number): Required<Place>;
}

/** A text that knows, through all edits, the file and line that each part of it was written in. */
export interface EditedText {
  text: string;
  placeOf(offset: number): Required<Place>;
}

export function textOfFile(text: string, file: string): EditedText {
  return { text, placeOf: (offset) => ({ file, line: lineAt(text, offset) }) };
}

/** Of two edits that overlap, the one that starts first counts. */
export function withEdits(before: EditedText, edits: readonly TextEdit[]): EditedText {
  const made: (TextEdit & { at: number })[] = [];
  let [text, done] = ['', 0];
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    if (edit.start < done) continue;
    text += before.text.slice(done, edit.start);
    made.push({ ...edit, at: text.length });
    text += edit.text;
    done = edit.end;
  }
  if (made.length === 0) return before;
  const starts = made.map(({ at }) => at);
  const placeOf = (offset: number): Required<Place> => {
    const edit = made[countUpTo(starts, offset) - 1];
    if (!edit) return before.placeOf(offset);
    const inside = offset - edit.at;
    if (inside >= edit.text.length) return before.placeOf(edit.end + inside - edit.text.length);
    return edit.placeOfLine?.(lineAt(edit.text, inside)) ?? before.placeOf(edit.start);
  };
  return { text: text + before.text.slice(done), placeOf };
}

export const edited = (text: string, edits: readonly TextEdit[]): string => withEdits(textOfFile(text, ''), edits).text;

/** Puts a text in the place of an element, in the text that it was parsed from. */
export function replacing({ span: [start, end] = [0, 0] }: { span?: [number, number] }, text: string): TextEdit {
  return { start, end, text };
}

export const removal = (match: RegExpExecArray): TextEdit => ({ ...spanOf(match), text: '' });

export function insertion(at: number, text: string): TextEdit {
  return { start: at, end: at, text };
}

export function spanOf(match: RegExpExecArray): Extent {
  return { start: match.index, end: match.index + match[0].length };
}

const covered = new WeakMap<readonly Extent[], Uint8Array>();

/** A page may have thousands of stretches, and ask about thousands of offsets. */
export function isWithin(spans: readonly Extent[], offset: number): boolean {
  if (spans.length === 0) return false;
  if (!covered.has(spans)) {
    const marks = new Uint8Array(spans.reduce((most, { end }) => Math.max(most, end), 0));
    for (const { start, end } of spans) marks.fill(1, start, end);
    covered.set(spans, marks);
  }
  return covered.get(spans)?.[offset] === 1;
}

/** Fills these stretches, so that all else keeps its offset and line. */
export function filled(text: string, spans: readonly Extent[], filler = ' '): string {
  let [result, done] = ['', 0];
  for (const { start, end } of spans.toSorted((a, b) => a.start - b.start)) {
    if (end <= done) continue;
    const from = Math.max(start, done);
    result += text.slice(done, from) + text.slice(from, end).replace(/[^\n]+/g, ({ length }) => filler.repeat(length));
    done = end;
  }
  return result + text.slice(done);
}

export function blankOut(text: string, pattern: RegExp, filler = ' '): string {
  return filled(text, [...text.matchAll(pattern)].map(spanOf), filler);
}
