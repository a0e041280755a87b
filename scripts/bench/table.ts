import type { Case } from './cases.js';
import type { Measurement } from './measure.js';

const MEMORY_TARGET = 1e9;

function median(values: readonly number[]): number {
  const sorted = [...values].sort((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return ((sorted[Math.floor(middle)] ?? 0) + (sorted[Math.ceil(middle)] ?? 0)) / 2;
}

const secondsOf = (runs: readonly Measurement[]): number => median(runs.map(({ seconds }) => seconds));
const figure = (value: number): string => (value < 100 ? value.toPrecision(3) : value.toFixed(0));

/** Markdown: the medians of time, the highest peak of memory, and whether each target holds. */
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
      ...(yardstick ? comparison(one, secondsOf(yardstick) / seconds, peak) : ['', '']),
    ];
  });
  const head = ['Case', 'Runs', 'Time', 'Processor', 'Peak memory', 'Compared', 'Target'];
  return [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

function comparison({ against, target }: Case, faster: number, peak: number): string[] {
  const verdict = (holds: boolean): string => (holds ? 'met' : '**missed**');
  if (target && 'longer' in target) {
    const holds = 1 / faster <= target.longer && peak < MEMORY_TARGET;
    return [
      `${figure(1 / faster)} × as long as \`${against}\``,
      `at most ${target.longer}, under 1 GB: ${verdict(holds)}`,
    ];
  }
  return [
    `${figure(faster)} × as fast as \`${against}\``,
    target ? `${target.faster}: ${verdict(faster >= target.faster)}` : '',
  ];
}
