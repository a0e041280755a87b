import { Failure } from '../../base/diagnostics/diagnostic.js';
import { isEpub, usesEmbeddedTypst, writesHtml } from '../../plan/job-traits.js';
import {
  describedBy,
  isGraph,
  nameOfDiagram,
  PNG_SCALE,
  showsDiagrams,
  widthOnPaper,
} from '../../resources/diagrams/kinds.js';
import { type Shown, withDiagrams } from '../../resources/diagrams/shown.js';
import { partOf } from '../../resources/part-of.js';
import { drawInThread, PICTURE_STATES, pngOf, reportGaps } from '../../resources/pictures/pictures.js';
import type { Draft } from '../../run/draft.js';
import { locate } from '../../run/locate.js';
import type { Step } from '../../run/step.js';
import { findAll, parseTree, textIn } from '../../sources/markup.js';
import type { Medium } from '../../tree/nodes.js';
import { collect } from '../../tree/walk.js';
import type { Graph } from './draw.js';

/** Draws `dot` and `graphviz` blocks. It comes after the user's filters, so that one of theirs takes precedence. */
export const graphviz: Step = {
  name: 'graphviz',
  applies: showsDiagrams,
  async content(document, draft) {
    const sources = new Set(
      collect(document.blocks, 'CodeBlock')
        .filter(isGraph)
        .map(({ c }) => c[1]),
    );
    if (sources.size === 0) return undefined;
    const [pictures, media] = [new Map<string, Shown>(), new Map(document.media)];
    for (const source of sources) {
      const drawn = await draw(draft, source);
      if (drawn) pictures.set(source, drawn.shown);
      if (drawn?.medium) media.set(drawn.shown.file, drawn.medium);
    }
    return withDiagrams({ ...document, media }, pictures, draft.job, isGraph);
  },
  states: PICTURE_STATES,
};

async function draw(draft: Draft, source: string): Promise<{ shown: Shown; medium?: Medium } | undefined> {
  const { job } = draft;
  const place = locate(draft, { find: [source, source.split('\n')[0]?.trim() ?? ''] });
  const refuse = (reason: string, at = place): undefined =>
    void draft.report(
      'warning',
      'diagram-not-drawn',
      `The Graphviz diagram stays as code: ${reason.replace(/\.?$/, '.')}`,
      at,
    );
  const part = await partOf(draft, '@hpcc-js/wasm-graphviz').catch((error) => {
    if (!(error instanceof Failure)) throw error;
    draft.neverCache();
    return refuse(error.message);
  });
  const graph = part && (await drawInThread<Graph>(draft, 'graphs', { part, source }, place));
  if (!graph) return undefined;
  if (!('svg' in graph)) {
    const reason = 'crash' in graph ? graph.crash : graph.refusal;
    const line = Number(/ in line (\d+)/.exec(reason)?.[1] ?? 1);
    return refuse(reason.replace(/ in line \d+/, ''), { ...place, line: place.line && place.line + line - 1 });
  }
  const name = nameOfDiagram(source);
  // Each graph calls its nodes alike, and a page may have several.
  const svg = graph.svg
    .slice(graph.svg.indexOf('<svg'))
    .replace(/<!--.*?-->\n?/gs, '')
    .replace(/ id="|url\(#/g, `$&${name}-`);
  const root = findAll(parseTree(svg, 'xml', false), 'svg')[0];
  const [width = 1, height = 1] = ['width', 'height'].map(
    (side) => (Number.parseFloat(root?.attributes[side] ?? '1') * 4) / 3,
  );
  const description = describedBy('Graph', findAll(root, 'text').map(textIn));
  if (job.format !== 'pdf' && writesHtml(job) && !isEpub(job)) return { shown: { name, file: '', svg, description } };
  const shown = { name, description, width: widthOnPaper(width, height) };
  if (usesEmbeddedTypst(job) || isEpub(job))
    return { shown: { ...shown, file: `${name}.svg` }, medium: { type: 'image/svg+xml', bytes: Buffer.from(svg) } };
  const raster = await pngOf(draft, Buffer.from(svg), Math.round(width * PNG_SCALE), place);
  reportGaps(draft, raster, 'this diagram', place);
  if ('refusal' in raster) return refuse(raster.refusal);
  return { shown: { ...shown, file: `${name}.png` }, medium: { type: 'image/png', bytes: raster.png } };
}
