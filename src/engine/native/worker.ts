import type { ChildProcessWithoutNullStreams } from 'node:child_process';
import { devNull } from 'node:os';
import path from 'node:path';
import { codeFolder } from '../../base/assets.js';
import type { Children, Launch } from '../../base/processes/children.js';
import { LOOP } from '../resident/order.js';
import { endsInReply } from '../resident/reply.js';

export type WorkerAnswer = { printed: string } | 'timeout' | 'ended';

export function loopArguments(dataDir: string): string[] {
  const loop = path.join(codeFolder, LOOP);
  return ['--quiet', '--from=markdown', `--data-dir=${dataDir}`, `--lua-filter=${loop}`, devNull];
}

/** A pandoc process that runs loop.lua. It is started on first use, and again after it has ended. */
export class Worker {
  private current: { child: ChildProcessWithoutNullStreams; startedWith: string } | undefined;

  constructor(
    private readonly children: Children,
    private readonly binary: string,
  ) {}

  ask(args: readonly string[], launch: Launch, order: string, timeoutMs: number): Promise<WorkerAnswer> {
    const child = this.started(args, launch);
    return new Promise((resolve) => {
      let printed = '';
      const settle = (answer: WorkerAnswer): void => {
        clearTimeout(timer);
        child.off('close', ended).off('error', ended).stderr.off('data', listen);
        if (typeof answer === 'string') this.stop();
        resolve(answer);
      };
      const ended = (): void => settle('ended');
      const listen = (text: string): void => {
        printed += text;
        if (endsInReply(printed)) settle({ printed });
      };
      const timer = setTimeout(() => settle('timeout'), timeoutMs);
      child.on('close', ended).on('error', ended).stderr.on('data', listen);
      child.stdin.write(order);
    });
  }

  private started(args: readonly string[], launch: Launch): ChildProcessWithoutNullStreams {
    const startedWith = JSON.stringify([args, launch]);
    if (this.current?.startedWith === startedWith) return this.current.child;
    this.stop();
    const child = this.children.start(this.binary, args, launch);
    const forget = (): void => {
      if (this.current?.child === child) this.current = undefined;
    };
    child.on('exit', forget).on('error', forget);
    child.stdout.resume();
    child.stderr.setEncoding('utf8');
    this.current = { child, startedWith };
    return child;
  }

  private stop(): void {
    if (this.current) this.children.kill(this.current.child);
    this.current = undefined;
  }
}
