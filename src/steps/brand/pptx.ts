// Puts the brand into the theme and the master of pandoc's slides, where PowerPoint's user can change it.

import { toList } from '../../base/json.js';
import { orNothing } from '../../base/or-nothing.js';
import type { Archive } from '../../packages/archive.js';
import { IMAGE_RELATION, relationshipsOf } from '../../packages/parts.js';
import { append, escapeXml } from '../../packages/xml-edits.js';
import { segmentsOf } from '../../resources/pictures/jpeg.js';
import { pngOf } from '../../resources/pictures/pictures.js';
import type { Draft } from '../../run/draft.js';
import { editOutput } from '../../run/outputs/edit-output.js';
import type { Element } from '../../sources/markup.js';
import { findAll } from '../../sources/markup.js';
import type { Brand, Logo } from './brand.js';

const MASTER = 'ppt/slideMasters/slideMaster1.xml';
/** In EMU, of which an inch has 914,400. */
const [MARGIN, ROW_HEIGHT, LOGO_HEIGHT] = [457_200, 220_000, 330_000];

export function brandSlides(draft: Draft, { accent, link, fonts, rows }: Brand, logo: Logo | undefined): Promise<void> {
  return editOutput(draft, async (archive) => {
    const [theme, master] = [await archive.tree('ppt/theme/theme1.xml'), await archive.tree(MASTER)];
    const set = (around: Element | undefined, name: string, attribute: string, value: string | undefined): void => {
      const [element] = findAll(around, name);
      if (element && value) element.attributes[attribute] = value;
    };
    for (const [name, colour] of Object.entries({ accent1: accent, dk2: accent, hlink: link }))
      set(findAll(theme, `a:${name}`)[0], 'a:srgbClr', 'val', colour);
    set(findAll(theme, 'a:majorFont')[0], 'a:latin', 'typeface', fonts.headings);
    set(findAll(theme, 'a:minorFont')[0], 'a:latin', 'typeface', fonts.text);
    set(findAll(master, 'p:titleStyle')[0], 'a:schemeClr', 'val', accent && 'tx2');
    const size = findAll(await archive.tree('ppt/presentation.xml'), 'p:sldSz')[0]?.attributes;
    const [width, height] = [Number(size?.cx), Number(size?.cy)];
    const shapes = Object.entries(rows).flatMap(([edge, row]) =>
      row.flatMap((text, index) =>
        text ? textBox(text, index, edge === 'header' ? 0 : height - ROW_HEIGHT, width) : [],
      ),
    );
    const picture = logo && (await pictureFor(draft, archive, logo, width));
    const tree = findAll(master, 'p:spTree')[0] as Element;
    for (const [index, shape] of [...shapes, ...toList(picture)].entries())
      append(tree, shape.replace('id=""', `id="${100 + index}"`));
  });
}

const placed = (x: number, y: number, width: number, height: number): string =>
  `<p:spPr><a:xfrm><a:off x="${x}" y="${y}"/><a:ext cx="${width}" cy="${height}"/></a:xfrm><a:prstGeom prst="rect"><a:avLst/></a:prstGeom></p:spPr>`;

function textBox(text: string, side: number, y: number, width: number): string {
  const run = `<a:r><a:rPr sz="900"><a:solidFill><a:srgbClr val="59636E"/></a:solidFill></a:rPr><a:t>${escapeXml(text)}</a:t></a:r>`;
  const body = `<p:txBody><a:bodyPr anchor="ctr"/><a:p><a:pPr algn="${['l', 'ctr', 'r'][side]}"/>${run}</a:p></p:txBody>`;
  const names =
    '<p:nvSpPr><p:cNvPr id="" name="Running text"/><p:cNvSpPr txBox="1"/><p:nvPr userDrawn="1"/></p:nvSpPr>';
  return `<p:sp>${names}${placed(MARGIN, y, width - 2 * MARGIN, ROW_HEIGHT)}${body}</p:sp>`;
}

/** An SVG becomes a PNG, which every program shows. */
async function pictureFor(
  draft: Draft,
  archive: Archive,
  { bytes, type }: Logo,
  slideWidth: number,
): Promise<string | undefined> {
  const raster = type.includes('svg') ? await pngOf(draft, bytes, 600, { file: draft.job.sources[0] }) : undefined;
  const shown = Buffer.from(raster && 'png' in raster ? raster.png : bytes);
  const [across, down] = orNothing(() => pixelsOf(shown)) ?? [];
  if (!across || !down) return undefined;
  const kind = raster ? 'png' : type.slice('image/'.length);
  archive.write(`ppt/media/logo.${kind}`, shown);
  append(
    await archive.tree('[Content_Types].xml'),
    `<Override PartName="/ppt/media/logo.${kind}" ContentType="image/${kind}"/>`,
  );
  append(
    await archive.tree(relationshipsOf(MASTER)),
    `<Relationship Id="logo" Type="${IMAGE_RELATION}" Target="../media/logo.${kind}"/>`,
  );
  const names = '<p:nvPicPr><p:cNvPr id="" name="Logo"/><p:cNvPicPr/><p:nvPr userDrawn="1"/></p:nvPicPr>';
  const fill = '<p:blipFill><a:blip r:embed="logo"/><a:stretch><a:fillRect/></a:stretch></p:blipFill>';
  const scale = Math.min(LOGO_HEIGHT / down, (4 * LOGO_HEIGHT) / across);
  const [width, height] = [Math.round(across * scale), Math.round(down * scale)];
  const place = placed(slideWidth - width - ROW_HEIGHT / 2, ROW_HEIGHT, width, height);
  return `<p:pic>${names}${fill}${place}</p:pic>`;
}

/** The width and the height of a PNG, a GIF or a JPEG. */
function pixelsOf(picture: Buffer): number[] | undefined {
  if (picture[0] === 0x89) return [picture.readUInt32BE(16), picture.readUInt32BE(20)];
  if (picture[0] === 0x47) return [picture.readUInt16LE(6), picture.readUInt16LE(8)];
  const frame = segmentsOf(picture).find((segment) => [0xc0, 0xc1, 0xc2].includes(segment[1] ?? 0));
  return frame && [frame.readUInt16BE(7), frame.readUInt16BE(5)];
}
