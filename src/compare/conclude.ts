import path from 'node:path';
import { writeAtomically } from '../base/atomic-write.js';
import { UsageError } from '../base/diagnostics/diagnostic.js';
import { relativeTo } from '../base/paths.js';
import { counted } from '../run/tally.js';
import type { Settings } from '../settings/settings.js';
import { type Acceptance, acceptedText, readAccepted } from './accepted.js';
import type { Change, ChangeReport, Comparison, Finding } from './change-report.js';
import type { Compared } from './changes/compare-sides.js';
import { summaryOf } from './changes/excerpt.js';
import { causeOf, type Group } from './changes/recurrences.js';
import { outputFolder, PAGE_NAME, writeOutputs } from './output-folder.js';
import { renderPage } from './report/page.js';

/** Read before any work is done, so that a wrong file costs no build. */
export function earlierAcceptances({ cwd, options: { accept, update } }: Settings): Acceptance[] {
  if (accept !== undefined) return readAccepted(cwd, accept, update);
  if (update)
    throw new UsageError('update-refused', '`update` writes the file of accepted changes. Name it with `accept`.');
  return [];
}

/** What every comparison ends with: accepts, judges, and writes the page. */
export function conclude(
  settings: Settings,
  compared: Compared,
  earlier: Acceptance[],
  { files = [], ...extras }: Pick<ChangeReport, 'bisect' | 'updated'> & { files?: string[] },
): Comparison {
  const { cwd, options } = settings;
  const { accept, update, failOnChange } = options;
  const { sides, documents, changes, diagnostics } = compared;
  const isSound = diagnostics.every(({ severity }) => severity !== 'error');
  const accepted = new Set((update && isSound ? changes : earlier).map(({ id }) => id));
  for (const change of changes) change.accepted = accepted.has(change.id);
  if (accept !== undefined && update && isSound) {
    writeAtomically([[path.resolve(cwd, accept), acceptedText(earlier, changes, documents)]]);
    extras.updated = [relativeTo(cwd, accept)];
  } else if (accept !== undefined && extras.bisect === undefined)
    noticeUnused(relativeTo(cwd, accept), earlier, compared);

  const groups = compared.recurrences.groups();
  const names = sides.map(({ name }) => name);
  const report: ChangeReport = {
    version: 1,
    sides: names,
    documents,
    changes,
    findings: groups.map(findingOf),
    ...extras,
    diagnostics,
  };
  const outputDir = relativeTo(cwd, outputFolder(settings));
  const page = relativeTo(cwd, path.join(outputDir, PAGE_NAME));
  writeOutputs([[path.resolve(cwd, page), renderPage(report, compared, groups)]], cwd);
  const fails = (change: Change): boolean => !change.accepted && isOfKinds(change, failOnChange);
  return {
    report,
    changed: changes.length > 0,
    failed: !isSound || changes.some(fails),
    outputDir,
    page,
    files: [page, ...files],
    diagnostics,
  };
}

export function isOfKinds({ kind }: Change, kinds: readonly string[]): boolean {
  return kinds.includes('all') || kinds.includes(kind);
}

function noticeUnused(file: string, earlier: Acceptance[], { changes, documents, diagnostics }: Compared): void {
  const [ids, compared] = [new Set(changes.map(({ id }) => id)), new Set<string | undefined>(documents)];
  const unused = earlier.filter(({ id, document }) => !ids.has(id) && compared.has(document));
  if (unused.length === 0) return;
  const message = `${counted(unused.length, 'accepted change')} did not occur. \`update\` takes them off the list.`;
  diagnostics.push({ severity: 'notice', code: 'unused-acceptance', message, file });
}

function findingOf({ step, kind, where, changes, recurrences }: Group): Finding {
  const cause = causeOf(changes);
  const [sample] = recurrences[0]?.samples.values() ?? [];
  return {
    ...{ step, kind, ...(where && { where }), ...(cause && { cause }) },
    accepted: changes.every((change) => change.accepted),
    documents: changes.map(({ document }) => document).sort(),
    edits: recurrences.length,
    summary: summaryOf(sample?.excerpt ?? []),
  };
}
