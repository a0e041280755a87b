import { Failure } from '../../base/diagnostics/diagnostic.js';
import { Threads } from '../../base/threads/threads.js';
import { isPdf } from '../command-line-effects.js';
import {
  ASK_TIMEOUT_MS,
  type Conversion,
  type Converted,
  type Engine,
  type LineResult,
  lineStopped,
  stopped,
  type TypedLine,
} from '../engine.js';
import { compileModule } from './module.js';
import type { Answer, PandocRequest, PandocResponse } from './task.js';

/** Pandoc's WebAssembly build, resident in worker threads. Nothing is loaded before the first conversion. */
export class EmbeddedEngine implements Engine {
  readonly kind = 'embedded';
  private threads: Promise<Threads<PandocRequest, PandocResponse>> | undefined;

  constructor(
    readonly version: string,
    private readonly modulePath: () => Promise<string>,
    private readonly size: number,
    private readonly mayTuneV8: boolean,
  ) {}

  async identity(): Promise<string> {
    return `embedded ${this.version}`;
  }

  async convert(conversion: Conversion): Promise<Converted> {
    const program = conversion.options.filters?.find((filter) => filter.type === 'json');
    if (program && 'path' in program) return stopped('needs-native', `The JSON filter ${program.path}`);
    if (isPdf(conversion.options) && !conversion.givesTree) {
      return stopped('needs-native', `The PDF engine ${conversion.options['pdf-engine'] ?? 'pdflatex'}`);
    }
    const outcome = await (await this.start()).run({ conversion }, conversion.timeoutMs, conversion.lane);
    if ('response' in outcome) return outcome.response as Converted;
    return 'crash' in outcome ? stopped('crash', outcome.crash) : stopped('timeout', '');
  }

  async runLine(line: TypedLine): Promise<LineResult> {
    const outcome = await (await this.start()).run({ line }, line.timeoutMs);
    if ('response' in outcome) return outcome.response as LineResult;
    return 'crash' in outcome ? lineStopped('crash', outcome.crash) : lineStopped('timeout', '');
  }

  async ask(args: readonly string[]): Promise<string> {
    const outcome = await (await this.start()).run({ args }, ASK_TIMEOUT_MS);
    const answer = 'response' in outcome ? (outcome.response as Answer) : undefined;
    if (answer?.status === 0) return answer.printed;
    throw new Failure('pandoc-error', answer?.printed.trim() ?? `pandoc did not answer ${args.join(' ')}.`);
  }

  async close(): Promise<void> {
    await (await this.threads?.catch(() => undefined))?.close();
  }

  private start(): Promise<Threads<PandocRequest, PandocResponse>> {
    this.threads ??= this.modulePath().then((file) => {
      const greeting = async (): Promise<PandocRequest> => ({ module: await compileModule(file, this.mayTuneV8) });
      return new Threads('pandoc', this.size, { file, version: this.version }, greeting);
    });
    return this.threads;
  }
}
