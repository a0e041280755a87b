import path from 'node:path';
import { relativeTo } from '../../base/paths.js';
import { isFixOn } from '../../plan/job-traits.js';
import type { Draft } from '../../run/draft.js';
import { findFile } from '../../run/inputs/file-search.js';
import { interpretationsOf, isLocal } from '../../sources/address.js';
import { copy, isUrlOfCopy, mapStyleUrls, urlOfCopy } from '../shared/references/copies.js';
import { authorAmong } from '../shared/source-texts.js';

const LOADING =
  /<!--.*?-->|(?<style><style\b.*?<\/style>)|(?<opening><(?:(?:img|script|source|video|audio)\b[^>]*?\ssrc|link\b[^>]*?\shref)=)(?<quote>["'])(?<url>.*?)\k<quote>/gis;

/**
 * Copies what a template or an include has put on the page, such as a logo. One that is not found is no fault: it may
 * be put beside the page later. `settled` are the addresses that came from the document.
 */
export function copyPageAssets(draft: Draft, settled: ReadonlySet<string>): void {
  const { job, outputs } = draft;
  const page = draft.outputText;
  const folder = path.dirname(draft.absolute(job.output));
  const moved = (url: string): string | undefined => {
    if (!isLocal(url) || url.startsWith('#') || settled.has(url) || isUrlOfCopy(draft, url)) return undefined;
    if (/\.css($|[?#])/i.test(url) && !isFixOn(job, 'stylesheets')) return undefined;
    if (outputs.has(relativeTo(draft.cwd, path.resolve(folder, interpretationsOf(url)[0].path)))) return undefined;
    // Front matter may name it for the template.
    const found = findFile(draft, url, authorAmong(draft, job.sources, url));
    // `/style.css` is an address on the server, never a file of this machine.
    if (!found || found.file === path.normalize(found.path)) return undefined;
    copy(draft, found.file);
    return urlOfCopy(draft, found.file) + found.suffix;
  };
  const changed = page.replace(LOADING, (whole, ...match) => {
    const { style, opening, url } = match.at(-1) as Record<string, string | undefined>;
    if (style) return mapStyleUrls(style, moved);
    const written = url?.replaceAll('&amp;', '&') ?? '';
    const to = moved(written) ?? written;
    return to === written ? whole : `${opening}"${to.replaceAll('&', '&amp;')}"`;
  });
  if (changed !== page) outputs.set(job.output, Buffer.from(changed));
}
