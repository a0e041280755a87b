import path from 'node:path/posix';
import { stemOf } from '../base/paths.js';
import { isWebPage } from '../plan/job-traits.js';
import type { Step } from '../run/step.js';

/** A server answers a folder's address with its index.html, where GitHub shows the README. */
export const folderIndex: Step = {
  name: 'folder-index',
  applies: (job) =>
    isWebPage(job) &&
    job.pandoc.standalone === true &&
    !job.origins['output-file'] &&
    /^readme$/i.test(stemOf(job.output)),
  finish(draft) {
    const { output, sources } = draft.job;
    const beside = (file: string, name: string): string => path.join(path.dirname(file), name);
    const index = beside(output, 'index.html');
    const isSecond = (draft.jobWriting(beside(output, 'README.html'))?.output ?? output) !== output;
    const own = beside(sources[0] ?? '', 'index.html');
    if (isSecond || draft.jobWriting(index) || draft.isTaken(index) || (own !== index && draft.exists(own))) return;
    draft.facts.folderIndex = index;
  },
  assemble({ job, facts, outputs }) {
    if (facts.folderIndex) outputs.set(String(facts.folderIndex), outputs.get(job.output) as Uint8Array);
  },
};
