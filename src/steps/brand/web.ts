// The brand in the formats that a stylesheet dresses.

import path from 'node:path';
import { readAsset } from '../../base/assets.js';
import { escapeHtml } from '../../base/escape.js';
import { SITE_FOLDER } from '../../formats/site-marks.js';
import { hasOwnEpubStyles } from '../../resources/design/fields.js';
import { fontSetOf } from '../../resources/fonts/font-set.js';
import type { Draft } from '../../run/draft.js';
import { editOutput } from '../../run/outputs/edit-output.js';
import { urlBetween } from '../../sources/address.js';
import { MetaBlocks, MetaList, MetaString, RawBlock } from '../../tree/build.js';
import { itemsOf, withMeta } from '../../tree/meta.js';
import type { Document } from '../../tree/nodes.js';
import type { Brand, Logo } from './brand.js';

function withMore(document: Document, field: string, html: string): Document {
  const more = MetaBlocks([RawBlock('html', html)]);
  return html ? withMeta(document, { [field]: MetaList([...itemsOf(document.meta[field]), more]) }) : document;
}

function rowOf({ rows }: Brand, edge: 'header' | 'footer'): string {
  const places = rows[edge]?.map((text) => `<span>${escapeHtml(text)}</span>`);
  return places ? `<div class="brand-${edge}">${places.join(' ')}</div>` : '';
}

const quoted = (family: string): string => `"${family.replace(/["\\<>\n]/g, '')}"`;

/** The named fonts that lie in the project's own folder of fonts, as rules. `urlOf` places a file, and gives its address. */
async function fontFacesOf(
  draft: Draft,
  { fonts }: Brand,
  urlOf: (name: string, bytes: Buffer) => string,
): Promise<string> {
  const families = Object.values(fonts).flatMap((family) => family?.toLowerCase() ?? []);
  if (families.length === 0) return '';
  const { own, state } = fontSetOf(draft.job, draft.services);
  draft.dependOn('brand-fonts', '', state);
  const { fontOf } = await import('../../resources/pictures/font-file.js');
  const faces = own.flatMap((file) => {
    const font = draft.services.remember(`font ${file}`, () => fontOf(file));
    if (!font || !families.includes(font.family.toLowerCase()) || /c$/i.test(file)) return [];
    const address = urlOf(path.basename(file).replace(/[^\w.-]/g, '_'), font.bytes());
    return `@font-face { font-family: ${quoted(font.family)}; font-weight: ${font.weight}; font-style: ${font.isItalic ? 'italic' : 'normal'}; src: url("${address}"); }\n`;
  });
  return faces.join('');
}

export async function forSite(document: Document, draft: Draft, brand: Brand): Promise<Document> {
  const { job, outputs } = draft;
  const faces = await fontFacesOf(draft, brand, (name, bytes) => {
    const file = path.posix.join(job.outputDir, SITE_FOLDER, name);
    draft.afterWriting(() => void outputs.set(file, bytes));
    return urlBetween(draft.absolute(job.output), draft.absolute(file));
  });
  const headed = withMore(
    withMore(document, 'header-includes', faces && `<style>\n${faces}</style>`),
    'include-before',
    rowOf(brand, 'header'),
  );
  return withMore(headed, 'include-after', rowOf(brand, 'footer'));
}

const rule = (selector: string, property: string, value: string | undefined): string =>
  value ? `${selector} { ${property}: ${value}; }\n` : '';
const HEADINGS = 'h1, h2, h3, h4, h5, h6';

/** An e-reader has a header and a footer of its own, so ours stand on the title page. */
export function forEpub(draft: Draft, brand: Brand, logo: Logo | undefined): undefined {
  const { accent, link, fonts } = brand;
  const isStyled = !hasOwnEpubStyles(draft);
  draft.afterWriting(() =>
    editOutput(draft, async (archive) => {
      const packageFile = archive.names.find((name) => name.endsWith('.opf')) ?? '';
      const items: string[] = [];
      const add = (name: string, bytes: Uint8Array, type = 'application/vnd.ms-opentype'): string => {
        archive.write(path.posix.join(packageFile, '../brand', name), bytes);
        items.push(`<item id="brand-${items.length}" href="brand/${name}" media-type="${type}" />\n`);
        return `../brand/${name}`;
      };
      const css = [
        isStyled ? await fontFacesOf(draft, brand, add) : '',
        rule('body', 'font-family', fonts.text && `${quoted(fonts.text)}, serif`),
        rule(HEADINGS, 'font-family', fonts.headings && quoted(fonts.headings)),
        rule('code', 'font-family', fonts.code && `${quoted(fonts.code)}, monospace`),
        rule(HEADINGS, 'color', accent && `#${accent}`),
        rule('a, a:visited', 'color', link && `#${link}`),
      ];
      if (isStyled) await archive.editAll(/\/stylesheet1\.css$/, (own) => own + css.join(''));
      await archive.editAll(/\/title_page\.xhtml$/, (page) => {
        const picture = logo
          ? `<p><img class="brand-logo" src="${add(logo.name, logo.bytes, logo.type)}" alt="" /></p>\n`
          : '';
        const [before, after] = [rowOf(brand, 'header') + picture, rowOf(brand, 'footer')];
        return page.replace(/<body\b[^>]*>\n?/, (tag) => tag + before).replace('</body>', (tag) => after + tag);
      });
      await archive.edit(packageFile, (opf) => opf.replace('</manifest>', (tag) => items.join('') + tag));
    }),
  );
  return undefined;
}

export function forRevealjs(document: Document, brand: Brand, logo: Logo | undefined): Document {
  const { accent, link, fonts } = brand;
  const properties = Object.entries({
    'heading-color': accent && `#${accent}`,
    'link-color': link && `#${link}`,
    'main-font': fonts.text && quoted(fonts.text),
    'heading-font': fonts.headings && quoted(fonts.headings),
    'code-font': fonts.code && quoted(fonts.code),
  });
  const picture = logo
    ? `<img class="brand-logo" alt="" src="data:${logo.type};base64,${Buffer.from(logo.bytes).toString('base64')}">`
    : '';
  const frame = rowOf(brand, 'header') + rowOf(brand, 'footer') + picture;
  const css =
    properties.map(([name, value]) => rule('html:root', `--r-${name}`, value)).join('') +
    (frame && readAsset('steps/brand/slides.css'));
  // Our colours are for a light ground, and pandoc's theme is black.
  const themed = accent && !document.meta.theme ? withMeta(document, { theme: MetaString('white') }) : document;
  return withMore(withMore(themed, 'header-includes', css && `<style>\n${css}</style>`), 'include-after', frame);
}
