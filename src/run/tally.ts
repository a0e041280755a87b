import { diagnosticsOf } from '../base/diagnostics/causes.js';
import type { BuildReport } from './report.js';

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

export function describeDuration(ms: number): string {
  return ms < 1000 ? `${Math.round(ms)} ms` : `${(ms / 1000).toFixed(1)} s`;
}

/** "12 documents: 9 built, 2 cached, 1 failed; 3 warnings" */
export function tallyOf(report: BuildReport): string {
  const statuses = (['built', 'cached', 'failed'] as const)
    .map((status) => ({ status, count: report.documents.filter((document) => document.status === status).length }))
    .flatMap(({ status, count }) => (count > 0 ? [`${count} ${status}`] : []));
  const warnings = diagnosticsOf(report).filter(({ severity }) => severity === 'warning').length;
  return (
    counted(report.documents.length, 'document') +
    (statuses.length > 0 ? `: ${statuses.join(', ')}` : '') +
    (warnings > 0 ? `; ${counted(warnings, 'warning')}` : '')
  );
}

export function describeFinished({ status, output, ms }: { status: string; output: string; ms: number }): string {
  return `${status.padEnd(6)} ${output} (${describeDuration(ms)})`;
}
