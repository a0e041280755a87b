import { isObject, type Json, type JsonObject, toList } from '../base/json.js';
import { orNothing } from '../base/or-nothing.js';

/** None where the text is no JSON. */
export function cellsOfNotebook(text: string): JsonObject[] {
  const notebook = orNothing((): Json => JSON.parse(text));
  return toList(isObject(notebook) ? notebook.cells : undefined).filter(isObject);
}

/** The text of a source, or for a notebook that of its Markdown cells. */
export function markdownOfSource(source: string, text: string): string {
  if (!source.endsWith('.ipynb')) return text;
  const cells = cellsOfNotebook(text);
  return cells.flatMap((cell) => (cell.cell_type === 'markdown' ? toList(cell.source).join('') : [])).join('\n\n');
}
