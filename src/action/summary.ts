import * as core from '@actions/core';
import { groupDiagnostics } from '../base/diagnostics/causes.js';
import { type Diagnostic, describePlace } from '../base/diagnostics/diagnostic.js';
import { escapeHtml } from '../base/escape.js';
import type { BuildReport, DocumentReport } from '../run/report.js';
import { counted, describeDuration, tallyOf } from '../run/tally.js';
import type { Uploaded } from './upload.js';

// All of it is HTML with no blank line, after which GitHub would read Markdown again.

/** GitHub drops a summary over 1 MiB whole. Two tables of this size leave room for the rest. */
const TABLE_BYTES = 480_000;
const LONGEST_MESSAGE = 4000;
const MOST_PLACES = 1000;
const OPEN_ROWS = 30;
const ICONS = { error: '❌', warning: '⚠️', notice: 'ℹ️', failed: '❌', built: '✅', cached: '♻️' } as const;

const code = (text: string): string => `<code>${escapeHtml(text)}</code>`;

export function summarizeBuild(report: BuildReport): string {
  const isFailed = (document: DocumentReport): boolean => document.status === 'failed';
  const rows = report.documents
    .toSorted((a, b) => Number(isFailed(b)) - Number(isFailed(a)))
    .map(({ output, sources, status, bytes, ms }) => [
      code(output),
      sources.length === 1 ? code(sources[0] ?? '') : counted(sources.length, 'source'),
      `${ICONS[status]} ${status}`,
      bytes > 0 ? describeSize(bytes) : '',
      describeDuration(ms),
    ]);
  const table = tableOf(['Document', 'Source', 'Status', 'Size', 'Time'], rows);
  return rows.length === 0
    ? ''
    : `<details${rows.length <= OPEN_ROWS ? ' open' : ''}><summary>Documents</summary>\n${table}\n</details>`;
}

export function headingOf(report: BuildReport): string {
  return `<h3>${tallyOf(report)}</h3>\n<p>Pandoc ${escapeHtml(report.pandoc.version)}, ${report.pandoc.engine}.</p>`;
}

export function summarizeDiagnostics(diagnostics: readonly Diagnostic[]): string {
  const rows = groupDiagnostics(diagnostics).map(({ first, others }) => [
    `${ICONS[first.severity]} ${code(first.code)}`,
    [first, ...others].slice(0, MOST_PLACES).map(describePlace).filter(Boolean).map(code).join(' ') +
      (others.length < MOST_PLACES ? '' : ' …'),
    first.message.slice(0, LONGEST_MESSAGE).split('\n').map(escapeHtml).join('<br>'),
  ]);
  return rows.length === 0 ? '' : tableOf(['Diagnostic', 'Where', 'Message'], rows);
}

export function summarizeArtifact(artifact: Uploaded | undefined): string {
  if (!artifact) return '';
  return `<p>Download <a href="${escapeHtml(artifact.url)}">${escapeHtml(artifact.name)}</a> (${describeSize(artifact.bytes)}).</p>`;
}

/** A runner without summaries, such as a local one, gets none. */
export async function writeSummary(sections: readonly string[]): Promise<void> {
  const html = sections
    .filter(Boolean)
    .map((section) => section.trimEnd())
    .join('\n');
  if (html && process.env.GITHUB_STEP_SUMMARY) await core.summary.addRaw(html, true).addEOL().write();
}

function tableOf(headings: readonly string[], rows: readonly string[][]): string {
  let left = TABLE_BYTES;
  const fitting = rows
    .map((cells) => `<tr><td>${cells.join('</td><td>')}</td></tr>`)
    .filter((row) => {
      left -= Buffer.byteLength(row) + 1;
      return left >= 0;
    });
  const rest =
    fitting.length < rows.length
      ? [`<p>${rows.length - fitting.length} more are in the log and the JSON report.</p>`]
      : [];
  return ['<table>', `<tr><th>${headings.join('</th><th>')}</th></tr>`, ...fitting, '</table>', ...rest].join('\n');
}

function describeSize(bytes: number): string {
  if (bytes < 1000) return `${bytes} B`;
  return bytes < 1e6 ? `${(bytes / 1e3).toFixed(1)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}
