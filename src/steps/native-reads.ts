import path from 'node:path';
import { candidatePaths, isFile, isUrl } from '../base/paths.js';
import { isPrivateFile } from '../base/read-policy.js';
import { pathsOf } from '../formats/path-keys.js';
import { baseFormat, isLuaFormat } from '../formats/spec.js';
import { extensionOf, hasTrait } from '../formats/table.js';
import { isAtLeast } from '../formats/version-order.js';
import type { Job } from '../plan/job.js';
import { readerOf, usesOtherEngine } from '../plan/job-traits.js';
import type { Draft } from '../run/draft.js';
import { candidatesFor } from '../run/inputs/file-search.js';
import { metadataBlocksOf, metadataFilesOf } from '../run/inputs/metadata-blocks.js';
import { withPartials } from '../run/inputs/partials.js';
import type { Services } from '../run/services.js';
import type { Step } from '../run/step.js';
import { percentDecoded } from '../sources/address.js';
import { fieldsIn } from '../sources/front-matter.js';
import { filesNamedInTex } from '../sources/include-syntax.js';
import { withoutCode } from '../sources/markdown/code.js';

/** Readers that open nothing but their sources. The others have includes of some kind. */
const CLOSED_READER = /^(markdown(_\w+)?|commonmark(_x)?|gfm|djot|docx|odt|epub|ipynb|json|native|csv|tsv)$/;
const CLOSED_SOURCE = /\.(md|markdown|mdown|mkd|txt|text|dj|docx|odt|epub|ipynb|json|native|csv|tsv)$/i;

/** Why a native job's reads cannot be known, so that it is built every time. */
export function whyUnobservable(job: Job, { engine, cwd }: Services): string | undefined {
  const { pandoc, sources, format, writer } = job;
  if (engine.kind === 'embedded') return undefined;
  const filter = pandoc.filters?.find((candidate) => 'path' in candidate);
  if (filter) return `a native pandoc does not tell what the filter ${filter.path} reads`;
  if (isFile(path.resolve(cwd, pandoc['data-dir'] ?? '', 'init.lua')))
    return "a native pandoc does not tell what the data directory's init.lua reads";
  if (isLuaFormat(writer)) return `a native pandoc does not tell what the writer ${writer} reads`;
  if (usesOtherEngine(job)) return 'a PDF engine does not tell what it reads';
  if (
    pandoc.from ? !CLOSED_READER.test(baseFormat(pandoc.from)) : !sources.every((source) => CLOSED_SOURCE.test(source))
  ) {
    return 'a native pandoc does not tell which files this kind of source includes';
  }
  if (sources.some(isUrl)) return 'a source is remote';
  const embeds = pandoc['embed-resources'] || pandoc['self-contained'] || pandoc['extract-media'];
  const holdsFiles = embeds || hasTrait(format, 'holds-images') || format === 'chunkedhtml';
  const fetches = holdsFiles || pandoc.filters?.length || pandoc.template;
  return fetches && !isAtLeast(engine.version, '2.14')
    ? 'pandoc logs the files that it loads only from 2.14 on'
    : undefined;
}

/** Works out what a native pandoc read, from its options and its log. The embedded engine sees that for itself. */
export const nativeReads: Step = {
  name: 'native-reads',
  applies: (_job, services) => services.engine.kind === 'native',
  finish(draft) {
    const included = filesInRawTex(draft);
    refusePrivateFiles(draft, included);
    if (whyUnobservable(draft.job, draft.services)) return draft.neverCache();
    for (const file of included) draft.observe(file);
    // What these include in turn, pandoc does not tell.
    if (included.some((file) => /\.(tex|sty)$/.test(file) && isFile(file))) draft.neverCache();
    for (const { file, key } of [...pathsOf(draft.job.pandoc), ...pathsOf(draft.options)]) {
      if (key === 'data-dir') observeTree(draft, file);
      else if (key === 'template' && !isUrl(file)) observePartials(draft, file);
      else if (!['output-file', 'log-file', 'extract-media', 'resource-path'].includes(key) && !isUrl(file))
        draft.observe(file);
    }
    for (const entry of draft.log) {
      if (entry.type === 'Fetching' && isUrl(String(entry.path))) draft.neverCache();
      if (entry.type === 'LoadedResource') draft.observe(String(entry.from));
      if (entry.type === 'LoadedResource' || entry.type === 'CouldNotFetchResource')
        observeResource(draft, String(entry.for ?? entry.path));
    }
    // The EPUB writer reads a cover or stylesheet that the metadata names, and fonts by wildcard, without logging it.
    if (extensionOf(draft.job.format) !== 'epub') return;
    const namesFiles = fieldNamesOf(draft).some((name) => /^(epub-)?(cover-image|css|stylesheet)$/.test(name));
    if (namesFiles || String(draft.options['epub-fonts']).includes('*')) draft.neverCache();
  },
};

function fieldNamesOf(draft: Draft): string[] {
  const { job, document } = draft;
  // A plain job has no tree.
  const blocks = job.options.plain ? metadataBlocksOf(draft).map(({ text, file }) => fieldsIn(text, file).values) : [];
  return [document.meta, job.pandoc.metadata ?? {}, job.pandoc.variables ?? {}, ...blocks].flatMap(Object.keys);
}

/** The places of the files that pandoc's Markdown opens for raw TeX, which it parses in order to find its end. */
function filesInRawTex(draft: Draft): string[] {
  const { job, options } = draft;
  if (!/^(markdown|ipynb)/.test(readerOf(job))) return [];
  const texts = [...job.sources, ...metadataFilesOf(draft)].map((file) => withoutCode(draft.readText(file) ?? ''));
  const names = texts.flatMap(filesNamedInTex);
  const folders = names.length > 0 ? (draft.env('TEXINPUTS')?.split(path.delimiter) ?? []) : [];
  const spellings = names.flatMap((name) => [name, `${name}.tex`, `${name}.sty`]);
  return candidatePaths(spellings, ['.', ...(options['resource-path'] ?? []), ...folders], draft.cwd);
}

/** A native pandoc has read them already, but the job fails, and nothing of them is published. */
function refusePrivateFiles(draft: Draft, included: readonly string[]): void {
  const loaded = draft.log
    .filter(({ type }) => type === 'LoadedResource')
    .map(({ from }) => draft.absolute(String(from)));
  for (const file of [...loaded, ...included])
    if (isPrivateFile(draft.services.readPolicy, file)) draft.disk.refused.add(file);
}

/** Every place where pandoc would look, so that a new file in an earlier one is noticed. */
function observeResource(draft: Draft, name: string): void {
  if (isUrl(name)) {
    if (!name.startsWith('data:')) draft.neverCache();
    return;
  }
  const spellings = [name, percentDecoded(name.replace(/[?#].*/, ''))];
  for (const file of candidatesFor(draft, 'resource', spellings, [])) draft.observe(file);
}

function observePartials(draft: Draft, template: string): void {
  for (const file of withPartials(draft, template)) observeResource(draft, file);
}

/** Pandoc may take any of its data files from the data directory. */
function observeTree(draft: Draft, folder: string, depth = 0): void {
  for (const name of depth < 4 ? (draft.list(folder) ?? []) : []) {
    const entry = path.join(folder, name);
    if (name.startsWith('.') || name === 'node_modules') continue;
    if (draft.presence(entry) === 'folder') observeTree(draft, entry, depth + 1);
    else draft.observe(entry);
  }
}
