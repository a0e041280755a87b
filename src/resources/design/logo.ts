// A logo is often white, for a coloured header, and our pages are white.

import { entryOf } from '../../base/json.js';
import { orNothing } from '../../base/or-nothing.js';
import { findAll, parseTree } from '../../sources/markup.js';
import { colourOf, lightnessOf, USUAL_ACCENT } from './colours.js';

const NAMED_LIGHTNESS: Readonly<Record<string, number>> = { white: 255, black: 0 };
const PALE = 225;

/** The logo, on the accent's colour if it is white on nothing. `accent` has six hexadecimal digits. */
export async function visibleLogo(bytes: Uint8Array, extension: string, accent: string): Promise<Uint8Array> {
  const ground = lightnessOf(Buffer.from(accent, 'hex')) < 170 ? accent : USUAL_ACCENT;
  if (extension === '.svg') return onGround(Buffer.from(bytes).toString('latin1'), ground) ?? bytes;
  if (extension !== '.png') return bytes;
  const { PNG } = await import('pngjs');
  const picture = orNothing(() => PNG.sync.read(Buffer.from(bytes)));
  const pixels = picture?.data ?? Buffer.alloc(0);
  let [inked, pale] = [0, 0];
  for (let at = 0; at < pixels.length; at += 4) {
    if ((pixels[at + 3] ?? 0) < 128) continue;
    inked++;
    if (lightnessOf(pixels.subarray(at, at + 3)) > PALE) pale++;
  }
  if (!picture || pale < inked * 0.9) return bytes;
  const colour = Buffer.from(`${ground}ff`, 'hex');
  for (let at = 0; at < pixels.length; at++) {
    const share = (pixels[at - (at % 4) + 3] ?? 0) / 255;
    pixels[at] = at % 4 === 3 ? 255 : (pixels[at] ?? 0) * share + (colour[at % 4] ?? 0) * (1 - share);
  }
  return PNG.sync.write(picture);
}

function onGround(svg: string, ground: string): Buffer | undefined {
  const drawn = svg.replace(/<(clipPath|mask)\b.*?<\/\1>/gs, '');
  const paints = Array.from(
    drawn.matchAll(/\b(?:fill|stroke|stop-color)\s*(?:=\s*["']|:)\s*(rgba?\([^)]*\)|#?\w+)/gi),
    ([, paint = '']) => paint.toLowerCase(),
  );
  const lightnessOfPaint = (paint: string): number =>
    entryOf(NAMED_LIGHTNESS, paint) ??
    lightnessOf(
      paint.startsWith('rgb')
        ? (paint.match(/[\d.]+/g) ?? []).map(Number)
        : Buffer.from(colourOf(paint) ?? '000000', 'hex'),
    );
  const inks = paints.filter((paint) => !/^(none|transparent|url)$/.test(paint));
  const root = findAll(parseTree(svg, 'xml', false), 'svg')[0];
  if (!root || inks.length === 0 || inks.some((paint) => lightnessOfPaint(paint) <= PALE)) return undefined;
  const { viewBox, width: ownWidth = '', height: ownHeight = '' } = root.attributes;
  const [x = 0, y = 0, width = 0, height = 0] = (viewBox ?? `0 0 ${ownWidth} ${ownHeight}`)
    .trim()
    .split(/[\s,]+/)
    .map(Number.parseFloat);
  if (!(width > 0 && height > 0)) return undefined;
  const [start, end] = [svg.indexOf('>', root.span?.[0]) + 1, svg.lastIndexOf('</')];
  const rectangle = `<rect x="${x}" y="${y}" width="${width}" height="${height}" rx="${Math.min(width, height) / 8}" style="fill:#${ground};stroke:none"/>`;
  const shrunk = `<g transform="translate(${(x + width / 2) / 5} ${(y + height / 2) / 5}) scale(0.8)">${svg.slice(start, end)}</g>`;
  return Buffer.from(svg.slice(0, start) + rectangle + shrunk + svg.slice(end), 'latin1');
}
