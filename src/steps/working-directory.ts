import { sha256 } from '../base/hash.js';
import { pathsOf } from '../formats/path-keys.js';
import type { Step } from '../run/step.js';

/** How a template and a filter learn the working directory, which no engine can observe. */
const ASKS = /curdir|get_working_directory/;

/** Keeps an output that may hold the absolute working directory from being reused in another one. */
export const workingDirectory: Step = {
  name: 'working-directory',
  applies: ({ pandoc }) => pandoc.template !== undefined || pandoc.filters !== undefined,
  finish(draft) {
    const { cwd } = draft;
    const scripts = pathsOf(draft.job.pandoc).filter(({ key }) => key === 'template' || key === 'filters');
    const asks = draft.engine.kind === 'embedded' && scripts.some(({ file }) => ASKS.test(draft.readText(file) ?? ''));
    const shows = [...draft.outputs.values()].some((content) =>
      Buffer.from(content.buffer, content.byteOffset, content.length).includes(cwd),
    );
    if (asks || shows) draft.dependOn('cwd', '', sha256(cwd));
  },
  states: { cwd: (_name, _job, services) => sha256(services.cwd) },
};
