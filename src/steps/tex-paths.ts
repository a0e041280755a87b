import path from 'node:path';
import { isInside, relativeTo } from '../base/paths.js';
import type { Draft } from '../run/draft.js';
import type { Step } from '../run/step.js';

const NAMES_FILE =
  /(?<start>\\(?<command>includegraphics|includesvg|includepdf|input|include|lstinputlisting|usepackage|documentclass|bibliography|addbibresource)\*?\s*(?:\[[^\]]*\])?\{)(?<names>[^{}\\#]+)\}/g;
const IMPLIED: Readonly<Record<string, readonly string[]>> = {
  includegraphics: ['.pdf', '.png', '.jpg', '.jpeg', '.eps'],
  input: ['.tex'],
  include: ['.tex'],
  usepackage: ['.sty'],
  documentclass: ['.cls'],
  bibliography: ['.bib'],
};

/**
 * A template and raw TeX name files from the working directory, and our copies are named from the output's folder. Where
 * a .tex file has both, or was asked for by name, all get the first kind of path, and lie at it below the output too.
 */
export const texPaths: Step = {
  name: 'tex-paths',
  applies: ({ format }) => /^(latex|beamer)$/.test(format),
  finish(draft) {
    const { job, copies, outputs } = draft;
    const folder = path.dirname(draft.absolute(job.output));
    if (folder === draft.cwd) return;
    const theirs = new Set<string>();
    const ours = new Map<string, string>();
    const fromCwd = (command: string, name: string): string => {
      const forms = ['', ...(IMPLIED[command] ?? [])].map((extension) => name.trim() + extension);
      const [copy] = forms
        .map((form) => relativeTo(draft.cwd, path.resolve(folder, form)))
        .filter((one) => one in copies);
      const original = copy && copies[copy];
      if (!copy || !original) {
        const file = forms.find((form) => draft.quietly(() => draft.presence(form)) === 'file');
        if (file) theirs.add(file);
        return name;
      }
      ours.set(copy, original);
      return path.extname(name) ? original : original.replace(/\.\w+$/, '');
    };
    const text = draft.outputText.replace(NAMES_FILE, (...match) => {
      const { start, command = '', names = '' } = match.at(-1) as Record<string, string>;
      const list = /^(usepackage|bibliography)$/.test(command) ? names.split(',') : [names];
      return `${start}${list.map((name) => fromCwd(command, name)).join(',')}}`;
    });
    // A path that leads upwards has no place below the output.
    const isMirrored = (file: string): boolean =>
      !path.isAbsolute(file) && isInside(folder, path.resolve(folder, file));
    const isNamed = job.origins['output-file'] !== undefined && [...ours.values()].every(isMirrored);
    if (![...theirs].some((file) => !path.isAbsolute(file)) && !isNamed) return;
    outputs.set(job.output, Buffer.from(text));
    for (const [copy, original] of ours) {
      if (copy === original) continue;
      outputs.delete(copy);
      delete copies[copy];
    }
    for (const file of [...ours.values(), ...theirs].filter(isMirrored)) mirror(draft, file, folder);
  },
};

function mirror(draft: Draft, file: string, folder: string): void {
  const place = path.resolve(folder, file);
  const content = draft.quietly(() => draft.read(file));
  if (!content || draft.jobWriting(place) || !draft.isFreeForCopy(place, draft.absolute(file))) return;
  draft.outputs.set(relativeTo(draft.cwd, place), content);
  draft.copies[relativeTo(draft.cwd, place)] = relativeTo(draft.cwd, file);
}
