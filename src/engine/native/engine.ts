import { mkdtempSync } from 'node:fs';
import path from 'node:path';
import { rmRF } from '@actions/io';
import { Failure } from '../../base/diagnostics/diagnostic.js';
import { pathVariableOf } from '../../base/host.js';
import { realPath, statIfAny } from '../../base/paths.js';
import { Children } from '../../base/processes/children.js';
import { runtimeFlags } from '../../base/processes/memory-limit.js';
import { Pool } from '../../base/threads/pool.js';
import { binaryOf, type NativeLocation } from '../../downloads/locate.js';
import { isPublished } from '../../downloads/releases/installed.js';
import { Bridge } from '../bridge.js';
import { sourceDateOf } from '../command-line-effects.js';
import { asDefaultsFile, DOLLAR_VARIABLE } from '../defaults-json.js';
import {
  ASK_TIMEOUT_MS,
  type Conversion,
  type Converted,
  type Engine,
  type LineResult,
  lineStopped,
  notForLoop,
  parseLog,
  stopped,
  type TypedLine,
} from '../engine.js';
import { received, withParcels } from '../parcels.js';
import { orderOf } from '../resident/order.js';
import { readReply } from '../resident/reply.js';
import { FailingFilters, suitsLoop } from '../resident/suits.js';
import { factsFolder, hashOfBinary } from './binary-facts.js';
import { SelfCheck } from './self-check.js';
import { Stage } from './stage.js';
import { loopArguments, Worker } from './worker.js';

/** In the C locale of a bare container, pandoc cannot open a file named `é.md`. */
const UTF8_LOCALE: Record<string, string> = process.platform === 'linux' ? { LC_ALL: 'C.UTF-8' } : {};

const LARGE_TREE = 1e6;

const isInDataDir = ({ cwd, options }: Conversion, name = ''): boolean =>
  statIfAny(path.resolve(cwd, options['data-dir'] ?? '', name)) !== undefined;

/** A pandoc binary: resident for the conversions that pass its self-check, and started anew for each of the others. */
export class NativeEngine implements Engine {
  readonly kind = 'native';
  private readonly children = new Children();
  readonly version: string;
  /** Until it is installed, it has none. */
  binary: string | undefined;
  private readonly workers: Pool<Worker>;
  private readonly spareFolders: string[] = [];
  private readonly failing = new FailingFilters();
  private selfCheck: SelfCheck | undefined;

  constructor(
    private readonly location: NativeLocation,
    private readonly env: Record<string, string>,
    size: number,
  ) {
    ({ version: this.version, binary: this.binary } = location);
    this.workers = new Pool(size, () => new Worker(this.children, this.binary as string));
  }

  async install(): Promise<string> {
    this.binary ??= await binaryOf(this.location);
    return this.binary;
  }

  async identity(): Promise<string> {
    const { location, env } = this;
    // What pandoc publishes under a number never changes, so a build that is all in the cache downloads nothing.
    if (location.binary === undefined || isPublished(location, env))
      return `published ${location.version} ${process.platform}`;
    // A script that starts pandoc stays the same when that is replaced, so what it reports counts too.
    return `${location.name ?? location.version} ${await hashOfBinary(factsFolder(env), location.binary)}`;
  }

  async convert(conversion: Conversion): Promise<Converted> {
    const suits = await this.suitsWorker(conversion, await this.install());
    const deadline = performance.now() + conversion.timeoutMs;
    const converted = suits ? await this.convertInLoop(conversion) : undefined;
    if (suits) this.failing.note(conversion, converted !== undefined);
    if (conversion.loopOnly) return converted ?? notForLoop();
    return converted ?? this.convertAlone(conversion, deadline - performance.now());
  }

  async runLine({ args, input, cwd, env, timeoutMs }: TypedLine): Promise<LineResult> {
    const binary = await this.install();
    const ended = await this.children.run(binary, args, { cwd, env: this.environmentFor(env), input }, timeoutMs);
    if (ended.timedOut) return lineStopped('timeout', '');
    if (ended.accident) return lineStopped('crash', ended.accident);
    return { stdout: ended.bytes, stderr: ended.stderr, status: ended.status ?? 1 };
  }

  async ask(args: readonly string[]): Promise<string> {
    const ended = await this.children.run(await this.install(), args, { env: this.env }, ASK_TIMEOUT_MS);
    if (ended.status === 0) return ended.stdout;
    throw new Failure('pandoc-error', ended.stderr.trim() || `pandoc did not answer ${args.join(' ')}.`);
  }

  close(): Promise<void> {
    return this.children.close();
  }

  private async staged<Result extends Converted | undefined>(
    conversion: Conversion,
    work: (stage: Stage) => Promise<Result>,
  ): Promise<Result> {
    const stage = new Stage(
      this.spareFolders.pop() ?? mkdtempSync(path.join(this.children.folder, 'job-')),
      conversion,
    );
    let converted: Result | undefined;
    try {
      converted = await work(stage);
      return converted;
    } finally {
      if (converted?.resident && !this.children.closed) {
        stage.empty();
        this.spareFolders.push(stage.folder);
      } else await rmRF(stage.folder);
    }
  }

  /** Not on Windows, where line ends and the environment work otherwise and the loop has not been tried. */
  private async suitsWorker(conversion: Conversion, binary: string): Promise<boolean> {
    if (process.platform === 'win32' || this.failing.includes(conversion)) return false;
    if (!suitsLoop(conversion, this.version, (name) => isInDataDir(conversion, name))) return false;
    this.selfCheck ??= new SelfCheck(binary, this.version, factsFolder(this.env), (probe) =>
      probe.alone ? this.convertAlone(probe, probe.timeoutMs) : this.convertInLoop(probe),
    );
    const simplest = {
      ...conversion,
      options: { from: 'markdown', to: 'html', 'data-dir': conversion.options['data-dir'] },
    };
    return this.selfCheck.passes(conversion.loopOnly ? simplest : conversion, isInDataDir(conversion));
  }

  private convertInLoop(conversion: Conversion): Promise<Converted | undefined> {
    return this.staged(withParcels(conversion, this.version), (stage) => this.askWorker(conversion, stage));
  }

  private async askWorker(conversion: Conversion, stage: Stage): Promise<Converted | undefined> {
    const { cwd, options, lane, timeoutMs } = conversion;
    const env = this.environmentFor(conversion.env);
    const args = [...runtimeFlags(env, true), ...loopArguments(options['data-dir'] ?? '')];
    const order = orderOf(conversion, {
      ...{ version: this.version, seen: stage.options, folder: realPath(cwd), parcels: stage.parcels },
      ...{ hasDataDir: isInDataDir(conversion), sourceDate: sourceDateOf(conversion) },
    });
    const worker = await this.workers.take(lane);
    const answer = await worker.ask(args, { cwd, env }, order, timeoutMs).finally(() => this.workers.giveBack(worker));
    if (answer === 'timeout') return stopped('timeout', '');
    if (answer === 'ended') return this.children.closed ? stopped('crash', 'the build was stopped') : undefined;
    const reply = readReply(stage.restore(answer.printed), options, this.version);
    if (!reply) return undefined;
    const parcels = received(conversion, (name) => stage.parcel(name));
    return { ...reply, ...parcels, written: stage.collect(), refused: [], resident: true };
  }

  private convertAlone(conversion: Conversion, timeoutMs: number): Promise<Converted> {
    const bridge = new Bridge(conversion, this.version, true);
    return this.staged(bridge.conversion, async (stage) =>
      bridge.result(await this.run(bridge.conversion, stage, timeoutMs), (name) => stage.parcel(name)),
    );
  }

  private async run(conversion: Conversion, stage: Stage, timeoutMs: number): Promise<Converted> {
    const { env } = conversion;
    const options = { ...stage.options, 'log-file': `${stage.folder}/log.json`, verbosity: 'ERROR' };
    const { json, flags } = asDefaultsFile(options, this.version);
    const runtime = runtimeFlags(env, (conversion.tree?.json.length ?? 0) > LARGE_TREE);
    const args = [...runtime, `--defaults=${stage.put('defaults.json', json)}`, ...flags];
    const date = sourceDateOf(conversion);
    const launch = {
      cwd: stage.cwd,
      env: { ...this.environmentFor(env), ...(date !== undefined && { SOURCE_DATE_EPOCH: date }) },
    };
    const ended = await this.children.run(await this.install(), args, launch, Math.max(1, timeoutMs));
    if (ended.timedOut) return stopped('timeout', '');
    if (ended.accident) return stopped('crash', ended.accident);
    const [stdout, stderr] = [stage.restore(ended.stdout), stage.restore(ended.stderr)];
    if (ended.status !== 0) {
      // What comes before pandoc's own complaint is the filter's: a Python traceback, say.
      const fromFilter = stderr.slice(0, Math.max(0, stderr.search(/^Error running (filter|Lua)/m)));
      return {
        ...stopped('pandoc', stderr || `pandoc ended with status ${ended.status}.`),
        printed: stdout + fromFilter,
      };
    }
    const [written, log, printed] = [stage.collect(), stage.read('log.json'), stdout + stderr];
    if (!log) return { ...stopped('exit', ''), printed };
    return { written, log: parseLog(log), printed, refused: [] };
  }

  private environmentFor(env: Record<string, string>): Record<string, string> {
    // Releases before 2.11 come with pandoc-citeproc beside them.
    const name = pathVariableOf(env);
    const searchPath = [env[name], this.binary && path.dirname(this.binary)].filter(Boolean).join(path.delimiter);
    return { ...env, ...DOLLAR_VARIABLE, ...UTF8_LOCALE, [name]: searchPath };
  }
}
