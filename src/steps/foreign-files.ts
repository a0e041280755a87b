import { fileTypeOf } from '../base/paths.js';
import { INCLUDE_PLACES } from '../formats/include-options.js';
import { hasTrait, languageNamed } from '../formats/table.js';
import type { Job } from '../plan/job.js';
import { writesHtml } from '../plan/job-traits.js';
import type { Draft } from '../run/draft.js';
import type { Step } from '../run/step.js';

/** Defaults that serve several targets name files for one of them, and pandoc would paste them into all. */
export const foreignFiles: Step = {
  name: 'foreign-files',
  applies: (job) => job.format !== 'pdf' && languageOf(job) !== undefined,
  prepare(draft) {
    const { job, options } = draft;
    for (const key of ['template', ...(hasTrait(job.format, 'reference-doc') ? ['reference-doc'] : [])]) {
      const file = options[key];
      if (typeof file === 'string' && !belongs(draft, key, file)) delete options[key];
    }
    for (const { option } of INCLUDE_PLACES)
      options[option] &&= options[option].filter((file) => belongs(draft, option, file));
  },
};

function languageOf(job: Job): string | undefined {
  return writesHtml(job) ? 'HTML' : languageNamed(job.writer);
}

/** Reports the file that does not. */
function belongs(draft: Draft, key: string, file: string): boolean {
  const { job } = draft;
  const language = languageNamed(fileTypeOf(file));
  if (language === undefined || language === languageOf(job)) return true;
  const origins = job.origins[key] ?? [];
  const message = `The ${key} file ${file} is ${language}, and was left out of ${job.format}. Name it in the defaults file of its own target to say so.`;
  draft.report('notice', 'foreign-file', message, origins.length === 1 ? origins[0] : { file });
  return false;
}
