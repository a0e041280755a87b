import { createHash } from 'node:crypto';
import path from 'node:path';
import { isInside, portablePath, relativeTo } from '../../base/paths.js';
import { describeRefusal } from '../../base/read-policy.js';
import { hasKnownFileType } from '../../formats/table.js';
import { isAtLeast } from '../../formats/version-order.js';
import type { Job } from '../../plan/job.js';
import { entryOfOutput, isFixOn, isWebPage, takesFilesIn } from '../../plan/job-traits.js';
import type { Draft } from '../../run/draft.js';
import { foldersAbove, furtherPlacesOf, placesOf } from '../../run/inputs/file-search.js';
import { type Address, interpretationsOf, percentDecoded, urlBetween } from '../../sources/address.js';
import { isMeantBesideOutput, liesBesideOutput } from './beside-output.js';
import { urlOfCopy } from './copies.js';
import type { Resolution } from './resolution.js';

/** What becomes of a link: a source's output, else the copy of a file, else another output, else a warning. */
export function resolveLink(draft: Draft, url: string, author: string): Resolution {
  const readings = interpretationsOf(url);
  const [proper] = readings;
  if (proper.path === '' || isMeantBesideOutput(draft, url)) return { instruction: {} };
  for (const address of readings) {
    for (const place of linkPlacesOf(draft, address.path, author)) {
      const found = atPlace(draft, place, address, author);
      if (found) return found;
    }
  }
  for (const place of furtherPlacesOf(draft, proper.path, author)) {
    const found = atPlace(draft, place, proper, author);
    if (found) return found;
  }
  const beside = path.resolve(path.dirname(draft.absolute(draft.job.output)), proper.path);
  const planned = draft.jobWriting(beside);
  if (planned?.target === draft.job.target) return toSource(draft, planned, planned.sources[0] ?? '', proper);
  if (planned) return { instruction: { to: urlOfOutput(draft, planned) + proper.suffix } };
  return liesBesideOutput(draft, url) ? { instruction: {} } : dead(draft, url, author);
}

/** A site's `/guide/start` begins at its own top, which may be any folder above the page. */
function linkPlacesOf(draft: Draft, name: string, author: string): string[] {
  if (!name.startsWith('/')) return placesOf(draft, name, author);
  const { workspace } = draft;
  const above = foldersAbove(draft, author).filter((folder) => isInside(workspace, folder));
  const tops = new Set([workspace, draft.absolute(draft.job.root), ...above.reverse()]);
  return [...tops].map((top) => path.resolve(top, `.${name}`));
}

/** The sources that a link to `b`, `b.html` or the folder `b/` may mean. */
function pagesAt(place: string, author: string): string[] {
  const extensions = [...new Set([path.extname(author), '.md', '.mdx', '.qmd', '.ipynb'])];
  const stems = [
    place.replace(/\.html?$/i, ''),
    path.join(place, 'index'),
    path.join(place, 'README'),
    path.join(place, '_index'),
  ];
  // MdBook makes `index.html` of a README.
  if (path.basename(place) === 'index.html') stems.push(path.join(place, '../README'));
  return stems.flatMap((stem) => extensions.map((extension) => stem + extension));
}

function atPlace(draft: Draft, place: string, address: Address, author: string): Resolution | undefined {
  const asSource = (file: string): Resolution | undefined => {
    const source = relativeTo(draft.cwd, file);
    const job = draft.jobOf(source);
    if (job) return toSource(draft, job, source, address);
    // It must not be copied as any other file is.
    const mayBeLeftOut =
      isFixOn(draft.job, 'unpublished') && !draft.job.options.drafts && hasKnownFileType(source) && draft.exists(file);
    const reason = mayBeLeftOut && draft.ask('unpublished', source);
    const message = `This links to ${source}, which is left out since ${reason}. Remove the link, or publish that page.`;
    return reason ? { instruction: {}, finding: { severity: 'warning', code: 'dead-link', message } } : undefined;
  };
  const exact = asSource(place);
  if (exact) return exact;
  // An earlier build may have left its output beside the source.
  if (draft.existsAsSpelled(place, author) && !draft.jobWriting(place)) return toFile(draft, place, address);
  for (const page of pagesAt(place, author)) {
    const implied = asSource(page);
    if (implied) return implied;
  }
  return undefined;
}

function toFile(draft: Draft, file: string, { suffix }: Address): Resolution {
  if (draft.quietly(() => draft.presence(file)) === 'file')
    return { instruction: { to: fromOutput(draft, urlOfCopy(draft, file)) + suffix }, copy: file };
  const message = `${portablePath(file, draft)} was not copied for this link: ${describeRefusal(draft.services.readPolicy, file)}`;
  return { instruction: {}, finding: { severity: 'warning', code: 'read-refused', message } };
}

function toSource(draft: Draft, target: Job, source: string, { fragment, suffix }: Address): Resolution {
  const { job } = draft;
  const anchor = fragment ? { source, id: fragment } : undefined;
  if (target.output === job.output && job.sources.length > 1)
    return { instruction: { chapter: source, fragment: anchor?.id }, anchor };
  if (target.output === job.output && fragment) return { instruction: { to: `#${fragment}` }, anchor };
  return { instruction: { to: urlOfOutput(draft, target) + suffixIn(target, suffix, fragment) }, anchor };
}

function urlOfOutput(draft: Draft, target: Job): string {
  return fromOutput(draft, urlBetween(draft.absolute(entryOfOutput(draft.job)), draft.absolute(entryOfOutput(target))));
}

/** To OpenDocument, the file itself is a folder. Pandoc allows for that from 3.0 on. */
function fromOutput({ job, engine }: Draft, url: string): string {
  return job.format === 'odt' && !isAtLeast(engine.version, '3.0') ? `../${url}` : url;
}

/** The way to name a place inside another document, where its format has one. */
function suffixIn(target: Job, suffix: string, fragment: string): string {
  if (fragment === '' || /^(epub.?|pptx|chunkedhtml)$/.test(target.format)) return '';
  if (isWebPage(target)) return suffix.replace('#', () => `#${target.pandoc['identifier-prefix'] ?? ''}`);
  const isBookmarkName = /^\p{L}.{0,39}$/u.test(fragment);
  if (target.format !== 'docx' || isBookmarkName) return suffix.replace(/^[^#]*/, '');
  // The name that pandoc gives a bookmark that Word would refuse.
  return `#X${createHash('sha1').update(fragment).digest('hex').slice(1)}`;
}

function dead(draft: Draft, url: string, author: string): Resolution {
  const [{ path: name }] = interpretationsOf(url);
  const places = linkPlacesOf(draft, name, author);
  const page = places.flatMap((place) => pagesAt(place, author)).find((file) => draft.existsAsSpelled(file, author));
  // One part of a site is being built, and the address holds once it stands with the rest.
  if (page && name.startsWith('/') && !takesFilesIn(draft)) return { instruction: {} };
  const folder = places.find((place) => draft.quietly(() => draft.presence(place)) === 'folder');
  const reason = page
    ? `leads to ${portablePath(page, draft)}, which is not built. Add it to "files".`
    : folder
      ? `leads to a folder with no index or README among the sources. Link to a file, or to the folder's full URL.`
      : 'leads to no file. Correct the path.';
  const message = `The link "${percentDecoded(url)}" ${reason}`;
  return { instruction: {}, finding: { severity: 'warning', code: 'dead-link', message } };
}
