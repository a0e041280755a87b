import { inColumns } from '../base/columns.js';
import { UsageError } from '../base/diagnostics/diagnostic.js';
import { didYouMean } from '../base/diagnostics/nearest.js';
import type { Host } from '../base/host.js';
import { locatePandoc } from '../downloads/locate.js';
import type { ReleaseOptions } from '../downloads/releases/spec.js';
import { resolveVersions } from '../downloads/releases/version-list.js';
import { openEngine } from '../engine/open.js';
import { type Survey, surveyFormats } from '../engine/survey.js';
import { compareReleases } from '../formats/version-order.js';
import type { Options } from '../settings/option-table.js';

interface ReleaseFormats {
  version: string;
  reads: string[];
  writes: string[];
  /** The formats that have the extension, and whether it is on by default. */
  extension?: Record<string, boolean>;
  /** The extensions of the format, and whether each is on by default. */
  extensions?: Record<string, boolean>;
}

export interface FormatListing {
  extension?: string;
  format?: string;
  /** Oldest first. */
  releases: ReleaseFormats[];
}

export async function listFormats(
  options: ReleaseOptions & Pick<Options, 'pandocVersion' | 'versions' | 'extension' | 'format'>,
  host: Host,
): Promise<FormatListing> {
  const specs = options.versions.length > 0 ? await resolveVersions(options.versions, options, host) : undefined;
  const extension = options.extension?.replace(/^[+-]/, '');
  const { format } = options;
  if (extension && format) throw new UsageError('bad-value', 'Set either "extension" or "format".');
  const asksOf = (name: string): boolean => Boolean(extension) || name === format;
  const surveys: (Survey & { version: string })[] = [];
  for (const spec of new Set(specs ?? [options.pandocVersion])) {
    const location = await locatePandoc(spec, options, host);
    const engine = openEngine(location, host);
    const survey = await surveyFormats(engine, asksOf, host).finally(() => engine.close());
    surveys.push({ version: ('name' in location && location.name) || engine.version, ...survey });
  }
  surveys.sort((a, b) => compareReleases(a.version, b.version));
  const known = surveys.flatMap(({ extensions }) => Object.values(extensions).flatMap(Object.keys));
  const versions = surveys.map(({ version }) => version).join(', ');
  if (extension && !known.includes(extension)) {
    const message = `No format of pandoc ${versions} has the extension "${extension}".`;
    throw new UsageError('unknown-extension', message + didYouMean(extension, known));
  }
  const formats = surveys.flatMap(({ reads, writes }) => [...reads, ...writes]);
  if (format && !formats.includes(format))
    throw new UsageError(
      'unknown-format',
      `Pandoc ${versions} has no format "${format}".${didYouMean(format, formats)}`,
    );
  const releases = surveys.map(({ extensions, ...release }) => ({
    ...release,
    ...(extension && { extension: defaultsOf(extension, extensions) }),
    ...(format && { extensions: extensions[format] ?? {} }),
  }));
  return { extension, format, releases };
}

function defaultsOf(extension: string, extensions: Survey['extensions']): Record<string, boolean> {
  const having = Object.entries(extensions).filter(([, defaults]) => extension in defaults);
  return Object.fromEntries(having.map(([format, defaults]) => [format, defaults[extension] === true]));
}

export function renderFormats({ extension, format, releases }: FormatListing): string {
  const namesIn = (release: ReleaseFormats): string[] => {
    const switches = release.extension ?? release.extensions;
    return switches ? Object.keys(switches) : [...release.reads, ...release.writes];
  };
  const names = [...new Set(releases.flatMap(namesIn))].sort();
  const table = inColumns([
    [format ? 'extension' : 'format', ...releases.map(({ version }) => version)],
    ...names.map((name) => [name, ...releases.map((release) => cellFor(name, release))]),
  ]);
  const legend =
    extension || format
      ? `on: has ${extension ?? 'it'} by default.  off: needs ${format ?? 'FORMAT'}+${extension ?? 'EXTENSION'}.  -: lacks it.`
      : 'Set extension to a name such as smart to see which formats have it, or format to see the extensions of one.';
  return [...table, '', legend, ''].join('\n');
}

function cellFor(name: string, { reads, writes, extension, extensions }: ReleaseFormats): string {
  const switches = extension ?? extensions;
  if (switches) return Object.hasOwn(switches, name) ? (switches[name] ? 'on' : 'off') : '-';
  return [reads.includes(name) && 'read', writes.includes(name) && 'write'].filter(Boolean).join(', ') || '-';
}
