import { serveThread } from './base/threads/serve.js';

/** What a worker thread runs. Each service loads only its own code. */
export function runThread(): Promise<void> {
  return serveThread({
    pandoc: async () => (await import('./engine/embedded/service.js')).servePandoc,
    diagrams: async () => {
      const { drawDiagram } = await import('./steps/mermaid/built-in/draw.js');
      return () => drawDiagram;
    },
    graphs: async () => {
      const { drawGraph } = await import('./steps/graphviz/draw.js');
      return () => drawGraph;
    },
    rasters: async () => {
      const { rasterize } = await import('./resources/pictures/rasterize.js');
      return () => rasterize;
    },
  });
}
