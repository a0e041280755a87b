import { shortHash } from '../base/hash.js';
import type { Step } from '../run/step.js';

/** The id of a cell, as pandoc indents it. */
const CELL_ID = /(?<=^ {3}"id": ")[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}(?=")/gm;

/** Pandoc gives a cell without an id a random one, so that no two builds of a notebook are alike. */
export const notebookIds: Step = {
  name: 'notebook-ids',
  applies: (job) => job.format === 'ipynb',
  finish(draft) {
    const { output, sources } = draft.job;
    const isOwn = (id: string): boolean => sources.some((source) => draft.readText(source)?.includes(id));
    let cell = 0;
    const notebook = draft.outputText;
    const steady = notebook.replace(CELL_ID, (id) => (isOwn(id) ? id : shortHash(`${sources[0]} ${cell++}`, 16)));
    draft.outputs.set(output, Buffer.from(steady));
  },
};
