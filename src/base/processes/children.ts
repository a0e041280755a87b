import { type ChildProcess, type ChildProcessWithoutNullStreams, type StdioOptions, spawn } from 'node:child_process';
import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { rmRF } from '@actions/io';
import { codeFolder, readAsset } from '../assets.js';
import { HEAP_EXHAUSTED, OVER_LIMIT, watchMemory } from './memory-limit.js';

export interface Launch {
  cwd?: string;
  env: Record<string, string>;
  /** For a child that is Node: opens a channel for messages. */
  hasChannel?: boolean;
  /** For a browser: opens the descriptors 3 and 4. */
  hasPipes?: boolean;
  /** What `run` gives it on standard input. */
  input?: Uint8Array;
}

export interface Ended {
  status: number | null;
  /** The signal that ended it, or why it could not start. */
  accident?: string;
  timedOut: boolean;
  stdout: string;
  stderr: string;
  /** Standard output as it came. */
  bytes: Buffer;
}

/** The bytes of printed text that are kept of one program or conversion. */
export const PRINT_LIMIT = 16 * 2 ** 20;

/** How long a child that was killed, or that has ended, may take to let go of its streams. */
const GRACE_MS = 5000;
const GIVEN_UP = 'given up';

const ON_WINDOWS = process.platform === 'win32';

/** Child processes and a temporary folder for them, none of which outlives us, however we end. */
export class Children {
  private readonly running = new Set<ChildProcess>();
  private readonly swollen = new WeakSet<ChildProcess>();
  private watchdog: ChildProcess | undefined;
  private temporary: string | undefined;
  closed = false;

  get folder(): string {
    if (this.temporary === undefined) {
      this.temporary = mkdtempSync(path.join(tmpdir(), 'panpress-'));
      this.tellWatchdog(`+f${this.temporary}`);
    }
    return this.temporary;
  }

  start(program: string, args: readonly string[], launch: Launch): ChildProcessWithoutNullStreams {
    const stdio: StdioOptions = launch.hasChannel
      ? ['pipe', 'pipe', 'pipe', 'ipc']
      : Array(launch.hasPipes ? 5 : 3).fill('pipe');
    // In a group of its own, a child can be ended together with the filters and PDF engines that it started.
    const options = { ...launch, stdio, serialization: 'advanced', detached: !ON_WINDOWS, windowsHide: true } as const;
    const child = spawn(program, args, options) as ChildProcessWithoutNullStreams;
    child.stdin.on('error', () => undefined);
    if (child.pid === undefined) return child;
    this.running.add(child);
    this.tellWatchdog(`+p${child.pid}`);
    watchMemory(child, launch.env, () => {
      this.swollen.add(child);
      this.kill(child);
    });
    child.once('exit', () => {
      if (ON_WINDOWS) giveUpLater(child);
      else this.kill(child);
      this.running.delete(child);
      this.tellWatchdog(`-p${child.pid}`);
    });
    if (this.closed) this.kill(child);
    return child;
  }

  run(program: string, args: readonly string[], launch: Launch, timeoutMs: number): Promise<Ended> {
    const child = this.start(program, args, launch);
    child.stdin.end(launch.input);
    const [stdout, stderr] = [collect(child.stdout), collect(child.stderr)];
    let timedOut = false;
    const timer = setTimeout(() => {
      timedOut = true;
      this.kill(child);
    }, timeoutMs);
    return new Promise((resolve) => {
      const end = (status: number | null, signal: string | null): void => {
        clearTimeout(timer);
        const accident = this.swollen.has(child) || status === HEAP_EXHAUSTED ? OVER_LIMIT : signal;
        const bytes = stdout();
        resolve({
          status,
          accident: accident ?? undefined,
          timedOut,
          stdout: textOf(bytes),
          stderr: textOf(stderr()),
          bytes,
        });
      };
      child.once('close', end).once('error', (error) => end(null, error.message));
      child.once(GIVEN_UP, () => end(child.exitCode, child.signalCode));
    });
  }

  kill(child: ChildProcess): void {
    if (child.pid === undefined) return;
    try {
      if (ON_WINDOWS) {
        const alone = (): void => void child.kill();
        const options = { stdio: 'ignore', windowsHide: true, cwd: codeFolder, timeout: GRACE_MS } as const;
        spawn('taskkill', ['/pid', String(child.pid), '/T', '/F'], options)
          .on('error', alone)
          .on('exit', alone);
      } else process.kill(-child.pid, 'SIGKILL');
    } catch {
      // The group is empty already.
    }
    giveUpLater(child);
  }

  async close(): Promise<void> {
    this.closed = true;
    const ends = [...this.running].map(
      (child) => new Promise((ended) => child.once('exit', ended).once(GIVEN_UP, ended)),
    );
    for (const child of this.running) this.kill(child);
    await Promise.all(ends);
    if (this.temporary) await rmRF(this.temporary).catch(() => undefined);
    this.watchdog?.kill();
  }

  /** Windows ends a process's children with it. Elsewhere a watchdog does. */
  private tellWatchdog(line: string): void {
    if (ON_WINDOWS || this.closed) return;
    if (this.watchdog === undefined) {
      const script = readAsset('base/processes/watchdog.cjs');
      this.watchdog = spawn(process.execPath, ['-e', script], {
        stdio: ['pipe', 'ignore', 'ignore'],
        detached: true,
        env: {},
      });
      this.watchdog.on('error', () => undefined).stdin?.on('error', () => undefined);
    }
    this.watchdog.stdin?.write(`${line}\n`);
  }
}

/** A process may survive its kill, and one that has left the child's group may hold its streams open for ever. */
function giveUpLater(child: ChildProcess): void {
  const giveUp = (): void => {
    for (const stream of child.stdio) stream?.destroy();
    child.unref();
    child.emit(GIVEN_UP);
  };
  // What the child has printed is read between the timer and the immediate.
  const timer = setTimeout(() => setImmediate(giveUp), GRACE_MS).unref();
  child.once('close', () => clearTimeout(timer));
}

const textOf = (printed: Buffer): string => printed.toString().replaceAll('\r\n', '\n');

function collect(stream: NodeJS.ReadableStream): () => Buffer {
  const chunks: Buffer[] = [];
  let bytes = 0;
  stream.on('data', (chunk: Buffer) => {
    bytes += chunk.length;
    if (bytes <= PRINT_LIMIT) chunks.push(chunk);
  });
  return () => Buffer.concat(chunks);
}
