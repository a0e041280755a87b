import path from 'node:path/posix';
import { gunzipSync } from 'node:zlib';
import { groupBy } from '../../base/collections.js';
import type { Archive } from '../../packages/archive.js';
import { IMAGE_RELATION, relationshipsOf, resolvePart } from '../../packages/parts.js';
import { append, escapeXml, insertBefore } from '../../packages/xml-edits.js';
import { pngOf, reportGaps } from '../../resources/pictures/pictures.js';
import type { Draft } from '../../run/draft.js';
import { locate } from '../../run/locate.js';
import { editOutput } from '../../run/outputs/edit-output.js';
import { closest, descendants, type Element, elementsIn, findAll, parseTree } from '../../sources/markup.js';

const EMU_A_PIXEL = 9525;
/** 288 dots an inch at the size that it is shown in. */
const SCALE = 3;
const SLIDE_PIXELS = 960;
const MOST_UNZIPPED_BYTES = 64 * 2 ** 20;

/** A picture that is an SVG with no fallback. */
interface Use {
  /** The XML entry that shows it, and its `a:blip` there. */
  part: string;
  blip: Element;
  id: string;
  target: string;
  pixels: number;
  /** The address that the document gave, where pandoc has kept it. */
  address?: string;
  /** The elements that give its size. */
  extents: Element[];
  /** Its true height for a width of 1, once it is drawn. */
  shape?: number;
}

export function addPngs(draft: Draft): Promise<void> {
  return editOutput(draft, async (archive) => {
    const parts = archive.names.filter((name) => name.endsWith('.xml'));
    const uses = (await Promise.all(parts.map((part) => usesIn(archive, part)))).flat();
    const entryOf = ({ part, target }: Use): string => resolvePart(path.dirname(part), target);
    const drawn = new Set<Use>();
    for (const [entry, own] of groupBy(uses, entryOf)) {
      const png = await draw(draft, (await archive.bytes(entry)) ?? Buffer.alloc(0), own);
      if (!png) continue;
      archive.write(`${entry}.png`, png);
      const header = new DataView(png.buffer, png.byteOffset);
      for (const use of own) drawn.add(Object.assign(use, { shape: header.getUint32(20) / header.getUint32(16) }));
    }
    for (const use of uses.filter((one) => drawn.has(one)))
      pointAtPng(await archive.tree(relationshipsOf(use.part)), use);
    const types = drawn.size > 0 ? elementsIn(await archive.tree('[Content_Types].xml'), 'Default') : [];
    if (types[0] && !types.some(({ attributes }) => attributes.Extension === 'png'))
      insertBefore(types[0], '<Default Extension="png" ContentType="image/png"/>');
  });
}

async function usesIn(archive: Archive, part: string): Promise<Use[]> {
  const svgs = findAll(parseTree((await archive.text(relationshipsOf(part))) ?? '', 'xml', false), 'Relationship')
    .map(({ attributes }) => attributes)
    .filter(({ Target = '' }) => /^[^:]+\.svgz?$/i.test(Target));
  return findAll(svgs.length > 0 ? await archive.tree(part) : undefined, 'a:blip').flatMap((blip) => {
    // Pptx and old releases' docx name the SVG in the blip itself, and today's docx in an extension inside it.
    const ids = [blip, ...descendants(blip)].flatMap(({ attributes }) => attributes['r:embed'] ?? []);
    const { Id: id, Target: target } = svgs.find(({ Id }) => ids.length === 1 && Id === ids[0]) ?? {};
    const picture = descendants(closest(blip, 'pic:pic', 'p:pic') ?? blip);
    const extents = descendants(closest(blip, 'w:drawing', 'p:pic') ?? blip).filter(({ attributes }) => attributes.cx);
    const width = Number(extents.at(-1)?.attributes.cx);
    const description = picture.find(({ name }) => name.endsWith(':cNvPr'))?.attributes.descr;
    const address = /[^\s;]+\.svgz?\b|https?:[^\s?]+/i.exec(description ?? '')?.[0];
    return id && target
      ? { part, blip, id, target, address, extents, pixels: width / EMU_A_PIXEL || SLIDE_PIXELS }
      : [];
  });
}

async function draw(draft: Draft, svg: Buffer, uses: readonly Use[]): Promise<Uint8Array | undefined> {
  const name = uses[0]?.address?.split('/').at(-1);
  const place = locate(draft, { find: name ? [name, name.replaceAll('%20', ' ')] : 'image/svg+xml' });
  const what = name ?? 'an SVG image';
  const width = Math.round(SCALE * Math.max(...uses.map(({ pixels }) => pixels)));
  const raster = await pngOf(draft, unzipped(svg), width, place);
  reportGaps(draft, raster, what, place);
  if ('png' in raster) return raster.png;
  const message = `No PNG could be made of ${what} (${raster.refusal}), so programs that draw no SVG show nothing there. Repair the image, or use a PNG.`;
  draft.report('warning', 'svg-not-drawn', message, place);
  return undefined;
}

function unzipped(svg: Buffer): Buffer {
  try {
    return gunzipSync(svg, { maxOutputLength: MOST_UNZIPPED_BYTES });
  } catch {
    // It is not compressed, or resvg will say what is wrong with it.
    return svg[0] === 0x1f ? Buffer.alloc(0) : svg;
  }
}

function pointAtPng(relationships: Element, use: Use): void {
  const { id, target, blip } = use;
  if (!elementsIn(relationships).some(({ attributes }) => attributes.Id === `${id}png`))
    append(relationships, `<Relationship Id="${id}png" Type="${IMAGE_RELATION}" Target="${escapeXml(target)}.png"/>`);
  blip.attributes = { 'r:embed': `${id}png` };
  if (elementsIn(blip).length === 0) append(blip, svgExtension(id));
  restoreShape(use);
}

/** Pandoc stretches an SVG that states no size to 3 by 2. A page, unlike a slide, has room for a taller one. */
function restoreShape({ part, extents, shape = 2 / 3 }: Use): void {
  const [width = 0, height = 0] = ['cx', 'cy'].map((name) => Number(extents[0]?.attributes[name]));
  if (!(Math.abs(height / width - 2 / 3) < 0.001 && Math.abs(shape - 2 / 3) > 0.01)) return;
  const cy = Math.min(width * shape, part.startsWith('ppt/') ? height : 2 * height);
  for (const one of extents) one.attributes = { cx: String(Math.round(cy / shape)), cy: String(Math.round(cy)) };
}

function svgExtension(id: string): string {
  const blip = `<asvg:svgBlip xmlns:asvg="http://schemas.microsoft.com/office/drawing/2016/SVG/main" r:embed="${id}" />`;
  return `<a:extLst><a:ext uri="{96DAC541-7B7A-43D3-8B79-37D633B846F1}">${blip}</a:ext></a:extLst>`;
}
