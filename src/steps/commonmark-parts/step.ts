import { isAtLeast } from '../../formats/version-order.js';
import { isFixOn, readsMarkdown } from '../../plan/job-traits.js';
import type { Draft } from '../../run/draft.js';
import { FOR_GITHUB_FRONT_MATTER, takesFrontMatter } from '../../run/inputs/metadata-blocks.js';
import { editSource, readerInUse, textForPandoc } from '../../run/inputs/source-text.js';
import { yamlFault } from '../../run/messages/yaml-faults.js';
import type { SourceReader } from '../../run/outcome.js';
import type { Step } from '../../run/step.js';
import { frontMatterFieldsIn, frontMatterIn } from '../../sources/front-matter.js';
import { outlineOf } from '../../sources/markdown/outline.js';
import { blocksIn } from '../../sources/yaml/blocks.js';

const WORD = 'PANPRESSSOURCE';

/**
 * Reads apart what one run of a CommonMark reader cannot: front matter that is not at the very top, metadata files, and
 * sources that differ from the rest of their book. It comes late, when all other steps have seen and edited the sources.
 */
export const commonmarkParts: Step = {
  name: 'commonmark-parts',
  applies: (job) => readsMarkdown(job) && !job.options.plain,
  prepare(draft) {
    if (/^(gfm|commonmark)/.test(readerInUse(draft))) readMetadataApart(draft);
    readSourcesApart(draft);
  },
};

function readMetadataApart(draft: Draft): void {
  const { job, options, engine } = draft;
  const isChosen = job.pandoc.from === undefined;
  // Our choice of a reader is about the sources, and must not change what the settings mean.
  const layers = (isChosen ? (options['metadata-files'] ?? []) : []).map((file) => ({
    yaml: (draft.readText(file) ?? '').replace(/^(---|\.\.\.)[ \t]*$/gm, '').replaceAll('\t', ' '),
    from: 'markdown',
  }));
  const isCombined =
    job.sources.length > 1 && (isChosen || (isFixOn(job, 'chapter-titles') && takesFrontMatter(draft)));
  const settled = Object.keys(job.pandoc.metadata ?? {});
  for (const [index, source] of job.sources.entries()) {
    const text = textForPandoc(draft, source);
    const front = frontMatterIn(text);
    if (front?.syntax !== 'yaml' || text.slice(0, front.start).trim() !== '') continue;
    if (!isCombined && (!isChosen || (isAtLeast(engine.version, '2.13') && front.start === 0))) {
      settled.push(...Object.keys(frontMatterFieldsIn(text, source).values));
      continue;
    }
    editSource(draft, source, [{ start: 0, end: front.end, text: '' }]);
    const yaml = front.body.replaceAll('\t', '    ');
    const fault = yamlFault(blocksIn(draft.readText(source) ?? '', source, false));
    // The oldest releases leave such a block out, and go on.
    if (fault) draft.diagnostics.push({ ...fault, severity: isAtLeast(engine.version, '2.10') ? 'error' : 'warning' });
    if (fault || yaml.trim() === '') continue;
    const file = draft.addFile(`front-matter-${index + 1}.yaml`, yaml);
    options['metadata-files'] = [...(options['metadata-files'] ?? []), file];
    layers.push({ yaml, from: FOR_GITHUB_FRONT_MATTER });
  }
  if (layers.length > 0)
    draft.lua.unshift({
      position: 'before',
      asset: 'steps/commonmark-parts/metadata.lua',
      config: { layers, settled },
    });
}

function readSourcesApart(draft: Draft): void {
  const { job, options, engine } = draft;
  const readers = (draft.facts.readers ?? []) as unknown as SourceReader[];
  if (readers.length < 2 || (options['file-scope'] && options.from)) return;
  const defined = new Map<string, string>();
  const parts = readers.flatMap(({ source, from }) => {
    if (from === 'markdown') return [];
    const text = textForPandoc(draft, source);
    const definitions = [...outlineOf(text).definitions];
    // In CommonMark the first `[1]: …` of a book would count for all its chapters.
    const clashes = definitions.some(([label, url]) => (defined.get(label) ?? url) !== url);
    if (from === options.from && !clashes) {
      for (const [label, url] of definitions) defined.set(label, url);
      return [];
    }
    const start = frontMatterIn(text)?.end ?? 0;
    const word = `${WORD}${job.sources.indexOf(source) + 1}`;
    editSource(draft, source, [{ start, end: text.length, text: `\n\n${word}\n` }]);
    return [[word, { text: `\n${text.slice(start)}\n`, from }] as const];
  });
  if (parts.length === 0) return;
  // These releases have shifted the headings before any filter runs.
  const shift = isAtLeast(engine.version, '3.2') ? 0 : Number(options['shift-heading-level-by'] ?? 0);
  const config = { parts: Object.fromEntries(parts), shift };
  draft.lua.unshift({ position: 'before', asset: 'steps/commonmark-parts/sources.lua', config });
}
