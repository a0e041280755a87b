import { describeOthers, groupDiagnostics } from '../base/diagnostics/causes.js';
import { type Diagnostic, describeDiagnostic, type Severity } from '../base/diagnostics/diagnostic.js';
import type { Environment, Progress } from '../base/host.js';
import { describeFinished } from '../run/tally.js';

const COLOURS: Readonly<Record<Severity, number>> = { error: 31, warning: 33, notice: 36 };
const BAR_WIDTH = 24;
const CLEAR_LINE = '\r\u001b[2K';

/** Results go to standard output. Progress and diagnostics go to standard error: a bar on a terminal, else lines. */
export class Terminal {
  /** Set where standard output holds a document, and so takes nothing else. */
  isOutputTaken = false;
  private readonly names = new Map<string, string>();
  private readonly isLive: boolean;
  private readonly isColoured: boolean;
  private readonly onRunner: boolean;
  private bar = '';
  private done = 0;
  private total = 0;

  constructor(
    private readonly out: NodeJS.WriteStream,
    private readonly err: NodeJS.WriteStream,
    env: Environment,
  ) {
    this.isLive = Boolean(err.isTTY) && env.TERM !== 'dumb';
    this.isColoured = this.isLive && !env.NO_COLOR;
    this.onRunner = env.GITHUB_ACTIONS === 'true';
  }

  print(text: string): void {
    this.showBar('');
    if (!this.isOutputTaken) this.out.write(this.harmless(text));
  }

  /** Shows a file of ours under the name that the user knows. */
  standsFor(file: string, name: string): void {
    this.names.set(file, name);
  }

  printJson(value: object): void {
    // The escape is the same text to a JSON reader, and no command to a runner.
    this.out.write(`${JSON.stringify(value, undefined, 2).replaceAll('##[', '#\\u0023[')}\n`);
  }

  note(text: string, colour?: number): void {
    const line = this.harmless(text);
    this.err.write(
      `${this.bar && CLEAR_LINE}${colour && this.isColoured ? `\u001b[${colour}m${line}\u001b[0m` : line}\n${this.bar}`,
    );
  }

  /** The gravest come last, where the eye is. */
  showDiagnostics(diagnostics: readonly Diagnostic[]): void {
    this.showBar('');
    const causes = groupDiagnostics(diagnostics);
    for (const cause of ['notice', 'warning', 'error'].flatMap((level) =>
      causes.filter(({ first }) => first.severity === level),
    )) {
      this.note(
        [describeDiagnostic(cause.first), describeOthers(cause)].filter(Boolean).join('\n  '),
        COLOURS[cause.first.severity],
      );
    }
  }

  readonly showProgress = (progress: Progress): void => {
    if (progress.type === 'note') this.note(progress.message);
    else if (progress.type === 'diagnostic')
      this.note(describeDiagnostic(progress.diagnostic), COLOURS[progress.diagnostic.severity]);
    else if (progress.type === 'planned') {
      [this.done, this.total] = [0, progress.total];
      this.showBar(`pandoc ${progress.pandoc}`);
    } else if (progress.type === 'tested') {
      this.done++;
      this.showBar(`${progress.release} ${progress.test}`);
    } else {
      this.done++;
      if (progress.printed) this.note(progress.printed.trimEnd());
      if (this.isLive && this.total > 0) this.showBar(progress.output);
      else if (progress.status !== 'cached') this.note(describeFinished(progress));
    }
  };

  private showBar(label: string): void {
    if (!this.isLive || (label === '' && this.bar === '')) return;
    const filled = Math.min(BAR_WIDTH, Math.round((BAR_WIDTH * this.done) / Math.max(1, this.total)));
    const bar = `${'█'.repeat(filled)}${'░'.repeat(BAR_WIDTH - filled)} ${this.done}/${this.total} ${this.harmless(label).replaceAll('\n', ' ')}`;
    this.bar = label && bar.slice(0, (this.err.columns || 80) - 1);
    this.err.write(CLEAR_LINE + this.bar);
  }

  /** A document's text must not steer the terminal, nor a runner where this is a `run:` step. */
  private harmless(text: string): string {
    const named = [...this.names].reduce((all, [file, name]) => all.replaceAll(file, name), text);
    const visible = named.replace(/[^\P{Cc}\n\t]/gu, '\ufffd');
    return this.onRunner ? visible.replace(/^(\s*):(?=:)/gm, '$1\\:').replaceAll('##[', '##\\[') : visible;
  }
}
