import { entryOf, toList } from '../base/json.js';
import { relativeTo } from '../base/paths.js';
import { isEpub, isFixOn, takesFilesIn, writesHtml } from '../plan/job-traits.js';
import { liesBesideOutput } from '../resources/addresses/beside-output.js';
import { copy, urlOfCopy } from '../resources/addresses/copies.js';
import type { Draft } from '../run/draft.js';
import { CITATION_EXTENSIONS } from '../run/inputs/citation-files.js';
import { cureForMissing, type FoundFile, findFile, searchWorkingDirectoryFirst } from '../run/inputs/file-search.js';
import { authorAmong, proseOf } from '../run/inputs/source-texts.js';
import type { Step } from '../run/step.js';
import { isLocal, urlOfPath } from '../sources/address.js';
import { linesOfAddress } from '../sources/address-mentions.js';
import { withItems } from '../tree/meta.js';

const CITATION_KEYS = ['bibliography', 'csl', 'citation-style', 'citation-abbreviations'];

interface Named {
  /** What pandoc gets in the name's place. False takes it out. */
  to?: string | false;
  /** The absolute file that goes with the output. */
  copy?: string;
  /** The file that names it, if it is missing and pandoc would not say so well. */
  missingIn?: string;
}

/** Finds the files that front matter names, such as a bibliography, beside the document. */
export const documentFiles: Step = {
  name: 'document-files',
  async before(given, draft) {
    let document = given;
    for (const key of keysThatCount(draft).filter((one) => given.meta[one])) {
      searchWorkingDirectoryFirst(draft);
      document = await withItems(document, key, (name) => {
        const { to, copy: file, missingIn } = resolve(draft, key, name);
        if (file) copy(draft, file);
        if (missingIn !== undefined) reportMissing(draft, key, name, missingIn);
        return to === name ? undefined : to;
      });
    }
    return document;
  },
};

function reportMissing(draft: Draft, key: string, name: string, file: string): void {
  const [code, what] =
    key === 'cover-image' ? (['missing-image', 'cover'] as const) : (['missing-resource', 'stylesheet'] as const);
  const message = `Cannot find the ${what} "${name}". ${cureForMissing(draft, name, file)}`;
  draft.report('warning', code, message, { file, line: linesOfAddress(proseOf(draft, file), name)[0] });
}

/** The fields that this job will use. */
function keysThatCount(draft: Draft): string[] {
  const { job } = draft;
  const cites = job.pandoc.filters?.length || usesLatexCitations(draft) || isFixOn(job, 'citations');
  // The settings' own have been sought already, and beat the document's.
  const citationKeys = CITATION_KEYS.filter((key) => !draft.options[key] && !job.pandoc.metadata?.[key]);
  return [
    ...(cites ? citationKeys : []),
    ...(writesHtml(job) && isFixOn(job, 'stylesheets') ? ['css'] : []),
    ...(isEpub(job) ? ['stylesheet', 'cover-image'] : []),
  ];
}

function usesLatexCitations({ job }: Draft): boolean {
  return ['natbib', 'biblatex'].includes(String(job.pandoc['cite-method'])) && ['latex', 'beamer'].includes(job.writer);
}

function resolve(draft: Draft, key: string, name: string): Named {
  const { job } = draft;
  if (!isLocal(name)) return {};
  const author = authorOf(draft, key, name);
  const findFrom = (file: string | undefined): FoundFile | undefined =>
    findFile(draft, name, file, toList(entryOf(CITATION_EXTENSIONS, key)));
  const found = findFrom(author) ?? findFrom(author && job.sources[0]);
  const isCitation = CITATION_KEYS.includes(key);
  if (!found) {
    const isOnServer = !takesFilesIn(draft) && (name.startsWith('/') || liesBesideOutput(draft, name));
    if (isCitation || isOnServer) return {};
    return { to: takesFilesIn(draft) ? false : undefined, missingIn: author ?? job.sources[0] };
  }
  const isLinked = !takesFilesIn(draft) && (!isCitation || (key === 'bibliography' && usesLatexCitations(draft)));
  if (isLinked) return { to: urlOfCopy(draft, found.file) + found.suffix, copy: found.file };
  // Pandoc reads some of these without telling.
  draft.observe(found.file);
  const file = relativeTo(draft.cwd, found.file);
  return { to: isEpub(job) && !isCitation ? file : /[%#?]/.test(file) ? urlOfPath(file) : file };
}

/** The file that names it, or nothing where the settings do. A reader may have respelled the name. */
function authorOf(draft: Draft, key: string, name: string): string | undefined {
  const { job, options } = draft;
  if (job.pandoc.metadata?.[key] !== undefined) return undefined;
  const ofSettings = job.pandoc['metadata-files'] ?? [];
  const file = authorAmong(draft, [...job.sources, ...(options['metadata-files'] ?? []).toReversed()], name);
  return file !== undefined && ofSettings.includes(file) ? undefined : (file ?? job.sources[0]);
}
