import { Failure, type Place } from '../../base/diagnostics/diagnostic.js';
import { sha256 } from '../../base/hash.js';
import { Threads } from '../../base/threads/threads.js';
import type { Draft } from '../../run/draft.js';
import type { Step } from '../../run/step.js';
import { fontSetOf } from '../fonts/font-set.js';
import { EAST_ASIAN, pinnedFontsFor } from '../fonts/pinned.js';
import { partOf } from '../part-of.js';
import type { Raster } from './rasterize.js';

/** For the steps that make PNGs, whose text depends on the fonts that the machine has. */
export const PICTURE_STATES: Step['states'] = {
  'picture-fonts': (_name, job, services) => fontSetOf(job, services).state,
};

/** A PNG that is `width` pixels wide, unless that would make it huge. */
export async function pngOf(draft: Draft, svg: Uint8Array, width: number, place: Place): Promise<Raster> {
  const fonts = Buffer.from(svg).includes('text') ? fontSetOf(draft.job, draft.services) : undefined;
  if (fonts) draft.dependOn('picture-fonts', '', fonts.state);
  const part = await partOf(draft, '@resvg/resvg-wasm');
  const request = { svg, width, part, fontFiles: fonts?.files ?? [], fontState: fonts?.state };
  let answer = await drawInThread<Raster>(draft, 'rasters', request, place);
  // The PNG can take no colour font.
  const missing = 'missing' in answer ? answer.missing.filter((character) => EAST_ASIAN.test(character)) : [];
  const fetched = await pinnedFontsFor(draft, missing, []);
  request.fontFiles = [...request.fontFiles, ...fetched];
  if (fetched.length > 0) answer = await drawInThread<Raster>(draft, 'rasters', request, place);
  const isBareMachine = 'missing' in answer && answer.missing.some((character) => character <= '\u052f');
  if (isBareMachine) {
    const typst = await partOf(draft, '@myriaddreamin/typst-ts-node-compiler');
    answer = await drawInThread<Raster>(draft, 'rasters', { ...request, typst }, place);
  }
  return 'crash' in answer ? { refusal: answer.crash } : answer;
}

/** Tells what a PNG lacks. `what` names the picture. */
export function reportGaps(draft: Draft, raster: Raster, what: string, place: Place): void {
  if ('refusal' in raster) return;
  const warn = (message: string): void =>
    draft.report('warning', 'svg-incomplete', `The PNG of ${what} lacks ${message}`, place);
  if (raster.lacks.length > 0) warn(`${raster.lacks.join(' and ')}. Export it as plain SVG with its images embedded.`);
  if (raster.missing.length > 0) {
    const characters = raster.missing.slice(0, 10).join(' ');
    warn(
      `${characters}, which no font has in outline. Put a font that does, such as Noto Sans CJK or Noto Emoji, in the "fonts" folder.`,
    );
  }
}

/** A thread can be stopped when a picture takes too long. Each is drawn once a run, for all targets and documents. */
export async function drawInThread<Picture>(
  draft: Draft,
  service: 'diagrams' | 'graphs' | 'rasters',
  request: object,
  place: Place,
): Promise<Picture | { crash: string }> {
  const { services } = draft;
  const threads = services.worker(service, () => new Threads<object, Picture>(service, services.width));
  const key = sha256(JSON.stringify({ ...request, svg: 'svg' in request && sha256(request.svg as Uint8Array) }));
  let result = await services.remember(`picture ${key}`, () => threads.run(request, draft.remainingMs));
  // The job that asked first may have had less time left.
  if ('timedOut' in result && draft.remainingMs > 1000) result = await threads.run(request, draft.remainingMs);
  services.host.signal?.throwIfAborted();
  if ('response' in result) return result.response;
  if ('timedOut' in result) throw tooSlow(draft, service === 'rasters' ? 'this SVG image' : 'this diagram', place);
  // It may have been the machine's fault.
  draft.neverCache();
  return result;
}

export function tooSlow({ job }: Draft, what: string, place: Place): Failure {
  const message = `The job was stopped after ${job.options.timeout} s, while drawing ${what}. Simplify it, or raise "timeout".`;
  return new Failure('timeout', message, place);
}
