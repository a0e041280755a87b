// Which sources pandoc reads in one run, and what each run gets.

import { hasKnownFileType, hasTrait } from '../formats/table.js';
import { isAtLeast } from '../formats/version-order.js';
import { readerOfSource } from '../plan/job-traits.js';
import { frontMatterIn } from '../sources/front-matter.js';
import { blocksOfKind, outlineOf } from '../sources/markdown/outline.js';
import type { Draft } from './draft.js';
import { textForPandoc } from './inputs/source-text.js';
import type { SourceReader } from './outcome.js';

/** One run of a reader. */
export interface ReaderRun {
  sources: string[];
  /** Nothing leaves the choice to pandoc. */
  from?: string;
  /** The sources as pandoc is to open them. */
  files: string[];
  /** The texts that pandoc gets in the place of files. */
  texts: Record<string, Uint8Array | string>;
  /** Front matter that the reader cannot take. */
  frontMatter?: string;
  /** Whether the reader opens no other file. */
  isClosed: boolean;
}

const COMMONMARK = /^(gfm|commonmark)/;
/** One file of these cannot be put behind another. */
const WHOLE_FILES = /^(ipynb|json|native|[ct]sv|rtf|docbook|jats|bits|fb2|opml|xml|endnotexml)$/;

/**
 * Chapters of pandoc's Markdown, LaTeX, reStructuredText and the like share macros, example lists and headings as links,
 * and so are one reading. All others are read apart.
 */
export function readingsOf(draft: Draft): ReaderRun[] {
  const { job, options, facts } = draft;
  const chosen = new Map((facts.readers as SourceReader[] | undefined)?.map(({ source, from }) => [source, from]));
  const readings = new Map<string, ReaderRun>();
  for (const [index, source] of job.sources.entries()) {
    const reader = readerOfSource(job, source);
    const from = chosen.get(source) ?? job.pandoc.from ?? (job.sources.some(hasKnownFileType) ? reader : undefined);
    const isBinary = hasTrait(reader, 'read-as-bytes');
    const isClosed =
      isBinary ||
      draft.readApart.has(source) ||
      reader === 'ipynb' ||
      (COMMONMARK.test(from ?? '') && !options['file-scope']);
    const key = isClosed || WHOLE_FILES.test(reader) ? source : `\n${from}`;
    const reading = readings.get(key) ?? { sources: [], from, files: [], texts: {}, isClosed };
    const file = options['input-files']?.[index] ?? source;
    readings.set(key, reading);
    reading.sources.push(source);
    reading.files.push(file);
    if (Object.hasOwn(draft.replacements, file)) reading.texts[file] = draft.replacements[file] as string;
  }
  const all = [...readings.values()];
  const markdown = all.filter(({ from }) => /^(markdown|gfm|commonmark)/.test(from ?? '') && !options['file-scope']);
  const lendTo =
    markdown.length > 1
      ? lenderOf(markdown.flatMap(({ sources }) => sources.map((one) => textForPandoc(draft, one))))
      : undefined;
  for (const reading of markdown) {
    const texts = reading.sources.map((source) => textForPandoc(draft, source));
    complete(draft, reading, texts.at(-1) ?? '', lendTo?.(texts) ?? '');
  }
  return all;
}

/** Gives the last source of a reading the definitions that it borrows, and takes out front matter that it cannot read. */
function complete(draft: Draft, reading: ReaderRun, text: string, borrowed: string): void {
  const file = reading.files.at(-1) as string;
  if (!reading.isClosed) {
    if (borrowed) reading.texts[file] = `${text}\n\n${borrowed}`;
    return;
  }
  const front = frontMatterIn(text);
  const end = front?.syntax === 'yaml' && text.slice(0, front.start).trim() === '' ? front.end : 0;
  const isOurChoice = draft.job.pandoc.from === undefined;
  if (front && end > 0 && isOurChoice && (front.start > 0 || !isAtLeast(draft.engine.version, '2.13')))
    reading.frontMatter = text.slice(0, end);
  // They go first, since a block of code that the source leaves open would take them in.
  const start = reading.frontMatter === undefined && end > 0 ? `${text.slice(0, end)}\n\n` : '';
  if (borrowed || reading.frontMatter) reading.texts[file] = start + borrowed + text.slice(end);
}

const labelOf = (written: string): string => written.trim().replace(/\s+/g, ' ').toLowerCase();

/** Gives a function that tells the links and notes which some texts use, and which only others of these define. */
function lenderOf(all: readonly string[]): (texts: readonly string[]) => string {
  const definitionsIn = (text: string): [label: string, definition: string][] =>
    (text.includes(']:') ? blocksOfKind(outlineOf(text), 'reference_definition', 'footnote') : []).map(
      ({ start, end }) => {
        const definition = text.slice(start, end);
        return [labelOf(/^\[((?:\\.|[^\]])*)/.exec(definition)?.[1] ?? ''), definition];
      },
    );
  const own = new Map(all.map((text) => [text, definitionsIn(text)]));
  const first = new Map([...own.values()].flat().reverse());
  return (texts) => {
    const known = new Set(texts.flatMap((text) => own.get(text)?.map(([label]) => label) ?? []));
    const wanting = [...texts];
    for (const text of wanting) {
      for (const [, written = ''] of text.matchAll(/\[((?:\\.|[^[\]]){1,999})\]/g)) {
        const definition = known.has(labelOf(written)) ? undefined : first.get(labelOf(written));
        known.add(labelOf(written));
        if (definition) wanting.push(definition);
      }
    }
    // The last one ends a note, which would take in indented code.
    return wanting.length > texts.length ? [...wanting.slice(texts.length), '[panpress end]: #', ''].join('\n\n') : '';
  };
}
