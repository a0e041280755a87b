import { readsMarkdown } from '../plan/job-traits.js';
import type { Step } from '../run/step.js';
import { withoutCode } from '../sources/code-fences.js';
import { textForPandoc } from './shared/source-texts.js';

const DEFINITION = /^[ >]*\[\^([^\s\]]+)\]:/gm;
const LABEL = /(?<!\\)\[\^([^\s\]]+)(?=\])/g;

/** Where combined sources each have a `[^1]`, pandoc gives them all one text. So the later ones get other labels. */
export const chapterNotes: Step = {
  name: 'chapter-notes',
  applies: (job) => job.sources.length > 1 && readsMarkdown(job) && !job.pandoc['file-scope'],
  prepare(draft) {
    const taken = new Set<string>();
    for (const [index, source] of draft.job.sources.entries()) {
      const text = textForPandoc(draft, source);
      if (!text.includes('[^')) continue;
      const prose = withoutCode(text);
      const own = [...prose.matchAll(DEFINITION)].map(([, label = '']) => label);
      const repeated = new Set(own.filter((label) => taken.has(label)));
      for (const label of own) taken.add(label);
      if (repeated.size === 0) continue;
      draft.replacements[source] = text.replace(LABEL, (written, label: string, at: number) =>
        repeated.has(label) && prose.startsWith(written, at) ? `${written}-of-source-${index + 1}` : written,
      );
    }
  },
};
