import { describeDiagnostic } from '../../base/diagnostics/diagnostic.js';
import { counted } from '../../run/tally.js';
import type { ChangeReport } from '../change-report.js';
import { linesOfFinding, notesOf, printable, reachOf, stepsOf, tally, verdictOf } from './wording.js';

const MOST_FINDINGS = 8;
const MOST_WARNINGS = 10;

/** The report in a few lines for a terminal, without a last line end. */
export function describeChanges(report: ChangeReport): string {
  const lines = stepsOf(report).flatMap(({ title, changes, findings, warnings }) => {
    const open = findings.filter(({ accepted }) => !accepted);
    const shown = open.slice(0, MOST_FINDINGS).flatMap((finding) => {
      const { lines: own, rest } = linesOfFinding(finding);
      return [
        `  ${finding.kind.padEnd(9)} ${reachOf(finding)}`,
        ...own.map((line, at) => `            ${line}${at === own.length - 1 ? rest : ''}`),
      ];
    });
    const warned = warnings
      .slice(0, MOST_WARNINGS)
      .map((one) => `  ${one.change.padEnd(9)} ${describeDiagnostic(one)}`);
    if (warnings.length > warned.length)
      warned.push(`  and ${counted(warnings.length - warned.length, 'more warning')}`);
    const rest = open.length > MOST_FINDINGS ? [`  and ${counted(open.length - MOST_FINDINGS, 'more finding')}`] : [];
    return report.bisect && changes.length === 0 ? [] : [`${title}: ${tally(changes)}`, ...shown, ...rest, ...warned];
  });
  lines.push(verdictOf(report), ...notesOf(report));
  if (report.bisect?.found) lines.push(`Release notes: ${report.bisect.found.releaseNotes}`);
  const { updated, redlines = [] } = report;
  if (redlines.length > 0)
    lines.push(
      `Tracked changes: ${redlines.length === 1 ? redlines[0] : `${redlines[0]} and ${redlines.length - 1} more`}`,
    );
  if (updated) lines.push(`Updated ${updated.length === 1 ? updated[0] : counted(updated.length, 'file')}.`);
  return lines.map(printable).join('\n');
}
