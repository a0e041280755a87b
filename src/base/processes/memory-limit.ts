import type { ChildProcess } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { orNothing } from '../or-nothing.js';

const LIMIT_GB = 4;
const CHECK_EVERY_MS = 250;

/** How Haskell's runtime ends when its heap is full. */
export const HEAP_EXHAUSTED = 251;
export const OVER_LIMIT = `it took more than ${LIMIT_GB} GB`;

/** Whoever sets GHCRTS has chosen pandoc's memory, and we leave it alone. */
const isLimited = (env: Record<string, string>): boolean => !env.GHCRTS;

/** For Haskell's runtime: a nursery that fits into the processor's cache, and seldom a full collection. */
export const HEAP_FLAGS = ['-A2m', '-O96m'];

/** The runtime's timer only serves threads, and a short run is done before its heap matters. */
export function runtimeFlags(env: Record<string, string>, worksLong: boolean): string[] {
  return isLimited(env) ? ['+RTS', `-M${LIMIT_GB}g`, ...(worksLong ? ['-V0', ...HEAP_FLAGS] : []), '-RTS'] : [];
}

/** Lua's memory lies outside Haskell's heap. Linux tells a process's whole size cheaply. */
export function watchMemory(
  child: ChildProcess,
  env: Record<string, string>,
  exceeded: () => void,
  limitBytes = LIMIT_GB * 2 ** 30,
): void {
  if (process.platform !== 'linux' || child.pid === undefined || !isLimited(env)) return;
  const timer = setInterval(() => residentBytes(child) > limitBytes && exceeded(), CHECK_EVERY_MS).unref();
  child.once('exit', () => clearInterval(timer));
}

function residentBytes({ pid }: ChildProcess): number {
  const status = orNothing(() => readFileSync(`/proc/${pid}/status`, 'utf8')) ?? '';
  return Number(/^VmRSS:\s*(\d+)/m.exec(status)?.[1]) * 1024;
}
