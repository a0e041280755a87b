import { type Json, toList } from '../../base/json.js';
import { isUrl } from '../../base/paths.js';
import { readerOf } from '../../plan/job-traits.js';
import type { Draft } from '../../run/draft.js';
import { textForPandoc } from '../../run/inputs/source-text.js';
import type { Step } from '../../run/step.js';
import { sourceAt } from '../../tree/chapters.js';
import type { Block } from '../../tree/nodes.js';

const textsOfDraft = new WeakMap<Draft, Map<string, string>>();

/** Asciidoctor reads AsciiDoc, on every release of pandoc. Pandoc's own reader is young, and fails on most books. */
export const asciidocSources: Step = {
  name: 'asciidoc-sources',
  applies: (job) => readerOf(job) === 'asciidoc' && !job.isPasted && !job.sources.some(isUrl),
  prepare(draft) {
    const { sources } = draft.job;
    textsOfDraft.set(draft, new Map(sources.map((source) => [source, textForPandoc(draft, source)])));
    for (const source of sources) draft.replacements[source] = '\n';
    const readers = sources.map((source) => ({
      source,
      from: 'markdown',
      reason: 'Asciidoctor reads it in its place',
    }));
    draft.facts.readers = [...toList(draft.facts.readers as Json), ...readers];
    for (const source of sources) draft.readApart.add(source);
    draft.options.from = 'markdown';
  },
  async read(given, draft) {
    const { readAsciidoc } = await import('./reader.js');
    let { meta } = given;
    const blocks: Block[] = [];
    for (const block of given.blocks) {
      const source = sourceAt(block) ?? '';
      const text = textsOfDraft.get(draft)?.get(source);
      const own = text === undefined ? undefined : await readAsciidoc(draft, source, text);
      meta = { ...own?.meta, ...meta };
      blocks.push(block, ...(own?.blocks ?? []));
    }
    return { ...given, meta, blocks };
  },
};
