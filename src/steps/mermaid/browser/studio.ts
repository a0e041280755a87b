import { messageOf } from '../../../base/diagnostics/diagnostic.js';
import { Children } from '../../../base/processes/children.js';
import type { MermaidPage } from './page.js';

export type Work<Result> = { result: Result } | { timedOut: true } | { crash: string };

/** The one browser of a run. Jobs take turns at it, and one that crashes it or overruns leaves the next a new one. */
export class Studio {
  readonly children = new Children();
  private page: MermaidPage | undefined;
  private lastInLine: Promise<unknown> = Promise.resolve();

  /** Rejects with what `open` rejects with. */
  use<Result>(
    open: () => Promise<MermaidPage>,
    work: (page: MermaidPage) => Promise<Result>,
    remainingMs: () => number,
  ): Promise<Work<Result>> {
    let isLate = false;
    let current: MermaidPage | undefined;
    const turn = this.lastInLine.then(async (): Promise<Work<Result>> => {
      if (!isLate && (!this.page || this.page.tools.ended !== undefined)) this.page = await open();
      if (isLate || !this.page) return { timedOut: true };
      current = this.page;
      return work(current).then(
        (result) => ({ result }),
        (error) => {
          this.stop(current, messageOf(error));
          return { crash: messageOf(error) };
        },
      );
    });
    this.lastInLine = Promise.allSettled([turn]);
    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => {
        isLate = true;
        resolve({ timedOut: true });
        this.stop(current, 'it was stopped');
      }, remainingMs());
      turn.then(resolve, reject).finally(() => clearTimeout(timer));
    });
  }

  close(): Promise<void> {
    return this.children.close();
  }

  private stop(page: MermaidPage | undefined, reason: string): void {
    page?.tools.end(reason);
    if (page) this.children.kill(page.tools.child);
  }
}
