// What the settings say of a document's brand, for the formats whose look does not read it by itself.

import path from 'node:path';
import { shortHash } from '../../base/hash.js';
import { colourOf, USUAL_ACCENT } from '../../resources/design/colours.js';
import { DesignFields } from '../../resources/design/fields.js';
import { visibleLogo } from '../../resources/design/logo.js';
import type { Draft } from '../../run/draft.js';
import { findFile } from '../../run/inputs/file-search.js';
import type { Medium } from '../../tree/nodes.js';

export interface Logo extends Medium {
  name: string;
}

export interface Brand {
  /** Colours have six hexadecimal digits. */
  accent?: string;
  link?: string;
  fonts: { text?: string; headings?: string; code?: string };
  /** For `header` and `footer`: the left, the middle and the right, without what only a printed page can say. */
  rows: Partial<Record<'header' | 'footer', string[]>>;
}

export function brandOf(draft: Draft): Brand {
  const fields = new DesignFields(draft);
  const textAt = (place: string): string =>
    (fields.text(place) ?? '').replace(/\\the(title|author|date)\b(\\(?= )|\{\})?/g, (_, name: string) =>
      fields.list(name).join(', '),
    );
  const rows = (['header', 'footer'] as const).flatMap((edge) => {
    const row = ['left', 'center', 'right']
      .map((side) => textAt(`${edge}-${side}`))
      .map((text) => (text.includes('\\') ? '' : text));
    return row.some(Boolean) && !fields.isOn('disable-header-and-footer') ? [[edge, row]] : [];
  });
  const [text, headings = text, code] = ['mainfont', 'sansfont', 'monofont'].map((name) => fields.list(name)[0]);
  return {
    accent: colourOf(fields.text('accentcolor')),
    link: colourOf(fields.text('linkcolor')),
    fonts: { text, headings, code },
    rows: Object.fromEntries(rows),
  };
}

/** A book that is given none has its project's. One that cannot be found may be meant for a template, and is no fault. */
export async function logoOf(draft: Draft): Promise<Logo | undefined> {
  const { job } = draft;
  const [source = ''] = job.sources;
  const fields = new DesignFields(draft);
  const given = fields.text('logo');
  const about = !given && job.options.book ? draft.ask('about', source) : undefined;
  const named = given ?? fields.text('site-logo');
  const file = named
    ? draft.quietly(() => findFile(draft, named, source))?.file
    : about?.logo && path.join(about.folder, about.logo);
  const extension = path.extname(file ?? '').toLowerCase();
  const bytes = file && /^\.(svg|png|jpe?g|gif)$/.test(extension) && draft.quietly(() => draft.read(file));
  if (!bytes) return undefined;
  const shown = await visibleLogo(bytes, extension, colourOf(fields.text('accentcolor')) ?? USUAL_ACCENT);
  const type = `image/${{ '.svg': 'svg+xml', '.jpg': 'jpeg' }[extension] ?? extension.slice(1)}`;
  return { name: `logo-${shortHash(shown, 8)}${extension}`, type, bytes: shown };
}
