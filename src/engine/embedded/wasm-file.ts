import { closeSync, fstatSync, openSync, readSync } from 'node:fs';

const WINDOW_BYTES = 2 ** 18;

/** Reads a large file of WebAssembly through a small window, since touching fresh memory is most of what reading costs. */
export class WasmFile {
  readonly size: number;
  position = 0;
  private readonly descriptor: number;
  private readonly window = Buffer.allocUnsafe(WINDOW_BYTES);
  private start = 0;
  private end = 0;

  constructor(file: string) {
    this.descriptor = openSync(file, 'r');
    this.size = fstatSync(this.descriptor).size;
  }

  byte(): number {
    this.fill();
    return this.window[this.position++ - this.start] as number;
  }

  /** LEB128: seven bits a byte, lowest first, with the top bit set on all bytes but the last. */
  number(): number {
    const byte = this.byte();
    return byte < 128 ? byte : byte - 128 + this.number() * 128;
  }

  copyTo(target: Uint8Array, offset: number, length: number): void {
    for (let copied = 0; copied < length; ) {
      this.fill();
      const from = this.position - this.start;
      const count = Math.min(length - copied, this.end - this.position);
      target.set(this.window.subarray(from, from + count), offset + copied);
      copied += count;
      this.position += count;
    }
  }

  close(): void {
    closeSync(this.descriptor);
  }

  private fill(): void {
    if (this.position >= this.start && this.position < this.end) return;
    this.start = this.position;
    this.end = this.start + readSync(this.descriptor, this.window, 0, WINDOW_BYTES, this.start);
    demand(this.end > this.start);
  }
}

class UnexpectedShape extends Error {}

export function demand(holds: boolean): void {
  if (!holds) throw new UnexpectedShape();
}

/** Gives nothing where the file ends early, or fails a `demand`. */
export function withWasmFile<T>(file: string, read: (wasm: WasmFile) => T): T | undefined {
  const wasm = new WasmFile(file);
  try {
    return read(wasm);
  } catch (error) {
    if (error instanceof UnexpectedShape) return undefined;
    throw error;
  } finally {
    wasm.close();
  }
}

export function encodedNumber(value: number): number[] {
  return value < 128 ? [value] : [128 + (value % 128), ...encodedNumber(Math.floor(value / 128))];
}
