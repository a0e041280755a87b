// A camera stores the pixels as its sensor lay, and a mark that says how to turn them. Office programs and TeX ignore it.

import { orNothing } from '../../base/or-nothing.js';

const [EXIF, COLOUR_PROFILE, START_OF_PIXELS] = [0xe1, 0xe2, 0xda];
const ORIENTATION = 0x112;
const QUALITY = 90;

/** The segments before a JPEG's pixels, each with its mark and its length. */
export function segmentsOf(jpeg: Buffer): Buffer[] {
  const segments: Buffer[] = [];
  for (let at = 2; at + 4 <= jpeg.length && jpeg[at] === 0xff && jpeg[at + 1] !== START_OF_PIXELS; ) {
    segments.push(jpeg.subarray(at, at + 2 + jpeg.readUInt16BE(at + 2)));
    at += 2 + jpeg.readUInt16BE(at + 2);
  }
  return segments;
}

function orientationOf(segments: readonly Buffer[]): number | undefined {
  const tiff = segments.find((one) => one[1] === EXIF && one.toString('latin1', 4, 8) === 'Exif')?.subarray(10);
  if (!tiff) return undefined;
  const read = (at: number, size: number): number =>
    tiff[0] === 0x49 ? tiff.readUIntLE(at, size) : tiff.readUIntBE(at, size);
  const fields = Array.from({ length: read(read(4, 4), 2) }, (_, index) => read(4, 4) + 2 + 12 * index);
  const field = fields.find((at) => read(at, 2) === ORIENTATION);
  return field && read(field + 8, 2);
}

/** The photograph with its pixels turned. Nothing where it stands upright, or cannot be decoded. */
export async function upright(jpeg: Buffer): Promise<Buffer | undefined> {
  const segments = segmentsOf(jpeg);
  const orientation = orNothing(() => orientationOf(segments)) ?? 1;
  if (orientation < 2 || orientation > 8) return undefined;
  const { decode, encode } = (await import('jpeg-js')).default;
  const stored = orNothing(() => decode(jpeg, { useTArray: true, maxMemoryUsageInMB: 1500 }));
  if (!stored) return undefined;
  const isTurned = orientation > 4;
  const [mirrorsX, mirrorsY] = [
    [2, 3, 7, 8],
    [3, 4, 6, 7],
  ].map((marks) => marks.includes(orientation));
  const [width, height] = isTurned ? [stored.height, stored.width] : [stored.width, stored.height];
  const [from, to] = [new Uint32Array(stored.data.buffer), new Uint32Array(width * height)];
  for (let index = 0; index < to.length; index++) {
    const [across, down] = [index % width, Math.floor(index / width)];
    const [x, y] = isTurned ? [down, across] : [across, down];
    to[index] =
      from[(mirrorsY ? stored.height - 1 - y : y) * stored.width + (mirrorsX ? stored.width - 1 - x : x)] ?? 0;
  }
  const made = encode({ data: new Uint8Array(to.buffer), width, height }, QUALITY).data;
  const header = 2 + (segmentsOf(made)[0]?.length ?? 0);
  const profile = segments.filter((one) => one[1] === COLOUR_PROFILE && one.includes('ICC_PROFILE'));
  return Buffer.concat([made.subarray(0, header), ...profile, made.subarray(header)]);
}
