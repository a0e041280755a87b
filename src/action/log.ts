import { randomUUID } from 'node:crypto';
import { EOL } from 'node:os';
import type { Progress } from '../base/host.js';
import { describeFinished } from '../run/tally.js';

/** Prints text that may hold anything. The runner obeys no command until it sees the token, which nobody can guess. */
export function printText(text: string): void {
  const token = randomUUID();
  process.stdout.write([`::stop-commands::${token}`, text.trimEnd(), `::${token}::`, ''].join(EOL));
}

/** Long enough to spare the log a pair of markers for each document, short enough to look alive. */
const BATCH_MS = 1000;

export class ProgressLog {
  private lines: string[] = [];
  private timer: NodeJS.Timeout | undefined;

  add(progress: Exclude<Progress, { type: 'diagnostic' }>): void {
    if (progress.type === 'note') this.lines.push(progress.message);
    else if (progress.type === 'planned') this.lines.push(`Jobs: ${progress.total}, on pandoc ${progress.pandoc}`);
    else if (progress.type === 'finished')
      this.lines.push(describeFinished(progress), ...(progress.printed ? [progress.printed.trimEnd()] : []));
    this.timer ??= setTimeout(() => this.flush(), BATCH_MS);
  }

  flush(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    if (this.lines.length > 0) printText(this.lines.join(EOL));
    this.lines = [];
  }
}
