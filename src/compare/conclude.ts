import path from 'node:path';
import { writeAtomically } from '../base/atomic-write.js';
import { UsageError } from '../base/diagnostics/diagnostic.js';
import { relativeTo } from '../base/paths.js';
import { counted } from '../run/tally.js';
import type { Settings } from '../settings/settings.js';
import { type Acceptance, acceptedText, accepts, readAccepted, wasLookedFor } from './accepted.js';
import type { Change, ChangeReport, Comparison, Finding } from './change-report.js';
import type { Compared } from './changes/compare-sides.js';
import { blameOf, causeOf, editCountsOf, type Group } from './changes/recurrences.js';
import { sentenceOf } from './changes/summary.js';
import type { comparingOf } from './comparing.js';
import { earlierIdsOf, outdatedEntries } from './earlier-ids.js';
import { outputFolder, PAGE_NAME, writeOutputs } from './output-folder.js';
import { viewsOf } from './pictures/views.js';
import { describeChanges } from './report/describe.js';
import { renderPage } from './report/page.js';
import { pageData } from './report/page-data.js';
import { failureOf } from './sides/side.js';

const MOST_LOOKS = 50;

/** Read before any work is done, so that a wrong file costs no build. */
export function earlierAcceptances({ cwd, options: { accept, update } }: Settings): Acceptance[] {
  if (accept !== undefined) return readAccepted(cwd, accept, update);
  if (update)
    throw new UsageError('update-refused', '`update` writes the file of accepted changes. Name it with `accept`.');
  return [];
}

/** What every comparison ends with: accepts, judges, and writes the page. */
export async function conclude(
  settings: Settings,
  how: ReturnType<typeof comparingOf>,
  compared: Compared,
  earlier: Acceptance[],
  { files = [], ...extras }: Pick<ChangeReport, 'bisect' | 'setup' | 'updated' | 'warnings'> & { files?: string[] },
): Promise<Comparison> {
  const { cwd, options } = settings;
  const { painter, host } = how;
  const { accept, update, failOnChange } = options;
  const { changes, diagnostics } = compared;
  const isSound = diagnostics.every(({ severity }) => severity !== 'error');
  const earlierIds = await earlierIdsOf(compared, earlier, how);
  for (const change of changes)
    change.accepted = (update && isSound) || earlierIds.has(change) || earlier.some((entry) => accepts(entry, change));
  if (accept !== undefined && update && isSound) {
    writeAtomically([[path.resolve(cwd, accept), acceptedText(earlier, compared, earlierIds)]]);
    extras.updated = [relativeTo(cwd, accept)];
  } else if (accept !== undefined && extras.bisect === undefined) {
    const others = earlier.filter(({ id }) => ![...earlierIds.values()].includes(id));
    reportUnused(relativeTo(cwd, accept), others, compared);
  }

  const groups = compared.recurrences.groups();
  const views = await viewsOf(compared, groups, painter, host);
  if (painter.trouble) diagnostics.push(painter.trouble);
  const redlines = options.redline
    ? await (await import('./redline/redlines.js')).writeRedlines(settings, compared)
    : undefined;
  const report: ChangeReport = {
    ...changeReportOf(compared, groups),
    ...extras,
    ...(redlines && { redlines }),
    diagnostics,
  };
  const outputDir = relativeTo(cwd, outputFolder(settings));
  const page = relativeTo(cwd, path.join(outputDir, PAGE_NAME));
  writeOutputs(
    [[path.resolve(cwd, page), renderPage(pageData(report, compared, groups, views), describeChanges(report))]],
    cwd,
  );
  const fails = (change: Change): boolean =>
    !change.accepted && isOfKinds(change, failOnChange) && !isOptional(change, compared);
  return {
    report,
    changed: changes.length > 0,
    failed: !isSound || changes.some(fails),
    outputDir,
    page,
    files: [page, ...(redlines ?? []), ...files],
    diagnostics,
  };
}

export function changeReportOf(
  { sides, documents, changes }: Compared,
  groups: Group[],
): Omit<ChangeReport, 'diagnostics'> {
  return { version: 1, sides: sides.map(({ name }) => name), documents, changes, findings: groups.map(findingOf) };
}

export function isOfKinds({ kind }: Change, kinds: readonly string[]): boolean {
  return kinds.includes('all') || kinds.includes(kind);
}

function isOptional({ document, step }: Change, { sides }: Compared): boolean {
  const having = sides.slice(step, step + 2).filter((side) => side.files.has(document) || failureOf(side, document));
  return having.length > 0 && having.every(({ optional }) => optional?.has(document));
}

function reportUnused(file: string, earlier: Acceptance[], compared: Compared): void {
  const { changes, diagnostics } = compared;
  const unused = earlier
    .filter(wasLookedFor(compared))
    .filter((entry) => entry.document !== undefined && !changes.some((change) => accepts(entry, change)));
  if (unused.length === 0) return;
  diagnostics.push(...outdatedEntries(file, unused, changes));
  const message = `${counted(unused.length, 'accepted change')} did not occur. \`update\` takes them off the list.`;
  diagnostics.push({ severity: 'notice', code: 'unused-acceptance', message, file });
}

function findingOf(group: Group): Finding {
  const { step, kind, where, changes, recurrences } = group;
  const [cause, blame] = [causeOf(changes), blameOf(changes)];
  const [sample] = recurrences[0]?.samples.values() ?? [];
  const place = [...(sample?.places.values() ?? [])].find(Boolean);
  const looks = recurrences.flatMap(({ weight, samples }) =>
    weight === undefined ? [] : String([...samples.values()][0]?.excerpt[0]),
  );
  return {
    ...{ step, kind, ...(where && { where }), ...(cause && { cause }), ...(blame && { blame }) },
    accepted: changes.every((change) => change.accepted),
    documents: changes.map(({ document }) => document).sort(),
    // The formats of one page have the same edit, though each may spell it otherwise.
    edits: kind === 'markup' ? recurrences.length : Math.max(...editCountsOf(group).values()),
    summary: sentenceOf({ part: recurrences[0]?.part, segments: () => sample?.excerpt ?? [] }),
    ...(looks.length > 0 && { looks: looks.slice(0, MOST_LOOKS) }),
    ...(place && { place }),
  };
}
