import { describeDiagnostic } from '../../base/diagnostics/diagnostic.js';
import { escapeHtml } from '../../base/escape.js';
import { counted } from '../../run/tally.js';
import { type ChangedWarning, type ChangeReport, type Finding, WORKING_TREE } from '../change-report.js';
import { cut } from '../changes/excerpt.js';
import { linesOfFinding, notesOf, printable, reachOf, stepsOf, tally, verdictOf } from './wording.js';

const LARGEST = 400_000;
const MOST_FINDINGS = 25;

function text(words: string): string {
  return escapeHtml(printable(cut(words, 400)));
}

/** The report for a job summary: HTML without blank lines, after which GitHub would read Markdown again. */
export function summarizeChanges(report: ChangeReport, largest = LARGEST): string {
  // Whose work a change is matters between releases. A pull request's are its author's.
  const notes = report.sides.at(-1) === WORKING_TREE ? [] : notesOf(report);
  const lines = [`<h3>${text(verdictOf(report))}</h3>`, ...notes.map((note) => `<p>${text(note)}</p>`)];
  const found = report.bisect?.found;
  if (found) lines.push(`<p><a href="${text(found.releaseNotes)}">Release notes of pandoc ${text(found.to)}</a></p>`);
  let left = largest;
  for (const { title, changes, findings, warnings } of stepsOf(report)) {
    if (report.bisect && changes.length === 0) continue;
    const section = `<p><b>${text(title)}</b>: ${tally(changes)}</p>${tableOf(findings.filter(({ accepted }) => !accepted))}${listOf(warnings)}`;
    left -= Buffer.byteLength(section) + 1;
    if (left < 0) {
      lines.push('<p>The rest is in the HTML report.</p>');
      break;
    }
    lines.push(section);
  }
  return `${lines.join('\n')}\n`;
}

function listOf(warnings: readonly ChangedWarning[]): string {
  const items = warnings
    .slice(0, MOST_FINDINGS)
    .map(
      (one) => `<li>${one.change === 'new' ? '⚠️ New' : '✅ Cured'}: <code>${text(describeDiagnostic(one))}</code></li>`,
    );
  if (warnings.length > items.length)
    items.push(`<li>The HTML report has ${counted(warnings.length - items.length, 'more warning')}.</li>`);
  return items.length === 0 ? '' : `\n<ul>${items.join('\n')}</ul>`;
}

function tableOf(findings: Finding[]): string {
  if (findings.length === 0) return '';
  const rows = findings.slice(0, MOST_FINDINGS).map((finding) => {
    const { lines, rest: others } = linesOfFinding(finding);
    const shown = lines.map((line) => `<code>${text(line)}</code>`).join('<br>');
    const cells = [text(finding.kind), `<code>${text(reachOf(finding))}</code>`, shown + others];
    return `<tr><td>${cells.join('</td><td>')}</td></tr>`;
  });
  const rest = findings.length - rows.length;
  if (rest > 0) rows.push(`<tr><td colspan="3">The HTML report has ${counted(rest, 'more finding')}.</td></tr>`);
  return ['', '<table><tr><th>Kind</th><th>Where</th><th>What</th></tr>', ...rows, '</table>'].join('\n');
}
