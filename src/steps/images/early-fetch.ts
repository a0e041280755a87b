import { isAtLeast } from '../../formats/version-order.js';
import { readsMarkdown } from '../../plan/job-traits.js';
import type { Draft } from '../../run/draft.js';
import { looksLikeImage } from '../../sources/address.js';
import { guessAddresses, mentionsOf } from '../../sources/address-mentions.js';
import type { References } from '../shared/references/references.js';
import { proseOf } from '../shared/source-texts.js';

/** Releases before 3.0 fetch images before any filter runs, for docx and `extract-media`, and drop those they miss. */
function fetchesEarly({ job, options, engine }: Draft): boolean {
  const { version } = engine;
  if (isAtLeast(version, '3.0')) return false;
  return options['extract-media'] !== undefined || (job.format === 'docx' && isAtLeast(version, '2.10'));
}

/** Where a filter would come too late, writes the images' paths into the text that pandoc reads. */
export function pointImagesInText(draft: Draft, references: References): void {
  const { job } = draft;
  if (!fetchesEarly(draft) || job.pandoc.from?.includes('+rebase_relative_paths')) return;
  for (const [index, source] of job.sources.entries()) {
    const prose = proseOf(draft, source);
    const edits = new Map<number, { length: number; to: string }>();
    for (const url of [...guessAddresses(prose, readsMarkdown(job))].filter(looksLikeImage)) {
      const path = references.resolve(index + 1, 'image', url).instruction.to;
      if (path === undefined || path === url) continue;
      const to = path.replace(/[()']/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`);
      references.alias(index + 1, url, to);
      for (const { index: at, length } of mentionsOf(prose, url)) edits.set(at, { length, to });
    }
    if (edits.size === 0) continue;
    let text = draft.readText(source) ?? '';
    for (const [at, { length, to }] of [...edits].sort(([a], [b]) => b - a))
      text = text.slice(0, at) + to + text.slice(at + length);
    draft.replacements[source] = text;
    references.instruct();
  }
}
