import path from 'node:path/posix';
import { stemOf } from '../base/paths.js';
import type { Job } from '../plan/job.js';
import { isFixOn, isWebPage } from '../plan/job-traits.js';
import type { Step } from '../run/step.js';

/** Hugo's name for a folder's page, and a wiki's for its front page. */
const isNamedIndex = ({ output, options, outputDir }: Job): boolean =>
  stemOf(output) === '_index' || (options.site && output === path.join(outputDir, 'Home.html'));

/** A server answers a folder's address with its index.html, where GitHub shows the README. */
export const folderIndex: Step = {
  name: 'folder-index',
  applies: (job) =>
    isWebPage(job) &&
    job.pandoc.standalone === true &&
    !job.origins['output-file'] &&
    (/^readme$/i.test(stemOf(job.output)) || (isFixOn(job, 'projects') && isNamedIndex(job))),
  finish(draft) {
    const { output, sources, options } = draft.job;
    const beside = (file: string, name: string): string => path.join(path.dirname(file), name);
    const index = beside(output, 'index.html');
    const isSecond = (draft.jobWriting(beside(output, 'README.html'))?.output ?? output) !== output;
    if (isSecond || draft.jobWriting(index)) return;
    // One that equals this page as it was last built is ours, even if the record of that is lost.
    if (!draft.isFreeForCopy(index, draft.absolute(output))) {
      const message = `${index} is not this step's, so it stays, and this page is not the folder's index. To make it that, remove the file.`;
      if (options.site) draft.report('notice', 'index-kept', message);
      return;
    }
    // A page that the user has written for that place may be copied there. A site needs its own.
    const own = beside(sources[0] ?? '', 'index.html');
    if (!options.site && own !== index && draft.exists(own) && draft.generatorOf(own).name !== 'docsify') return;
    draft.facts.folderIndex = index;
  },
  assemble({ job, facts, outputs }) {
    if (facts.folderIndex) outputs.set(String(facts.folderIndex), outputs.get(job.output) as Uint8Array);
  },
};
