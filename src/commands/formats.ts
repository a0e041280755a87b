import { UsageError } from '../base/diagnostics/diagnostic.js';
import { didYouMean } from '../base/diagnostics/nearest.js';
import type { Host } from '../base/host.js';
import { locatePandoc } from '../downloads/locate.js';
import type { ReleaseOptions } from '../downloads/releases/spec.js';
import { resolveVersions } from '../downloads/releases/version-list.js';
import { openEngine } from '../engine/open.js';
import { type Survey, surveyFormats } from '../engine/survey.js';
import { compareVersions } from '../formats/version-order.js';
import type { Options } from '../settings/option-table.js';
import { inColumns } from './columns.js';

interface ReleaseFormats {
  version: string;
  reads: string[];
  writes: string[];
  /** The formats that have the extension, and whether it is on by default. */
  extension?: Record<string, boolean>;
}

export interface FormatListing {
  extension?: string;
  /** Oldest first. */
  releases: ReleaseFormats[];
}

export async function listFormats(
  options: ReleaseOptions & Pick<Options, 'pandocVersion' | 'versions' | 'extension'>,
  host: Host,
): Promise<FormatListing> {
  const specs = options.versions.length > 0 ? await resolveVersions(options.versions, options, host) : undefined;
  const extension = options.extension?.replace(/^[+-]/, '');
  const surveys: (Survey & { version: string })[] = [];
  for (const spec of new Set(specs ?? [options.pandocVersion])) {
    const engine = openEngine(await locatePandoc(spec, options, host), host);
    const survey = await surveyFormats(engine, Boolean(extension), host).finally(() => engine.close());
    surveys.push({ version: engine.version, ...survey });
  }
  surveys.sort((a, b) => compareVersions(a.version, b.version));
  const known = surveys.flatMap(({ extensions }) => Object.values(extensions).flatMap(Object.keys));
  if (extension && !known.includes(extension)) {
    const versions = surveys.map(({ version }) => version).join(', ');
    const message = `No format of pandoc ${versions} has the extension "${extension}".`;
    throw new UsageError('unknown-extension', message + didYouMean(extension, known));
  }
  const releases = surveys.map(({ extensions, ...release }) =>
    extension ? { ...release, extension: defaultsOf(extension, extensions) } : release,
  );
  return { extension, releases };
}

function defaultsOf(extension: string, extensions: Survey['extensions']): Record<string, boolean> {
  const having = Object.entries(extensions).filter(([, defaults]) => extension in defaults);
  return Object.fromEntries(having.map(([format, defaults]) => [format, defaults[extension] === true]));
}

export function renderFormats({ extension, releases }: FormatListing): string {
  const namesIn = (release: ReleaseFormats): string[] =>
    release.extension ? Object.keys(release.extension) : [...release.reads, ...release.writes];
  const formats = [...new Set(releases.flatMap(namesIn))].sort();
  const table = inColumns([
    ['format', ...releases.map(({ version }) => version)],
    ...formats.map((format) => [format, ...releases.map((release) => cellFor(format, release))]),
  ]);
  const legend = extension
    ? `on: has ${extension} by default.  off: needs FORMAT+${extension}.  -: lacks it.`
    : 'Set extension to a name such as smart to see which formats have it.';
  return [...table, '', legend, ''].join('\n');
}

function cellFor(format: string, { reads, writes, extension }: ReleaseFormats): string {
  if (extension) return Object.hasOwn(extension, format) ? (extension[format] ? 'on' : 'off') : '-';
  return [reads.includes(format) && 'read', writes.includes(format) && 'write'].filter(Boolean).join(', ') || '-';
}
