import type { Json } from '../base/json.js';
import { isObject, toList } from '../base/json.js';
import { orNothing } from '../base/or-nothing.js';

/** The text of a source, or for a notebook that of its Markdown cells. */
export function markdownOfSource(source: string, text: string): string {
  if (!source.endsWith('.ipynb')) return text;
  const notebook = orNothing((): Json => JSON.parse(text));
  const cells = toList(isObject(notebook) ? notebook.cells : undefined).filter(isObject);
  return cells.flatMap((cell) => (cell.cell_type === 'markdown' ? toList(cell.source).join('') : [])).join('\n\n');
}
