// An id is a hash of two outputs as one edition of panpress built and read them. A later edition builds and reads
// better, so to know an older id it does both as that edition did.

import type { Diagnostic } from '../base/diagnostics/diagnostic.js';
import { words } from '../base/json.js';
import type { Job } from '../plan/job.js';
import { STEPS } from '../steps/index.js';
import { type Acceptance, EDITION } from './accepted.js';
import type { Change } from './change-report.js';
import { type Compared, type Comparing, compareSides, idOfChange } from './changes/compare-sides.js';
import { differenceBetween } from './changes/difference.js';
import { wordsIn } from './changes/excerpt.js';
import { codesOf, gistOf } from './changes/failures.js';
import { readBytes } from './read/read-output.js';
import { failureOf, type Side } from './sides/side.js';

/** The fixes that came with each edition but the present one, oldest first. */
const FIXES_OF_EDITION = [
  `admonitions chapter-notes chapter-titles chapters contents cross-references document-files epub-identifier
  escaped-metadata foreign-files images include-meta links merge-includes mermaid notebook-ids pdf-forgive
  pdf-identifier pdf-latex-only pdf-look reader-differences stylesheets svg-fallback template-snippets title`,
  `alignment byline code-languages docx-repairs epub-repairs fetched-fonts folder-index github-markdown html-look
  html-math mermaid-browser numbered-references office-look old-templates raw-html site-syntax slide-pictures
  spreadsheet-csv table-widths tex-commands tex-paths text-direction typed-front-matter`,
].map(words);

/** For each change that an entry of an earlier edition accepts under another id, that id. */
export async function earlierIdsOf(
  compared: Compared,
  entries: readonly Acceptance[],
  how: Comparing,
): Promise<Map<Change, string>> {
  const unused = new Map(entries.filter(({ edition }) => edition < EDITION).map((entry) => [entry.id, entry]));
  let open = compared.changes.filter(({ id }) => !entries.some((entry) => entry.id === id));
  for (const { id } of compared.changes) unused.delete(id);
  const ids = new Map<Change, string>();
  for (const change of open) {
    const entry = entries.find((one) => acceptsByCodes(one, change, compared));
    if (entry) ids.set(change, entry.id);
  }
  // A failure is known by its error, whatever the fixes.
  open = open.filter(({ kind }) => kind !== 'fails' && kind !== 'recovers');
  const accept = async (idsOf: (change: Change) => Promise<string[]> | string[]): Promise<void> => {
    for (const change of open) {
      const id = (await idsOf(change)).find((one) => unused.has(one));
      if (id) ids.set(change, id);
    }
    const isMeant = ({ document }: Change): boolean =>
      [...unused.values()].some((entry) => (entry.document ?? document) === document);
    open = open.filter((change) => !ids.has(change) && isMeant(change));
  };
  await accept((change) => (unused.size > 0 ? idsAsReleased(change, compared) : []));
  await accept((change) => {
    const edit = compared.soleEdits.has(change) && editIn(change.summary);
    const tellsIt = ({ document, summary = '' }: Acceptance): boolean =>
      document === change.document && editIn(summary) === edit;
    return edit ? [...unused.values()].filter(tellsIt).map(({ id }) => id) : [];
  });
  for (let edition = FIXES_OF_EDITION.length; edition > 0 && open.length > 0; edition--) {
    const then = await comparedAs(edition, compared, open, how);
    await accept(async ({ document, step }) => {
      const same = then?.changes.find((change) => change.document === document && change.step === step);
      return then && same ? [same.id, ...(await idsAsReleased(same, then))] : [];
    });
  }
  return ids;
}

/** These errors quote a filter or pandoc, in words that all editions share. The others are told apart by their codes. */
const QUOTING = /This Lua script failed: |The filter .* failed: |Pandoc failed: |The Lua module "/;

/** The id of a failure was once made of its codes alone. Where the entry's summary has the error, that must be the same. */
export function acceptsByCodes({ id, summary = '' }: Acceptance, change: Change, { sides }: Compared): boolean {
  const { document, kind, step } = change;
  const side = sides[kind === 'fails' ? step + 1 : step] as Side;
  const errors = kind === 'fails' || kind === 'recovers' ? failureOf(side, document) : undefined;
  if (!errors || id !== idOfChange(document, kind, codesOf(errors))) return false;
  const [then = '', now = ''] = [summary, change.summary].map((text) =>
    gistOf(text.slice(Math.max(0, text.search(QUOTING))).replace(/(…| \[[a-z-]+\](↵.*)?)$/, ''), side.name),
  );
  return !QUOTING.test(summary) || then.startsWith(now) || now.startsWith(then);
}

/** Builds the documents of these changes again, without the fixes that came after an edition. */
async function comparedAs(
  edition: number,
  { sides }: Compared,
  changes: readonly Change[],
  how: Comparing,
): Promise<Compared | undefined> {
  const known = FIXES_OF_EDITION.slice(0, edition).flat();
  const later = STEPS.filter(({ name, isFix }) => isFix && !known.includes(name)).map(({ name }) => name);
  const documents = new Set(changes.flatMap(({ document, renamedFrom }) => [document, renamedFrom ?? document]));
  const rebuilt: Side[] = [];
  const asThen = (job: Job): void => {
    job.options = { ...job.options, without: [...job.options.without, ...later] };
    // Earlier editions built a pasted line like any other.
    if (job.isPasted && !job.origins.from) delete job.pandoc.from;
    job.isPasted = false;
  };
  for (const { name, rebuild } of sides) {
    if (!rebuild) return undefined;
    rebuilt.push({ name, files: await rebuild(asThen, documents) });
  }
  return compareSides(rebuilt, how);
}

/** The ids that earlier readings gave a change. */
async function idsAsReleased({ document, step, renamedFrom }: Change, compared: Compared): Promise<string[]> {
  if (renamedFrom) return [idOfChange(document, 'added', '')];
  if (!document.endsWith('.pdf') || compared.diagnostics.some(({ file }) => file?.endsWith(`/${document}`))) return [];
  const [old, now] = await Promise.all(
    compared.sides.slice(step, step + 2).map(({ files }) => files.get(document)?.()),
  );
  if (!old || !now) return [];
  const { readPdfAsReleased: read } = await import('./read/pdf-as-released.js');
  const ids: string[] = [];
  // The second edition compared a PDF by its bytes where a new font followed a picture.
  for (const readIt of [(pdf: Uint8Array) => read(pdf, true), (pdf: Uint8Array) => read(pdf, false), readBytes]) {
    const difference = differenceBetween(document, await readIt(old), await readIt(now));
    if (difference) ids.push(idOfChange(document, difference.kind, difference.fingerprint));
  }
  return ids;
}

/**
 * The words that a summary removes and adds, with the word before them, unless it shows only their start. Where that is
 * all of a change, whoever reviewed the summary has seen it, even if the markup or the layout around it is other now.
 */
function editIn(summary: string): string | undefined {
  const [, before = '', edit = ''] = /^(.*?)((?:\[-|\{\+).*(?:-\]|\+\}))/s.exec(summary) ?? [];
  if (!edit || /…(-\]|\+\})/.test(edit)) return undefined;
  const wordsOf = (text: string): string[] => wordsIn(text).filter((word) => !/[\s↵]/.test(word));
  return JSON.stringify([wordsOf(before).at(-1), wordsOf(edit)]);
}

/** Names each entry that matches nothing while its document has a change that is not accepted. */
export function outdatedEntries(file: string, unused: readonly Acceptance[], changes: readonly Change[]): Diagnostic[] {
  return unused.flatMap(({ id, document, line }) => {
    const open = changes.find((change) => change.document === document && !change.accepted);
    const message =
      open?.id === id
        ? `The entry ${id} accepts this change of ${document} at another step, not from ${open.from} to ${open.to}. Review the change, then run with \`update\`.`
        : `The entry ${id} for ${document} does not match its change, which is now ${open?.id}: the document changed further, or panpress now reads more of it. Review the change, then put in that id or run with \`update\`.`;
    return open ? [{ severity: 'warning' as const, code: 'outdated-acceptance' as const, message, file, line }] : [];
  });
}
