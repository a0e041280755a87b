import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';

export interface Measurement {
  seconds: number;
  /** Of the whole process tree. Both are 0 where there is no /proc. */
  cpuSeconds: number;
  peakBytes: number;
  remark?: string;
}

export interface Command {
  program: string;
  args: string[];
  cwd: string;
  env: NodeJS.ProcessEnv;
  input?: string;
}

const SAMPLE_EVERY_MS = 50;
const TICKS_A_SECOND = 100;

/** Runs a command to its end, which must be a success. */
export async function measure({ program, args, cwd, env, input }: Command): Promise<Measurement> {
  const [started, cpuBefore] = [performance.now(), cpuSecondsOfChildren()];
  const child = spawn(program, args, { cwd, env });
  let printed = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (chunk) => {
      printed += chunk;
    });
  }
  child.stdin.on('error', () => undefined).end(input);
  let peakBytes = 0;
  const sampler = setInterval(() => {
    peakBytes = Math.max(peakBytes, bytesOfTree(String(child.pid)));
  }, SAMPLE_EVERY_MS);
  const [status] = await once(child, 'close').finally(() => clearInterval(sampler));
  if (status !== 0) throw new Error(`${program} ended with status ${status}:\n${printed.slice(-2000)}`);
  return { seconds: (performance.now() - started) / 1000, cpuSeconds: cpuSecondsOfChildren() - cpuBefore, peakBytes };
}

/** Pages that processes share count once for each, so this errs upwards. */
function bytesOfTree(pid: string): number {
  const own = Number(/^VmRSS:\s*(\d+)/m.exec(readProc(`${pid}/status`))?.[1] ?? 0) * 1024;
  const children = threadsOf(pid).flatMap((id) => readProc(`${pid}/task/${id}/children`).match(/\d+/g) ?? []);
  return children.reduce((sum, child) => sum + bytesOfTree(child), own);
}

function cpuSecondsOfChildren(): number {
  const [user = 0, system = 0] = readProc('self/stat').replace(/.*\) /s, '').split(' ').slice(13, 15).map(Number);
  return (user + system) / TICKS_A_SECOND;
}

function threadsOf(pid: string): string[] {
  try {
    return readdirSync(`/proc/${pid}/task`);
  } catch {
    return [];
  }
}

/** A process may end at any moment. */
function readProc(name: string): string {
  try {
    return readFileSync(`/proc/${name}`, 'utf8');
  } catch {
    return '';
  }
}
