// Has pandoc write a document.

import { relativeTo } from '../base/paths.js';
import { writerAfterCiteproc } from '../engine/command-line-effects.js';
import type { Converted } from '../engine/engine.js';
import { optionsForWriting } from '../formats/key-stages.js';
import type { PandocOptions } from '../formats/pandoc-options.js';
import { isAtLeast } from '../formats/version-order.js';
import { readerOf, readsNotebook, runsCiteproc } from '../plan/job-traits.js';
import { withShiftedHeadings } from '../tree/headings.js';
import { fieldText } from '../tree/meta.js';
import type { Document } from '../tree/nodes.js';
import { convert, PandocFailure } from './convert.js';
import type { Draft } from './draft.js';

/** From this release on, pandoc shifts headings and chooses a notebook's outputs after the filters. */
export const transformsLate = ({ engine }: Draft): boolean => isAtLeast(engine.version, '3.2');

export function withShift({ options }: Draft, document: Document): Document {
  return withShiftedHeadings(document, Number(options['shift-heading-level-by'] ?? 0));
}

/** Some writers learn the language only from the options. */
export function languageOf({ options }: Draft, { meta }: Document): PandocOptions {
  const lang = options.metadata?.lang && fieldText(meta.lang);
  return lang ? { metadata: { lang } } : {};
}

/** The job's output, or with other options a conversion on the side. */
export function write(draft: Draft, document: Document, given: PandocOptions = draft.options): Promise<Converted> {
  const options = { ...optionsForWriting(given), ...languageOf(draft, document) };
  // Older releases would choose among the blocks of a notebook's output once more, whatever they read.
  if (!transformsLate(draft) && readsNotebook(draft.job)) options['ipynb-output'] = 'all';
  // Asciidoctor has read it, also for a release that cannot.
  if (readerOf(draft.job) === 'asciidoc') options.from = 'json';
  const to = options.to ?? draft.job.writer;
  if (runsCiteproc(given) && writerAfterCiteproc(to, draft.engine.version) !== to)
    options.to = writerAfterCiteproc(to, draft.engine.version);
  return convert(draft, options, transformsLate(draft) ? withShift(draft, document) : document);
}

/** The text that these options give, or pandoc's complaint. */
export async function writeText(
  draft: Draft,
  document: Document,
  options: PandocOptions,
): Promise<{ text: string; error?: string }> {
  const { error, written } = await write(draft, document, options);
  if (error && error.cause !== 'pandoc') throw new PandocFailure(error);
  const text = Buffer.from(written[relativeTo(draft.cwd, options['output-file'] ?? '')] ?? []).toString();
  return { text, error: error?.text };
}
