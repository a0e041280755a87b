import { readFileSync } from 'node:fs';
import path from 'node:path';
import { UsageError } from '../base/diagnostics/diagnostic.js';
import { isFile, isInside, relativeTo } from '../base/paths.js';
import type { Target } from '../settings/target.js';
import { decodeText } from '../sources/decoding/decode.js';
import { inReadingOrder, readNavFile, sourcesMeantBy } from '../sources/navigation.js';

/** The absolute file that orders the pages below `root`: the one that `nav` names, or for a site the one that is there. */
export function navFileOf({ options, places, layer }: Target, root: string): string | undefined {
  if (options.nav !== undefined) {
    const file = path.resolve(places.cwd, options.nav);
    if (isFile(file)) return file;
    const message = `Cannot find "${options.nav}", which "nav" names. Name a SUMMARY.md or a mkdocs.yml.`;
    throw new UsageError('missing-file', message, layer.nav?.origin);
  }
  if (!options.site) return undefined;
  const folders = [root];
  for (let up = path.dirname(root); up !== folders.at(-1) && isInside(places.workspace, up); up = path.dirname(up))
    folders.push(up);
  const summaries = ['', 'src'].map((folder) => path.join(root, folder, 'SUMMARY.md'));
  return [
    ...summaries,
    ...folders.flatMap((folder) => ['mkdocs.yml', 'mkdocs.yaml'].map((name) => path.join(folder, name))),
  ].find(isFile);
}

/** The absolute sources in the order of a file. Those that it leaves out follow, as they were. */
export function inOrderOf(file: string, sources: readonly string[], { options, places }: Target): string[] {
  const nav = readNavFile(decodeText(readFileSync(file), options.encoding).text, relativeTo(places.cwd, file));
  const known = new Set(sources);
  const listed = inReadingOrder(nav.entries).flatMap(
    ({ address }) =>
      (address &&
        sourcesMeantBy(address, nav)
          .map((one) => path.resolve(places.cwd, one))
          .find((one) => known.has(one))) ||
      [],
  );
  return [...new Set([...listed, ...sources])];
}
