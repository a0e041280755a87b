import { addTo, groupBy } from '../../base/collections.js';
import { readsMarkdown } from '../../plan/job-traits.js';
import { textForPandoc } from '../../run/inputs/source-text.js';
import type { Step } from '../../run/step.js';
import type { MarkdownOutline } from '../../sources/markdown/outline.js';
import { blocksOfKind, outlineOf } from '../../sources/markdown/outline.js';
import { walkSources } from '../../tree/chapters.js';
import type { NodeOf } from '../../tree/nodes.js';
import { stringify } from '../../tree/text.js';
import { collect, walk } from '../../tree/walk.js';
import { firstUse, joinUses, laterUse } from './uses.js';

type Note = NodeOf<'Note'>;

/** Pandoc prints a note once for each place that refers to it. Here the later places show the first one's number. */
export const repeatedNotes: Step = {
  name: 'repeated-notes',
  applies: (job) =>
    readsMarkdown(job) && /^(html[45]?|epub[23]?|typst|latex|docx|odt)$/.test(job.writer) && !job.isPasted,
  content(document, draft) {
    const { job } = draft;
    const bySource = new Map<string, Note[]>();
    if (collect(document.blocks, 'Note').length < 2) return undefined;
    walkSources({ ...document, meta: {} }, (source) => ({
      skips: 'Note',
      Note: (note) => void addTo(bySource, source(), note),
    }));
    const groups = [...bySource].flatMap(([source, notes]) => {
      const alike = [...groupBy(notes, (note) => JSON.stringify(note.c)).values()].filter((same) => same.length > 1);
      return alike.filter((same) => isOneNote(same, outlineOf(textForPandoc(draft, source))));
    });
    if (groups.length === 0) return undefined;
    const numbers = new Map(groups.flatMap((same, index) => same.map((note) => [note, index + 1] as const)));
    const seen = new Set<number>();
    const marked = walk(document.blocks, {
      skips: 'Note',
      Note(note) {
        const group = numbers.get(note);
        if (group === undefined) return undefined;
        return seen.has(group) ? laterUse(job, group) : seen.add(group) && firstUse(job, group, note);
      },
    });
    draft.afterWriting(() => joinUses(draft));
    return { ...document, blocks: marked };
  },
};

/** The tree has no labels, and two notes may well say "Ibid.". So the source must have one label with that many uses. */
function isOneNote(same: readonly Note[], outline: MarkdownOutline): boolean {
  const lettersOf = (text: string): string => text.replace(/[^\p{L}\p{N}]/gu, '');
  const { text, prose } = outline;
  const definitions = blocksOfKind(outline, 'footnote').map(({ info, start, end }) => ({
    uses: prose.split(`[^${info}]`).length - 1 - Number(prose.startsWith(`[^${info}]`, start)),
    letters: lettersOf(text.slice(start, end).replace(/^[^:]*:/, '')),
  }));
  const own = lettersOf(stringify(same[0]?.c ?? []));
  const inline = Array.from(text.matchAll(/\^\[([^\]]*)\]/g), ([, words = '']) => lettersOf(words));
  const alike = [...definitions.map(({ letters }) => letters), ...inline].filter((letters) => letters === own);
  return (
    alike.length < 2 &&
    definitions.some(({ uses, letters }) => uses === same.length && (alike.length === 0 || letters === own))
  );
}
