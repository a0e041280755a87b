import type { ChildProcessWithoutNullStreams } from 'node:child_process';
import { deserialize, serialize } from 'node:v8';
import type { ThreadResult } from '../../../base/threads/threads.js';
import type { TypstRequest, TypstResponse, TypstSetup } from './protocol.js';

const LENGTH_BYTES = 4;
const COMPLAINT_LIMIT = 2000;

/** Our end of one process.cjs. It answers one request at a time. */
export class CompilerProcess {
  /** Why the process has ended, once it has. */
  ended: string | undefined;
  private chunks: Buffer[] = [];
  private received = 0;
  private settle: ((outcome: ThreadResult<TypstResponse>) => void) | undefined;

  constructor(
    readonly child: ChildProcessWithoutNullStreams,
    setup: TypstSetup,
  ) {
    let complaint = '';
    const end = (reason: string): void => {
      this.ended = reason;
      this.settle?.({ crash: reason });
    };
    child.stdout.on('data', (chunk: Buffer) => this.take(chunk));
    child.stderr.on('data', (chunk: Buffer) => {
      complaint = (complaint + chunk).slice(0, COMPLAINT_LIMIT);
    });
    child.once('error', (error) => end(error.message));
    child.once('close', (status, signal) => end(gistOf(complaint) ?? signal ?? `status ${status}`));
    this.send(setup);
  }

  ask(request: TypstRequest, timeoutMs: number): Promise<ThreadResult<TypstResponse>> {
    if (this.ended) return Promise.resolve({ crash: this.ended });
    return new Promise((resolve) => {
      const timer = setTimeout(() => resolve({ timedOut: true }), timeoutMs);
      this.settle = (outcome) => {
        clearTimeout(timer);
        resolve(outcome);
      };
      this.send(request);
    });
  }

  private send(value: TypstSetup | TypstRequest): void {
    const body = serialize(value);
    const length = Buffer.alloc(LENGTH_BYTES);
    length.writeUInt32BE(body.length);
    this.child.stdin.write(Buffer.concat([length, body]));
  }

  private take(chunk: Buffer): void {
    this.chunks.push(chunk);
    this.received += chunk.length;
    if (this.received < LENGTH_BYTES) return;
    if (this.received < LENGTH_BYTES + Buffer.concat(this.chunks, LENGTH_BYTES).readUInt32BE()) return;
    const body = Buffer.concat(this.chunks).subarray(LENGTH_BYTES);
    this.chunks = [];
    this.received = 0;
    this.settle?.({ response: deserialize(body) });
  }
}

/** The line of Node's or Rust's last words that says what happened. */
function gistOf(complaint: string): string | undefined {
  return /^\w*Error: .*|^memory allocation.*|(?<=panicked at .*\n).*/m.exec(complaint)?.[0];
}
