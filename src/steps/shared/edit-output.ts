import { Failure } from '../../base/diagnostics/diagnostic.js';
import { type Archive, editArchive } from '../../packages/archive.js';
import { editParts, type OpenPart } from '../../packages/parts.js';
import type { Draft } from '../../run/draft.js';

/** Changes the inside of the job's docx, pptx, odt or EPUB. */
export async function editOutput(draft: Draft, change: (archive: Archive) => Promise<void>): Promise<void> {
  const packed = draft.outputs.get(draft.job.output);
  if (packed) draft.outputs.set(draft.job.output, await editArchive(packed, change));
}

/** The same, on its parsed XML. */
export function editOutputParts(draft: Draft, change: (open: OpenPart) => Promise<void>): Promise<void> {
  const { output, sources } = draft.job;
  const refuse = (name: string, fault: string): Failure => {
    const message = `${name} in ${output} is not well-formed XML (${fault}). Check the document's raw blocks and includes.`;
    return new Failure('broken-xml', message, { file: sources[0] });
  };
  return editOutput(draft, (archive) => editParts(archive, change, refuse));
}
