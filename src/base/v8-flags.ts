import { getHeapStatistics, setFlagsFromString } from 'node:v8';

/** V8 prints a complaint about a flag that it does not know. */
const NEWEST_NODE_TRIED = 24;
const NODE = Number.parseInt(process.versions.node, 10);
const LARGE_HEAP_BYTES = 150e6;

/** Pandoc has the other cores, and optimising code that is only warm would take a tenth of the processor's time there. */
export const BUILD_FLAGS = ['--no-turbo-inlining', '--no-parallel-scavenge'];
if (NODE === 20) BUILD_FLAGS.push('--interrupt-budget=500000');

const given = new Set<string>();

/** Call it as late as can be: with other flags, a thread that starts cannot use Node's own precompiled code. */
export function tuneV8(flags: readonly string[]): void {
  if (NODE > NEWEST_NODE_TRIED) return;
  for (const flag of flags) if (!given.has(flag) && given.add(flag)) setFlagsFromString(flag);
}

export function tuneV8ForBuilding(): void {
  tuneV8(BUILD_FLAGS);
  // V8 lets its heap grow to four times what is in use, which in a large build is hundreds of megabytes of garbage.
  if (getHeapStatistics().total_heap_size > LARGE_HEAP_BYTES) tuneV8(['--heap-growing-percent=50']);
}
