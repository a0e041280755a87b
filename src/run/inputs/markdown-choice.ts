import { remembered } from '../../base/collections.js';
import type { Place } from '../../base/diagnostics/diagnostic.js';
import { isUrl } from '../../base/paths.js';
import { hasKnownFileType } from '../../formats/table.js';
import type { Job } from '../../plan/job.js';
import { bringsFilters, isFixOn, readerOf } from '../../plan/job-traits.js';
import { fieldsIn } from '../../sources/front-matter.js';
import { looksWrittenForGitHub } from '../../sources/markdown/github-signs.js';
import { onceFor, outlineOf } from '../../sources/markdown/outline.js';
import { doubtfulSignsOfPandoc, type Sign, sureSignsOfPandoc } from '../../sources/markdown/pandoc-signs.js';
import { isUnclosedDiv } from '../../sources/markdown/sections.js';
import type { Draft } from '../draft.js';
import { frontMatterOf, metadataFilesOf } from './metadata-blocks.js';
import { sourceTextOf } from './source-text.js';

/** Which Markdown a source is. */
export interface MarkdownChoice {
  source: string;
  dialect: 'github' | 'pandoc';
  /** Ends the sentence "It is read so because …". */
  reason: string;
  /** What may be lost, where the choice rests on a doubtful sign alone. */
  doubt?: { fault: string; place: Place };
}

/** Whether the sources are Markdown, and nothing says which. */
export function hasOpenDialect(job: Job): boolean {
  return job.pandoc.from === undefined && readerOf(job) === 'markdown' && job.sources.some(hasKnownFileType);
}

const known = new WeakMap<Draft, MarkdownChoice[]>();

/** The first call decides, from the sources as they are then. */
export function markdownChoicesOf(draft: Draft): MarkdownChoice[] {
  return remembered(known, draft, () => choose(draft));
}

function choose(draft: Draft): MarkdownChoice[] {
  const { sources } = draft.job;
  const settled = reasonInSettings(draft);
  if (settled) return sources.map((source) => ({ source, dialect: 'pandoc', reason: settled }));
  const hasBibliography = namesBibliography(draft);
  const own = sources.map((source) => {
    const { text, placeOf } = sourceTextOf(draft, source);
    if (/\.qmd$/i.test(source)) return { source, isForGitHub: false, doubt: undefined, reason: "it is Quarto's" };
    const outline = outlineOf(text);
    const isForGitHub = onceFor(outline, 'for GitHub', looksWrittenForGitHub);
    const [sure] = onceFor(outline, `sure signs ${hasBibliography}`, () => sureSignsOfPandoc(outline, hasBibliography));
    // CommonMark's chapters are read apart, which would end it with its chapter.
    const open = source !== sources.at(-1) && outline.sections.find(isUnclosedDiv);
    const runsOn = open ? { what: 'a div that goes on in the next source', offset: open.opening.start } : undefined;
    const sign: Sign | undefined =
      sure ?? runsOn ?? (isForGitHub ? undefined : onceFor(outline, 'doubtful signs', doubtfulSignsOfPandoc)[0]);
    const doubt = sign?.fault ? { fault: sign.fault, place: placeOf(sign.offset) } : undefined;
    return { source, isForGitHub, doubt, reason: sign && `it has ${sign.what} ${at(placeOf(sign.offset), source)}` };
  });
  const leader = own.find(({ reason }) => reason);
  return own.map(({ source, isForGitHub, reason, doubt }): MarkdownChoice => {
    if (reason) return { source, dialect: 'pandoc', reason, doubt };
    // The chapters of one book share notes and links, and most show no sign of their own.
    if (leader && !isForGitHub) return { source, dialect: 'pandoc', reason: `it is combined with ${leader.source}` };
    return { source, dialect: 'github', reason: "it uses nothing that only pandoc's Markdown has" };
  });
}

function at({ file, line }: Place, source: string): string {
  return file === source ? `in line ${line}` : `in ${file}:${line}`;
}

function reasonInSettings({ job }: Draft): string | undefined {
  const { filters = [], 'cite-method': citeMethod } = job.pandoc;
  if (!isFixOn(job, 'github-markdown')) return 'the fix github-markdown is off';
  if (bringsFilters(job.pandoc)) return 'the settings bring filters';
  if (filters.length > 0 || (citeMethod && citeMethod !== 'citeproc')) return 'the settings process citations';
  const option = ['indented-code-classes', 'abbreviations', 'default-image-extension'].find((key) => job.pandoc[key]);
  if (option) return `the settings have "${option}"`;
  return job.sources.some((source) => isUrl(source) || source === '-') ? 'pandoc fetches a source itself' : undefined;
}

function namesBibliography(draft: Draft): boolean {
  const { pandoc, sources } = draft.job;
  return [
    pandoc,
    pandoc.metadata ?? {},
    ...metadataFilesOf(draft).map((file) => fieldsIn(draft.readText(file) ?? '', file).values),
    ...sources.map((source) => frontMatterOf(draft, source).values),
  ].some((fields) => fields.bibliography || fields.references);
}
