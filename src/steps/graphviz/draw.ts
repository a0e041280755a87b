import type { Graphviz } from '@hpcc-js/wasm-graphviz';
import { messageOf } from '../../base/diagnostics/diagnostic.js';
import { importFromPart } from '../../downloads/parts/import-from-part.js';

export type Graph = { svg: string } | { refusal: string };

let loading: Promise<Graphviz> | undefined;

/** Graphviz runs as WebAssembly without a file system, so a graph can name no file of the machine. */
export async function drawGraph({ part, source }: { part: string; source: string }): Promise<Graph> {
  loading ??= importFromPart<{ Graphviz: typeof Graphviz }>(part, 'dist/index.js').then((library) =>
    library.Graphviz.load(),
  );
  const graphviz = await loading;
  try {
    return { svg: graphviz.dot(source) };
  } catch (error) {
    if (error instanceof WebAssembly.RuntimeError) throw error;
    return { refusal: messageOf(error).trim() };
  }
}
