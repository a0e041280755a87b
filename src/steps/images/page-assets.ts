import path from 'node:path';
import { escapeHtml } from '../../base/escape.js';
import { entryOf } from '../../base/json.js';
import { relativeTo } from '../../base/paths.js';
import { isFixOn } from '../../plan/job-traits.js';
import { isMeantBesideOutput } from '../../resources/addresses/beside-output.js';
import { copy, isUrlOfCopy, mapStyleUrls, urlOfCopy } from '../../resources/addresses/copies.js';
import type { Draft } from '../../run/draft.js';
import { findFile } from '../../run/inputs/file-search.js';
import { authorAmong } from '../../run/inputs/source-texts.js';
import { parsedPage } from '../../run/outputs/edit-output.js';
import { interpretationsOf, isLocal } from '../../sources/address.js';
import { edited, spanOf } from '../../sources/edited-text.js';

const ADDRESS_OF: Readonly<Record<string, string>> = {
  ...Object.fromEntries(['img', 'script', 'source', 'video', 'audio'].map((name) => [name, 'src'])),
  link: 'href',
};

/**
 * Copies what a template or an include has put on the page, such as a logo. One that is not found is no fault: it may
 * be put beside the page later. `settled` are the addresses that came from the document.
 */
export function copyPageAssets(draft: Draft, settled: ReadonlySet<string>): void {
  const { job, outputs } = draft;
  const { page, elements } = parsedPage(draft);
  const folder = path.dirname(draft.absolute(job.output));
  const moved = (url: string): string | undefined => {
    if (!isLocal(url) || url.startsWith('#') || settled.has(url) || isUrlOfCopy(draft, url)) return undefined;
    if (/\.css($|[?#])/i.test(url) && !isFixOn(job, 'stylesheets')) return undefined;
    if (outputs.has(relativeTo(draft.cwd, path.resolve(folder, interpretationsOf(url)[0].path)))) return undefined;
    if (isMeantBesideOutput(draft, url)) return undefined;
    // Front matter may name it for the template.
    const found = findFile(draft, url, authorAmong(draft, job.sources, url));
    // `/style.css` is an address on the server, never a file of this machine.
    if (!found || found.file === path.normalize(found.path)) return undefined;
    copy(draft, found.file);
    return urlOfCopy(draft, found.file) + found.suffix;
  };
  const edits = elements.flatMap(({ name, attributes, span: [start, end] = [0, 0] }) => {
    if (name === 'style') return [{ start, end, text: mapStyleUrls(page.slice(start, end), moved) }];
    const key = entryOf(ADDRESS_OF, name) ?? '';
    const written = attributes[key];
    const to = written && moved(written);
    const value =
      to &&
      to !== written &&
      new RegExp(`(?<=\\s${key}\\s*=\\s*)(?:"[^"]*"|'[^']*'|[^\\s>]+)`, 'i').exec(page.slice(start, end));
    return value ? [{ start: start + value.index, end: start + spanOf(value).end, text: `"${escapeHtml(to)}"` }] : [];
  });
  const changed = edited(page, edits);
  if (changed !== page) outputs.set(job.output, Buffer.from(changed));
}
