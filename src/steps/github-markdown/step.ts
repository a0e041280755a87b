import type { LogEntry } from '../../engine/engine.js';
import type { Draft } from '../../run/draft.js';
import { hasOpenDialect, type MarkdownChoice, markdownChoicesOf } from '../../run/inputs/markdown-choice.js';
import { editSource, sourceTextOf, textForPandoc } from '../../run/inputs/source-text.js';
import type { SourceReader } from '../../run/outcome.js';
import type { Step } from '../../run/step.js';
import { differencesFromGitHub, type ReadingDifference } from '../../sources/markdown/github-signs.js';
import { type MarkdownOutline, outlineOf } from '../../sources/markdown/outline.js';
import { extensionsFor, gfmWith } from './extensions.js';
import { editsForGfm } from './for-gfm.js';
import { editsForPandoc } from './for-pandoc.js';
import { withNoteDivs } from './note-divs.js';
import { unloggedWarningsOf } from './unlogged.js';

const MOST_DIFFERENCES = 20;

const unlogged = new WeakMap<Draft, LogEntry[]>();

/** Reads a source as GitHub does, unless it uses what only pandoc's Markdown has. */
export const githubMarkdown: Step = {
  name: 'github-markdown',
  applies: hasOpenDialect,
  prepare(draft) {
    const choices = markdownChoicesOf(draft);
    const sources = choices.filter(({ dialect }) => dialect === 'github').map(({ source }) => source);
    const outlineFor = (source: string): MarkdownOutline => outlineOf(textForPandoc(draft, source));
    const outlines = new Map(sources.map((source) => [source, outlineFor(source)]));
    const { version } = draft.engine;
    const extensions = extensionsFor([...outlines.values()]);
    const from = gfmWith(extensions, version);
    if (from === undefined) {
      const reason = `this release cannot read ${[...extensions].join(' or ')} in GitHub's Markdown`;
      for (const choice of choices)
        if (choice.dialect === 'github') Object.assign(choice, { dialect: 'pandoc', reason });
    }
    draft.facts.readers = choices.map(({ source, dialect, reason }) => ({
      source,
      from: dialect === 'github' && from ? from : 'markdown',
      reason,
    })) satisfies SourceReader[];
    for (const choice of choices) if (choice.dialect === 'pandoc') readAsPandocs(draft, choice);
    if (from === undefined || sources.length === 0) return;
    const book = choices.map(({ source }) => outlineFor(source));
    unlogged.set(draft, unloggedWarningsOf(outlines, book));
    for (const source of sources) editSource(draft, source, editsForGfm(outlineFor(source), extensions, version));
    if (sources.length === choices.length) draft.options.from = from;
  },
  // CommonMark leaves whole blocks of HTML raw.
  before: (document, draft) => (unlogged.has(draft) ? withNoteDivs(document, draft) : undefined),
  finish: (draft) => void draft.log.push(...(unlogged.get(draft) ?? [])),
};

function readAsPandocs(draft: Draft, { source, reason, doubt }: MarkdownChoice): void {
  const { text, placeOf } = sourceTextOf(draft, source);
  const outline = outlineOf(text);
  const unmade = editSource(draft, source, editsForPandoc(outline));
  const differences: ReadingDifference[] = [
    ...differencesFromGitHub(outline),
    ...unmade.map(({ start, fault }) => ({ offset: start, fault })),
  ];
  const placed = differences
    .slice(0, MOST_DIFFERENCES)
    .map(({ offset, ...rest }) => ({ ...rest, place: placeOf(offset) }));
  for (const { fault, place, mayBeMeant } of doubt ? [{ ...doubt, mayBeMeant: false }, ...placed] : placed) {
    const message = `Unlike on GitHub, ${fault}. This source is read as pandoc's Markdown because ${reason}; "from: markdown" says that this is meant.`;
    draft.report(mayBeMeant ? 'notice' : 'warning', 'read-differently', message, place);
  }
}
