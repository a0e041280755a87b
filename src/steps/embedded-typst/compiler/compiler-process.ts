import type { ChildProcessWithoutNullStreams } from 'node:child_process';

import type { ThreadResult } from '../../../base/threads/threads.js';
import type { TypstRequest, TypstResponse, TypstSetup } from './protocol.js';

const COMPLAINT_LIMIT = 2000;

/** Our end of one process.cjs. It answers one request at a time. */
export class CompilerProcess {
  /** Why the process has ended, once it has. */
  ended: string | undefined;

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
    child.stdout.resume();
    child.on('message', (response: TypstResponse) => this.settle?.({ response }));
    child.stderr.on('data', (chunk: Buffer) => {
      complaint = (complaint + chunk).slice(0, COMPLAINT_LIMIT);
    });
    child.once('error', (error) => end(error.message));
    child.once('close', (status, signal) => end(gistOf(complaint) ?? signal ?? `status ${status}`));
    // Where the process has ended, its `close` says why.
    child.send?.(setup, () => undefined);
  }

  ask(request: TypstRequest, timeoutMs: number): Promise<ThreadResult<TypstResponse>> {
    if (this.ended) return Promise.resolve({ crash: this.ended });
    return new Promise((resolve) => {
      const timer = setTimeout(() => resolve({ timedOut: true }), timeoutMs);
      this.settle = (outcome) => {
        clearTimeout(timer);
        resolve(outcome);
      };
      this.child.send?.(request, () => undefined);
    });
  }
}

/** The line of Node's or Rust's last words that says what happened. */
function gistOf(complaint: string): string | undefined {
  return /^\w*Error: .*|^memory allocation.*|(?<=panicked at .*\n).*/m.exec(complaint)?.[0];
}
