// Pandoc's module is compiled without its memory and its 29 MB of data, and each thread brings a memory of its own:
// - it can have a maximum;
// - it can be marked as shared, though no other thread sees it. Haskell grows its memory by 1 MB at a time, and V8
//   answers each step of an unshared one past 64 MB with a full collection of its own heap;
// - the thread fills it while the main thread still compiles, and the data are not kept twice more besides.
import { demand, encodedNumber, type WasmFile, withWasmFile } from './wasm-file.js';

export const MEMORY_LIMIT = 2 ** 31;

const HEADER_BYTES = 8;
const MOST_PAGES = MEMORY_LIMIT / 2 ** 16;
const SECTION = { imports: 2, memory: 5, data: 11, dataCount: 12 };
const [KIND_MEMORY, BOUNDED_AND_SHARED, I32_CONST, END] = [2, 3, 0x41, 0x0b];
/** The import `host.memory`. */
const IMPORT_NAME = ['host', 'memory'].flatMap((name) => [name.length, ...Buffer.from(name)]);

interface Span {
  start: number;
  end: number;
}

interface Section extends Span {
  id: number;
  body: number;
}

/** The module, made to import its memory. Nothing where its shape is not the expected one. */
export function codeWithoutMemory(file: string): Uint8Array<ArrayBuffer> | undefined {
  return withWasmFile(file, (wasm) => {
    const sections = sectionsOf(wasm);
    enter(wasm, sections, SECTION.imports);
    const dropped = [SECTION.memory, SECTION.data, SECTION.dataCount];
    const pieces = sections
      .filter(({ id }) => !dropped.includes(id))
      .flatMap((section) => (section.id === SECTION.imports ? withMemory(wasm, section, sections) : [section]));
    return joined(wasm, [{ start: 0, end: HEADER_BYTES }, ...pieces]);
  });
}

/** A memory as the module would have made it. Nothing where its shape is not the expected one. */
export function memoryOf(file: string): WebAssembly.Memory | undefined {
  return withWasmFile(file, (wasm) => {
    const sections = sectionsOf(wasm);
    const memory = new WebAssembly.Memory({ initial: firstPages(wasm, sections), maximum: MOST_PAGES, shared: true });
    const bytes = new Uint8Array(memory.buffer);
    enter(wasm, sections, SECTION.data);
    for (let segments = wasm.number(); segments > 0; segments--) {
      demand(wasm.byte() === 0 && wasm.byte() === I32_CONST);
      const offset = wasm.number();
      demand(wasm.byte() === END);
      wasm.copyTo(bytes, offset, wasm.number());
    }
    return memory;
  });
}

function sectionsOf(wasm: WasmFile): Section[] {
  const sections: Section[] = [];
  for (let start = HEADER_BYTES; start < wasm.size; ) {
    wasm.position = start;
    const [id, size] = [wasm.byte(), wasm.number()];
    sections.push({ id, start, body: wasm.position, end: wasm.position + size });
    start = wasm.position + size;
    demand(start <= wasm.size);
  }
  demand(sections.length > 0);
  return sections;
}

function enter(wasm: WasmFile, sections: readonly Section[], id: number): void {
  wasm.position = sections.find((section) => section.id === id)?.body ?? 0;
  demand(wasm.position > 0);
}

function firstPages(wasm: WasmFile, sections: readonly Section[]): number {
  enter(wasm, sections, SECTION.memory);
  demand(wasm.number() === 1 && wasm.byte() <= BOUNDED_AND_SHARED);
  return wasm.number();
}

function withMemory(wasm: WasmFile, imports: Section, sections: readonly Section[]): (Span | number[])[] {
  const limits = [BOUNDED_AND_SHARED, ...encodedNumber(firstPages(wasm, sections)), ...encodedNumber(MOST_PAGES)];
  wasm.position = imports.body;
  const added = [...encodedNumber(wasm.number() + 1), ...IMPORT_NAME, KIND_MEMORY, ...limits];
  const others = { start: wasm.position, end: imports.end };
  return [[SECTION.imports, ...encodedNumber(added.length + others.end - others.start), ...added], others];
}

function joined(wasm: WasmFile, pieces: readonly (Span | number[])[]): Uint8Array<ArrayBuffer> {
  const lengthOf = (piece: Span | number[]): number => (Array.isArray(piece) ? piece.length : piece.end - piece.start);
  const bytes = new Uint8Array(pieces.reduce((sum, piece) => sum + lengthOf(piece), 0));
  let offset = 0;
  for (const piece of pieces) {
    if (Array.isArray(piece)) bytes.set(piece, offset);
    else {
      wasm.position = piece.start;
      wasm.copyTo(bytes, offset, lengthOf(piece));
    }
    offset += lengthOf(piece);
  }
  return bytes;
}
