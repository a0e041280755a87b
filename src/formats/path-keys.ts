import { isObject, type Json } from '../base/json.js';
import type { PandocOptions } from './pandoc-options.js';

export interface PathKind {
  /** `sought` files go through the path search; the others are taken as they stand. */
  role: 'sought' | 'place';
  /** The folders of the data directory that hold this kind. */
  subfolders?: readonly string[];
  /** Pandoc also looks for it along `resource-path`. */
  resource?: true;
}

const SOUGHT: PathKind = { role: 'sought' };
const RESOURCE: PathKind = { role: 'sought', resource: true };
const PLACE: PathKind = { role: 'place' };

/** The keys that hold paths, which are those where pandoc expands `${NAME}`. */
export const PATH_KEYS: Readonly<Record<string, PathKind>> = {
  abbreviations: SOUGHT,
  bibliography: RESOURCE,
  'citation-abbreviations': { ...RESOURCE, subfolders: ['csl'] },
  csl: { ...RESOURCE, subfolders: ['csl', 'csl/dependent'] },
  css: { ...RESOURCE, subfolders: ['css'] },
  'data-dir': PLACE,
  'epub-cover-image': RESOURCE,
  'epub-fonts': RESOURCE,
  'epub-metadata': SOUGHT,
  'extract-media': PLACE,
  filters: { ...SOUGHT, subfolders: ['filters'] },
  'highlight-style': SOUGHT,
  'include-after-body': RESOURCE,
  'include-before-body': RESOURCE,
  'include-in-header': RESOURCE,
  'input-files': PLACE,
  'log-file': PLACE,
  'metadata-files': { ...SOUGHT, subfolders: ['metadata'] },
  'output-file': PLACE,
  'pdf-engine': PLACE,
  'reference-doc': RESOURCE,
  'resource-path': PLACE,
  'syntax-definitions': SOUGHT,
  'syntax-highlighting': SOUGHT,
  template: { ...SOUGHT, subfolders: ['templates'] },
};

/** The path keys that name what pandoc writes. */
export const WRITTEN_KEYS: readonly string[] = ['output-file', 'log-file', 'extract-media'];

/** Changes each path in the value of a path key: one path, a list of them, or filters. */
export function mapPathsIn(value: Json, change: (file: string) => string): Json {
  if (typeof value === 'string') return change(value);
  if (Array.isArray(value)) return value.map((item) => mapPathsIn(item, change));
  return isObject(value) && typeof value.path === 'string' ? { ...value, path: change(value.path) } : value;
}

export function mapPaths(options: PandocOptions, change: (file: string, key: string) => string): PandocOptions {
  const changed: PandocOptions = { ...options };
  for (const [key, value] of Object.entries(options)) {
    if (Object.hasOwn(PATH_KEYS, key) && value !== undefined)
      changed[key] = mapPathsIn(value, (file) => change(file, key));
  }
  return changed;
}

/** Every path that the options hold, with its key. */
export function pathsOf(options: PandocOptions): { file: string; key: string }[] {
  const found: { file: string; key: string }[] = [];
  mapPaths(options, (file, key) => {
    found.push({ file, key });
    return file;
  });
  return found;
}
