// What pandoc's command line makes of its options, besides handing them to the reader and the writer.

import type { PandocOptions } from '../formats/pandoc-options.js';
import { splitFormat } from '../formats/spec.js';
import { formatOfOutput, formatOfSource, holdsTime, pdfEngineNamed } from '../formats/table.js';
import { isAtLeast } from '../formats/version-order.js';
import type { Conversion } from './engine.js';

export function isPdf({ to, 'output-file': output = '' }: PandocOptions): boolean {
  return to === 'pdf' || /\.pdf$/i.test(output);
}

export function readerFor({ from, 'input-files': [source = ''] = [] }: PandocOptions): string {
  return from ?? formatOfSource(source);
}

/** For a PDF, the writer that its program reads. */
export function writerFor(options: PandocOptions): string | undefined {
  const { to = 'pdf', 'pdf-engine': program = '' } = options;
  return to === 'pdf' && isPdf(options) ? (pdfEngineNamed(program)?.writer ?? 'latex') : options.to;
}

/** From 3.6.4 on, a writer that has citations of its own prints those of citeproc, whatever `to` says. */
export function writerAfterCiteproc(to: string, version: string): string {
  const canCite = /^(markdown(_\w+)?|plain|opml|ipynb|org|typst|docx)$/.test(splitFormat(to).name);
  return canCite && isAtLeast(version, '3.6.4') ? `${to.replaceAll('+citations', '')}-citations` : to;
}

/**
 * SOURCE_DATE_EPOCH for a native pandoc. Filters see it too, so ours is set only for an output that holds a time.
 * With it, LaTeX gets lines for a PDF's id.
 */
export function sourceDateOf({ options, env, epoch }: Conversion): string | undefined {
  const { name } = splitFormat(options.to ?? formatOfOutput(options['output-file'] ?? '') ?? '');
  return isPdf(options) || holdsTime(name) ? String(epoch) : env.SOURCE_DATE_EPOCH;
}
