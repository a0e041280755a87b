import { remembered } from '../../base/collections.js';
import { Failure } from '../../base/diagnostics/diagnostic.js';
import { Archive } from '../../packages/archive.js';
import { Docx } from '../../packages/docx.js';
import { Odt } from '../../packages/odt.js';
import { isEpub } from '../../plan/job-traits.js';
import { descendants, type Element, parseTree } from '../../sources/markup.js';
import type { Draft } from '../draft.js';

/** Many steps edit one file, so it is opened once, and packed when all have finished. */
const opened = new WeakMap<Draft, Archive>();

/** Changes the inside of the job's docx, pptx, odt or EPUB. */
export async function editOutput(draft: Draft, change: (archive: Archive) => Promise<void>): Promise<void> {
  const { output, sources } = draft.job;
  const packed = draft.outputs.get(output);
  if (!packed) return;
  const refuse = (name: string, fault: string): Failure => {
    const message = `${name} in ${output} is not well-formed XML (${fault}). Check the document's raw blocks and includes.`;
    return new Failure('broken-xml', message, { file: sources[0] });
  };
  const archive = opened.get(draft) ?? (await Archive.open(packed, refuse));
  opened.set(draft, archive);
  await change(archive);
}

/** Changes the job's page, or each page of its EPUB. */
export async function editPages(draft: Draft, change: (page: string) => string): Promise<void> {
  if (isEpub(draft.job)) await editOutput(draft, (archive) => archive.editAll(/\.xhtml$/, change));
  else draft.outputs.set(draft.job.output, Buffer.from(change(draft.outputText)));
}

const parsedPages = new WeakMap<Uint8Array, { page: string; elements: Element[] }>();

/** The job's page and its elements, for reading. Steps that leave it as it is share them. */
export function parsedPage(draft: Draft): { page: string; elements: readonly Element[] } {
  return remembered(parsedPages, draft.outputs.get(draft.job.output) ?? new Uint8Array(), () => {
    const page = draft.outputText;
    return { page, elements: descendants(parseTree(page, 'html', false)) };
  });
}

export async function packOutput(draft: Draft): Promise<void> {
  const archive = opened.get(draft);
  if (archive) draft.outputs.set(draft.job.output, await archive.pack());
}

/** Changes the parsed XML of the job's docx or odt. */
export function editOffice(draft: Draft, edits: { docx?(docx: Docx): void; odt?(odt: Odt): void }): Promise<void> {
  return editOutput(draft, async (archive) => {
    if (draft.job.writer === 'docx') edits.docx?.(await Docx.open(archive));
    else edits.odt?.(await Odt.open(archive));
  });
}
