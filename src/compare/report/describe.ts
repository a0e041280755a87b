import { counted } from '../../run/tally.js';
import type { ChangeReport } from '../change-report.js';
import { moreEdits, printable, reachOf, stepsOf, tally, verdictOf } from './wording.js';

const MOST_FINDINGS = 8;

/** The report in a few lines for a terminal, without a last line end. */
export function describeChanges(report: ChangeReport): string {
  const lines = stepsOf(report).flatMap(({ title, changes, findings }) => {
    const open = findings.filter(({ accepted }) => !accepted);
    const shown = open
      .slice(0, MOST_FINDINGS)
      .flatMap((finding) => [
        `  ${finding.kind.padEnd(9)} ${reachOf(finding)}`,
        `            ${finding.summary}${moreEdits(finding)}`,
      ]);
    const rest = open.length > MOST_FINDINGS ? [`  and ${counted(open.length - MOST_FINDINGS, 'more finding')}`] : [];
    return report.bisect && changes.length === 0 ? [] : [`${title}: ${tally(changes)}`, ...shown, ...rest];
  });
  lines.push(verdictOf(report));
  if (report.bisect?.found) lines.push(`Release notes: ${report.bisect.found.releaseNotes}`);
  const { updated } = report;
  if (updated) lines.push(`Updated ${updated.length === 1 ? updated[0] : counted(updated.length, 'file')}.`);
  return lines.map(printable).join('\n');
}
