// Gives a job's sources as one document, with a mark where each begins.

import path from 'node:path';
import type { Converted, LogEntry } from '../engine/engine.js';
import { optionsForReading } from '../formats/key-stages.js';
import type { PandocOptions } from '../formats/pandoc-options.js';
import { baseFormat } from '../formats/spec.js';
import { hasTrait } from '../formats/table.js';
import { isWithin } from '../sources/edited-text.js';
import { TITLE_BLOCK } from '../sources/front-matter.js';
import { outlineOf } from '../sources/markdown/outline.js';
import { metadataFurtherDown } from '../sources/markdown/pandoc-signs.js';
import { Div } from '../tree/build.js';
import { startOf } from '../tree/chapters.js';
import { join } from '../tree/join.js';
import type { Block, Document } from '../tree/nodes.js';
import { isText, stringify } from '../tree/text.js';
import type { Parsed } from '../tree/versions.js';
import { PandocFailure } from './convert.js';
import type { Draft } from './draft.js';
import { FOR_GITHUB_FRONT_MATTER } from './inputs/metadata-blocks.js';
import { textForPandoc } from './inputs/source-text.js';
import { type ReaderRun, readingsOf } from './readings.js';
import { readShared } from './shared-readings.js';

const WORD = 'PANPRESSBOUNDARY';

/** Readers for which a word between blank lines is a paragraph. */
const TAKES_PARAGRAPHS =
  /^(markdown\w*|commonmark\w*|gfm|djot|rst|org|textile|\w*wiki|latex|x?html?|muse|t2t|creole|jira|asciidoc|typst|haddock)$/;

export async function readSources(draft: Draft): Promise<Document> {
  const readings = readingsOf(draft);
  const results = new Map<ReaderRun, { document: Document; log: LogEntry[] }>();
  await draft.services.inParallel(readings.toReversed(), async (reading) => {
    results.set(reading, await readOne(draft, reading, readings.length > 1));
  });
  const all = readings.flatMap((reading) => results.get(reading) ?? []);
  // A note that one reading has no use for may be lent to another.
  const isLent = ({ type, key }: LogEntry): boolean =>
    type === 'NoteDefinedButNotUsed' &&
    readings.length > 1 &&
    draft.job.sources.some((source) => textForPandoc(draft, source).replaceAll(`[^${key}]:`, '').includes(`[^${key}]`));
  draft.log = all.flatMap(({ log }) => log).filter((entry) => !isLent(entry));
  for (const [index, { sources }] of readings.entries())
    if (sources.length === 1) draft.fieldsOfSources.set(sources[0] as string, all[index]?.document.meta ?? {});
  const documents = all.map(({ document }) => document);
  return join(documents, draft.job.sources);
}

async function readOne(
  draft: Draft,
  reading: ReaderRun,
  isChapter: boolean,
): Promise<{ document: Document; log: LogEntry[] }> {
  const { sources, frontMatter } = reading;
  const options = readerOptionsOf(draft, reading.from);
  const run = async (files: string[], own: PandocOptions = {}, texts = reading.texts): ReturnType<typeof readOne> => {
    const replacements = { ...draft.replacementsBut(draft.job.sources), ...texts };
    const request = { options: { ...options, ...own, 'input-files': files }, replacements };
    const isKept = isChapter && reading.isClosed;
    const { converted, parsed } = await readShared(draft, request, draft.job.sources.join('\n'), isKept);
    if (files.length > 1 || converted.error) draft.readTogether = files;
    return { document: takeReading(draft, converted, parsed[0]), log: converted.log };
  };
  const { files, first } = withBoundaries(draft, reading);
  let { document, log } = await run(files);
  let blocks = withMarks(document.blocks, sources, first, files.length - sources.length);
  if (!blocks) {
    draft.hasLostStarts = true;
    ({ document, log } = await run(reading.files));
    blocks = withMarks(document.blocks, sources, first, 0) ?? [];
  }
  if (frontMatter === undefined) return { document: { ...document, blocks }, log };
  const alone = { [reading.files[0] as string]: frontMatter };
  const fields = await run(reading.files, { from: FOR_GITHUB_FRONT_MATTER }, alone);
  return { document: { ...document, blocks, meta: fields.document.meta }, log: [...fields.log, ...log] };
}

/** Takes what a reading tells beside its document, and fails where it has. */
export function takeReading(draft: Draft, { error, printed, tree }: Converted, parsed: Parsed | undefined): Document {
  draft.printed += printed;
  if (error) throw new PandocFailure(error);
  if (tree?.resourcePath) draft.addToResourcePath(tree.resourcePath);
  draft.api = (parsed as Parsed).api;
  return (parsed as Parsed).document;
}

/** Only what can change this reader's result, so that as many targets as can share it. */
function readerOptionsOf({ options, job }: Draft, given: string | undefined): PandocOptions {
  const reader = baseFormat(given ?? 'markdown');
  const keepsBreaks = options.wrap === 'preserve' && options.to?.includes('+east_asian_line_breaks');
  const from = keepsBreaks ? given?.replace('+east_asian_line_breaks', '') : given;
  const { metadata: { lang } = {}, 'table-of-contents': contents } = options;
  const isMarkdown = /^(markdown|gfm|commonmark)/.test(reader);
  const hasIds = /^(markdown|gfm)$/.test(reader) && !/-\w*auto_identifiers/.test(from ?? '');
  return {
    ...optionsForReading(options),
    from,
    ...(contents && !hasIds && { 'table-of-contents': true }),
    ...(!isMarkdown && { standalone: options.standalone === true || hasTrait(job.format, 'binary') }),
    ...(!isMarkdown && lang !== undefined && { metadata: { lang } }),
    ...(reader === 'ipynb' && { 'ipynb-output': 'all' }),
  };
}

/** Pandoc joins the texts before it parses them, and forgets where each began. So a paragraph goes between them. */
function withBoundaries(
  draft: Draft,
  { files, sources, from = 'markdown' }: ReaderRun,
): { files: string[]; first: number } {
  if (files.length < 2 || !TAKES_PARAGRAPHS.test(baseFormat(from))) return { files, first: 0 };
  // A paragraph beside a file of metadata alone would be the document's first block, or its last, which pandoc treats apart.
  const hasBlocks = sources.map((source) => !/^(markdown|gfm|commonmark)/.test(from) || showsSomething(draft, source));
  const first = Math.max(0, hasBlocks.indexOf(true));
  const all = files.flatMap((file, index) => {
    if (!hasBlocks[index] || index === first) return [file];
    const paragraph = from.includes('htm') ? `<p>${WORD}${index}</p>` : `\n\n${WORD}${index}\n\n`;
    return [draft.addFile(`boundary-${index}${path.extname(file)}`, paragraph), file];
  });
  return { files: all, first };
}

function showsSomething(draft: Draft, source: string): boolean {
  if (draft.readText(source) === undefined) return true;
  const outline = outlineOf(textForPandoc(draft, source));
  const metadata = [
    ...metadataFurtherDown(outline),
    { start: 0, end: TITLE_BLOCK.exec(outline.text)?.[0].length ?? 0 },
  ];
  return outline.blocks.some(
    ({ kind, depth, start }) =>
      depth === 0 && !['reference_definition', 'footnote'].includes(kind) && !isWithin(metadata, start),
  );
}

/** The blocks with marks for those paragraphs. Nothing where one was swallowed, as by a comment that a file leaves open. */
function withMarks(blocks: Block[], sources: readonly string[], first: number, expected: number): Block[] | undefined {
  let [found, begun] = [0, 0];
  const upTo = (count: number): Block[] => {
    const due = sources.slice(begun, count);
    begun = Math.max(begun, count);
    return due.map(startOf);
  };
  const marked = (list: Block[]): Block[] =>
    list.flatMap((block) => {
      const content = isText(block) ? block.c : block.t === 'Div' ? block.c[1] : [];
      const index = content.length <= 2 ? new RegExp(`^${WORD}(\\d+)$`).exec(stringify(content))?.[1] : undefined;
      if (index === undefined) return block.t === 'Div' ? Div(marked(block.c[1]), block.c[0]) : block;
      found++;
      return upTo(Number(index) + 1);
    });
  const all = [...upTo(first + 1), ...(expected > 0 ? marked(blocks) : blocks), ...upTo(sources.length)];
  return found < expected ? undefined : all;
}
