import type { ChildProcessWithoutNullStreams } from 'node:child_process';
import type { Readable, Writable } from 'node:stream';
import type { JsonObject } from '../../../base/json.js';

interface Message {
  id?: number;
  method?: string;
  result?: unknown;
  error?: { message: string };
}

const KEPT_COMPLAINT = 2000;

/** Chrome's DevTools protocol over the two pipes of `--remote-debugging-pipe`, which opens no port. */
export class DevTools {
  private lastId = 0;
  private readonly waiting = new Map<number, (message: Message) => void>();
  private complaint = '';
  /** Why the browser answers no more. */
  ended: string | undefined;

  constructor(readonly child: ChildProcessWithoutNullStreams) {
    let pieces: string[] = [];
    const answers = child.stdio[4] as Readable | undefined;
    answers?.setEncoding('utf8').on('data', (chunk: string) => {
      const [first = '', ...rest] = chunk.split('\0');
      pieces.push(first);
      for (const next of rest) {
        this.receive(JSON.parse(pieces.join('')));
        pieces = [next];
      }
    });
    for (const pipe of child.stdio.slice(3)) pipe?.on('error', () => undefined);
    child.stdout.resume();
    child.stderr.setEncoding('utf8').on('data', (text: string) => {
      this.complaint = (this.complaint + text).slice(-KEPT_COMPLAINT);
    });
    child.once('error', (error) => this.end(error.message));
    child.once('close', () => this.end(this.complaint.trim().split('\n').at(-1) || 'it ended at once'));
  }

  send<Result>(method: string, params: JsonObject = {}, sessionId?: string): Promise<Result> {
    if (this.ended !== undefined) return Promise.reject(new Error(this.ended));
    const id = ++this.lastId;
    (this.child.stdio[3] as Writable | undefined)?.write(`${JSON.stringify({ id, method, params, sessionId })}\0`);
    return new Promise((resolve, reject) => {
      this.waiting.set(id, ({ result, error }) =>
        error ? reject(new Error(error.message)) : resolve(result as Result),
      );
    });
  }

  end(reason: string): void {
    this.ended ??= reason;
    for (const answer of this.waiting.values()) answer({ error: { message: this.ended } });
    this.waiting.clear();
  }

  private receive(message: Message): void {
    if (message.method === 'Inspector.targetCrashed') this.end('its page crashed');
    this.waiting.get(message.id ?? 0)?.(message);
    this.waiting.delete(message.id ?? 0);
  }
}
