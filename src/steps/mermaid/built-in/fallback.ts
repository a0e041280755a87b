import type { Place } from '../../../base/diagnostics/diagnostic.js';
import { nameOfDiagram, PNG_SCALE } from '../../../resources/diagrams/kinds.js';
import { partOf } from '../../../resources/part-of.js';
import { drawInThread, pngOf, reportGaps } from '../../../resources/pictures/pictures.js';
import type { Draft } from '../../../run/draft.js';
import { type Drawing, type Form, withoutMargins } from '../drawing.js';

/** Draws without a browser: six types of diagram, laid out otherwise than on GitHub. It makes no PDF. */
export async function drawBuiltIn(draft: Draft, source: string, form: Form, place: Place): Promise<Drawing> {
  const part = await partOf(draft, 'beautiful-mermaid');
  const request = { source: withoutMargins(source), name: nameOfDiagram(source), part };
  const drawing = await drawInThread<Drawing>(draft, 'diagrams', request, place);
  if ('crash' in drawing) return { refusal: { line: 1, text: `it could not be laid out (${drawing.crash})` } };
  if (form !== 'png' || 'refusal' in drawing) return drawing;
  const raster = await pngOf(draft, Buffer.from(drawing.content), drawing.width * PNG_SCALE, place);
  reportGaps(draft, raster, 'this diagram', place);
  return 'refusal' in raster ? { refusal: { line: 1, text: raster.refusal } } : { ...drawing, content: raster.png };
}
