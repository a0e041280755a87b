import type { Case } from './cases.js';
import type { Measurement } from './measure.js';

function median(values: readonly number[]): number {
  const sorted = [...values].sort((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return ((sorted[Math.floor(middle)] ?? 0) + (sorted[Math.ceil(middle)] ?? 0)) / 2;
}

const secondsOf = (runs: readonly Measurement[]): number => median(runs.map(({ seconds }) => seconds));
const figure = (value: number): string => (value < 100 ? value.toPrecision(3) : value.toFixed(0));

/** Markdown: the medians of time, and the highest peak of memory. */
export function tableOf(results: ReadonlyMap<Case, readonly Measurement[]>): string {
  const rows = [...results].map(([one, runs]) => {
    const seconds = secondsOf(runs);
    const cpu = median(runs.map(({ cpuSeconds }) => cpuSeconds));
    const peak = Math.max(...runs.map(({ peakBytes }) => peakBytes));
    const yardstick = [...results].find(([{ name }]) => name === one.against)?.[1];
    return [
      `\`${one.name}\`: ${one.title}`,
      String(runs.length),
      `${figure(seconds)} s`,
      cpu > 0 ? `${figure(cpu)} s` : '',
      peak > 0 ? `${Math.round(peak / 1e6)} MB` : '',
      yardstick ? comparison(secondsOf(yardstick) / seconds, one) : (runs[0]?.remark ?? ''),
    ];
  });
  const head = ['Case', 'Runs', 'Time', 'Processor', 'Peak memory', 'Compared'];
  return [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

function comparison(faster: number, { against, name }: Case): string {
  return `${name.startsWith('tenfold') ? `${figure(1 / faster)} × as long` : `${figure(faster)} × as fast`} as \`${against}\``;
}
