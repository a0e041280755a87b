import { ConsoleStdout, WASI, wasi } from '@bjorn3/browser_wasi_shim';
import { PRINT_LIMIT } from '../../base/processes/children.js';
import { HEAP_FLAGS } from '../../base/processes/memory-limit.js';
import type { LineResult } from '../engine.js';
import { GUEST_TEMP, type JobFiles } from './job-files.js';
import { OpenFolder, Stream } from './wasi-files.js';

interface PandocExports {
  memory: WebAssembly.Memory;
  _start(): void;
  __wasm_call_ctors(): void;
  hs_init_with_rtsopts(argc: number, argv: number): void;
  malloc(size: number): number;
  convert(pointer: number, length: number): void;
  query(pointer: number, length: number): void;
}

const STANDING_DESCRIPTORS = 4;
/** An instance never gives memory back, so one that a large document has swollen is replaced. */
const SWOLLEN_BYTES = 400 * 2 ** 20;

/** One copy of pandoc's memory. It runs the command line once, or converts again and again. */
export class Instance {
  /** False during a call, and for good after one that did not return. */
  isSound = true;
  private readonly wasi: WASI;
  private readonly exports: PandocExports;
  private chunks: Uint8Array[] = [];
  private printedBytes = 0;
  private resident = false;
  private input: (() => string | undefined) | undefined;

  constructor(
    { module, memory }: { module: WebAssembly.Module; memory?: WebAssembly.Memory },
    guestCwd: string,
    env: Record<string, string>,
    private files: JobFiles,
    private epoch: number,
  ) {
    const variables = Object.entries({ ...env, PWD: guestCwd, TMPDIR: GUEST_TEMP }).map(
      ([name, value]) => `${name}=${value}`,
    );
    const output = (): ConsoleStdout => new ConsoleStdout((chunk) => this.print(chunk));
    const descriptors = [new Stream(() => this.input?.()), output(), output(), new OpenFolder(() => this.files, '/')];
    this.wasi = new WASI(['pandoc'], variables, descriptors, { debug: false });
    const imports = {
      ...(memory && { host: { memory } }),
      wasi_snapshot_preview1: { ...this.wasi.wasiImport, ...this.ownCalls() },
    };
    this.exports = new WebAssembly.Instance(module, imports).exports as unknown as PandocExports;
    this.wasi.inst = { exports: this.exports };
  }

  get isSwollen(): boolean {
    return this.exports.memory.buffer.byteLength > SWOLLEN_BYTES;
  }

  runCommandLine(args: readonly string[]): number {
    this.wasi.args = ['pandoc', ...args];
    return this.wasi.start({ exports: this.exports });
  }

  /** The same with standard input, and with standard output kept apart from the messages. */
  runPiped(args: readonly string[], input: Uint8Array): LineResult {
    const [unread, output] = [[input], [] as Uint8Array[]];
    let size = 0;
    const keep = (chunk: Uint8Array): void => {
      size += chunk.length;
      if (size <= PRINT_LIMIT) output.push(chunk);
    };
    this.wasi.fds.splice(0, 2, new Stream(() => unread.pop()), new ConsoleStdout(keep));
    const status = this.runCommandLine(args);
    return { stdout: Buffer.concat(output), stderr: this.takePrinted(), status };
  }

  /** `input` is asked for more whenever standard input runs dry. */
  convert(options: object, files: JobFiles, epoch: number, input?: () => string | undefined): void {
    this.turnTo(files, epoch);
    this.input = input;
    this.wasi.fds.length = STANDING_DESCRIPTORS;
    this.call('convert', options);
  }

  turnTo(files: JobFiles, epoch: number): void {
    this.files = files;
    this.epoch = epoch;
  }

  /** Returns the answer, or pandoc's complaint. */
  query(question: object, files: JobFiles): { answer?: unknown; complaint?: string } {
    this.files = files;
    this.call('query', question);
    const [answer, complaint] = ['/stdout', '/stderr'].map((name) =>
      Buffer.from(this.files.written.get(name)?.data ?? []).toString(),
    );
    return complaint ? { complaint } : { answer: JSON.parse(answer ?? '') };
  }

  /** What was printed since the last call. */
  takePrinted(): string {
    const text = Buffer.concat(this.chunks).toString();
    this.chunks = [];
    this.printedBytes = 0;
    return text;
  }

  private print(chunk: Uint8Array): void {
    this.printedBytes += chunk.length;
    if (this.printedBytes <= PRINT_LIMIT) this.chunks.push(chunk);
  }

  private call(name: 'convert' | 'query', argument: object): void {
    if (!this.resident) this.startRuntime();
    const json = Buffer.from(JSON.stringify(argument));
    this.isSound = false;
    this.exports[name](this.copyIn(json), json.length);
    this.isSound = true;
  }

  private startRuntime(): void {
    this.resident = true;
    this.exports.__wasm_call_ctors();
    const args = ['pandoc', '+RTS', ...HEAP_FLAGS, '-RTS'].map((arg) => this.copyIn(Buffer.from(`${arg}\0`)));
    const words = (...values: number[]): number => this.copyIn(new Uint8Array(Uint32Array.from(values).buffer));
    this.exports.hs_init_with_rtsopts(words(args.length), words(words(...args, 0)));
  }

  private copyIn(bytes: Uint8Array): number {
    const pointer = this.exports.malloc(bytes.length) >>> 0;
    new Uint8Array(this.exports.memory.buffer).set(bytes, pointer);
    return pointer;
  }

  private ownCalls(): WebAssembly.ModuleImports {
    const memory = (): DataView => new DataView(this.exports.memory.buffer);
    const { clock_time_get: realClock } = this.wasi.wasiImport;
    return {
      clock_time_get: (clock: number, precision: bigint, result: number): unknown => {
        if (clock !== wasi.CLOCKID_REALTIME) return realClock?.(clock, precision, result);
        memory().setBigUint64(result, BigInt(this.epoch) * 1_000_000_000n, true);
        return 0;
      },
      // The shim counts characters where the module needs bytes.
      args_sizes_get: (count: number, size: number): number => {
        memory().setUint32(count, this.wasi.args.length, true);
        memory().setUint32(size, Buffer.byteLength(`${this.wasi.args.join('\0')}\0`), true);
        return 0;
      },
    };
  }
}
