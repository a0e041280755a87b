import { readFileSync } from 'node:fs';
import { remembered } from '../../base/collections.js';
import { Failure } from '../../base/diagnostics/diagnostic.js';
import { tuneV8 } from '../../base/v8-flags.js';
import { codeWithoutMemory } from './own-memory.js';

/**
 * Of pandoc's 620,000 functions a build calls a few thousand, so each is checked when it is first called. Optimising
 * Haskell's small functions gains little, so only the very hottest are worth it.
 */
export const WASM_FLAGS = ['--wasm-lazy-validation', '--wasm-tiering-budget=100000000'];

const compiled = new Map<string, Promise<WebAssembly.Module>>();

/** Compiles once for the process: all threads share the machine code, and what one has optimised serves the others. */
export function compileModule(file: string, mayTuneV8: boolean): Promise<WebAssembly.Module> {
  return remembered(compiled, file, () => compile(file, mayTuneV8));
}

async function compile(file: string, mayTuneV8: boolean): Promise<WebAssembly.Module> {
  const code = codeWithoutMemory(file);
  if (mayTuneV8) tuneV8(WASM_FLAGS);
  return (code && (await WebAssembly.compile(code).catch(() => undefined))) ?? compileUntouched(file);
}

/** The module as it was shipped. It is slower to start and has no memory limit, but may have any shape. */
export function compileUntouched(file: string): WebAssembly.Module {
  const code = readFileSync(file);
  try {
    return new WebAssembly.Module(code);
  } catch {
    const message = `The WebAssembly file ${file} is damaged. Install it again, or set another "pandoc-version".`;
    throw new Failure('engine-crash', message);
  }
}
