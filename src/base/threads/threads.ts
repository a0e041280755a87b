import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { Worker, type WorkerOptions } from 'node:worker_threads';
import { codeFolder } from '../assets.js';
import { messageOf } from '../diagnostics/diagnostic.js';
import { isFile } from '../paths.js';
import { Pool } from './pool.js';
import type { ServiceName, ThreadAnswer } from './serve.js';

export type ThreadResult<Response> = ThreadAnswer<Response> | { timedOut: true };

const NEVER_MS = 2 ** 31 - 1;

/** Worker threads that run one service. A thread that crashes or overruns is replaced, and the others go on. */
export class Threads<Request, Response> {
  private readonly pool: Pool<Worker>;
  /** Counts requests, so that a thread that cannot return to its event loop can sleep until the next. */
  private readonly bell = new Int32Array(new SharedArrayBuffer(4));
  private readonly greeted = new WeakSet<Worker>();
  private readonly ended = new WeakMap<Worker, string>();
  private closed = false;

  /** `greeting` makes each thread's first request while the thread starts. It is not timed. */
  constructor(
    service: ServiceName,
    size: number,
    setup?: unknown,
    private readonly greeting?: () => Promise<Request>,
  ) {
    this.pool = new Pool(size, () => {
      const worker = startWorker({ service, setup, bell: this.bell });
      const end = (why: string): void => {
        this.ended.set(worker, this.ended.get(worker) ?? why);
        this.pool.discard(worker);
      };
      return worker.on('error', (error) => end(messageOf(error))).on('exit', () => end('its thread ended'));
    });
  }

  async run(request: Request, timeoutMs: number, lane?: number): Promise<ThreadResult<Response>> {
    const worker = await this.pool.take(lane);
    let outcome: ThreadResult<Response> | undefined;
    try {
      outcome = (await this.greet(worker)) ?? (await this.ask(worker, request, timeoutMs));
      return outcome;
    } finally {
      if (outcome && 'response' in outcome) this.pool.giveBack(worker);
      else {
        this.pool.discard(worker);
        // Not awaited: a thread inside native code ends only when that code returns.
        void worker.terminate();
      }
    }
  }

  async close(): Promise<void> {
    this.closed = true;
    await Promise.all(this.pool.drain().map((worker) => worker.terminate()));
  }

  /** Returns what went wrong, if anything. */
  private async greet(worker: Worker): Promise<ThreadResult<Response> | undefined> {
    if (!this.greeting || this.greeted.has(worker)) return undefined;
    this.greeted.add(worker);
    const outcome = await this.ask(worker, await this.greeting(), NEVER_MS);
    return 'response' in outcome ? undefined : outcome;
  }

  private async ask(worker: Worker, request: Request, timeoutMs: number): Promise<ThreadResult<Response>> {
    const crash = this.closed ? 'the build was stopped' : this.ended.get(worker);
    return crash === undefined ? post(worker, this.bell, request, timeoutMs) : { crash };
  }
}

function post<Response>(
  worker: Worker,
  bell: Int32Array,
  request: unknown,
  timeoutMs: number,
): Promise<ThreadResult<Response>> {
  return new Promise((resolve) => {
    const settle = (outcome: ThreadResult<Response>): void => {
      clearTimeout(timer);
      worker.off('message', settle).off('error', crash).off('exit', exit);
      resolve(outcome);
    };
    const crash = (error: unknown): void => settle({ crash: messageOf(error) });
    const exit = (): void => settle({ crash: 'its thread ended' });
    const timer = setTimeout(() => settle({ timedOut: true }), timeoutMs);
    worker.on('message', settle).on('error', crash).on('exit', exit).postMessage(request);
    Atomics.add(bell, 0, 1);
    Atomics.notify(bell, 0);
  });
}

function startWorker(workerData: unknown): Worker {
  // Haskell and Lua recurse deeply, and a thread has no use for our environment or our flags.
  const options: WorkerOptions = { workerData, env: {}, execArgv: [], resourceLimits: { stackSizeMb: 64 } };
  const source = path.join(codeFolder, 'thread.ts');
  if (!isFile(source)) return new Worker(path.join(codeFolder, 'thread.js'), options);
  // Unbundled, as in the tests, the thread loads TypeScript through tsx.
  const [tsx, entry] = [path.join(codeFolder, '../node_modules/tsx/dist/esm/api/index.mjs'), source].map((file) =>
    JSON.stringify(pathToFileURL(file).href),
  );
  const load = `import(${tsx}).then((tsx) => tsx.register()).then(() => import(${entry})).then((entry) => entry.runThread());`;
  return new Worker(load, {
    ...options,
    env: { TSX_TSCONFIG_PATH: path.join(codeFolder, '..', 'tsconfig.json') },
    eval: true,
  });
}
