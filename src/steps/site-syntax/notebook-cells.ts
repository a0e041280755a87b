// In a project of MyST or Quarto, the Markdown cells of a notebook are in that generator's syntax too.

import { type Json, toList } from '../../base/json.js';
import type { Draft } from '../../run/draft.js';
import { editSource, sourceTextOf, textForPandoc } from '../../run/inputs/source-text.js';
import type { SourceReader } from '../../run/outcome.js';
import { spanOf, textOfFile } from '../../sources/edited-text.js';
import { cellsOfNotebook } from '../../sources/notebook-markdown.js';

const STRING = String.raw`"[^"\\]*(?:\\.[^"\\]*)*"`;
const SOURCE = new RegExp(String.raw`(?<="source": *)(?:\[(?:\s*${STRING},?)*\s*\]|${STRING})`, 'g');
/** With what the translations are written in. */
const READER = 'ipynb+bracketed_spans+link_attributes+header_attributes+fenced_divs';

/** While `translate` runs, the text of the source is that of one cell. */
export function translateCells(draft: Draft, source: string, translate: () => void): void {
  const whole = sourceTextOf(draft, source);
  const replacement = draft.replacements[source];
  const found = [...whole.text.matchAll(SOURCE)];
  const edits = cellsOfNotebook(whole.text).flatMap(({ cell_type: type, source: lines }) => {
    const at = found.findIndex(([written]) => JSON.stringify(JSON.parse(written)) === JSON.stringify(lines));
    const [match] = at < 0 ? [] : found.splice(0, at + 1).slice(-1);
    if (type !== 'markdown' || !match) return [];
    const cell = textOfFile(`${toList(lines).join('')}\n`, source);
    const { line } = whole.placeOf(match.index);
    draft.edited.set(source, {
      ...cell,
      placeOf: (offset) => ({ file: source, line: line + cell.placeOf(offset).line }),
    });
    translate();
    const text = textForPandoc(draft, source);
    return text === cell.text ? [] : { ...spanOf(match), text: JSON.stringify(text.split(/(?<=\n)/), null, 1) };
  });
  draft.edited.set(source, whole);
  if (replacement === undefined) delete draft.replacements[source];
  else draft.replacements[source] = replacement;
  editSource(draft, source, edits);
  const reader: SourceReader = { source, from: READER, reason: "its cells are in its generator's syntax" };
  if (edits.length > 0) draft.facts.readers = [...toList(draft.facts.readers as Json), { ...reader }];
}
