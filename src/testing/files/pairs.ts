// Which expected files belong to a source or a defaults file.

import { readFileSync } from 'node:fs';
import path from 'node:path';
import { addTo, remembered } from '../../base/collections.js';
import { isObject } from '../../base/json.js';
import { orNothing } from '../../base/or-nothing.js';
import { isFile, namesIn } from '../../base/paths.js';
import { hasKnownFileType } from '../../formats/table.js';
import { parseYaml } from '../../sources/yaml/parse.js';
import { isExpectedFile, namesInExpected, namesOfTest, withoutReleases } from './names.js';
import { isDefaultsFile } from './settings.js';

/** A YAML file beside a source is as often its metadata. One that cannot be read is a test, so that its error is told. */
function namesSources(file: string): boolean {
  const yaml = orNothing(() => parseYaml(readFileSync(file, 'utf8'), file));
  const keys = isObject(yaml?.value) ? Object.keys(yaml.value) : [];
  return !yaml || keys.some((key) => /^(input-files?|defaults)$/.test(key));
}

export const canBeTest = (file: string): boolean =>
  !isExpectedFile(file) && (isDefaultsFile(file) ? namesSources(file) : hasKnownFileType(file));

/** Among names that fit as well, `sample.bib` and `sample.html` are what `sample.md` uses and gives. */
const rankOf = (file: string): number =>
  [/\.ya?ml$/i, /\.(md|markdown)$/i, /^(?!.*\.(bib|json|html|csv)$)/i, /^/].findIndex((kind) => kind.test(file));

/** Tells the tests of an absolute file's folder, each with its expected files. Each folder is looked at once. */
export function pairFinder(): (file: string) => ReadonlyMap<string, string[]> {
  const folders = new Map<string, Map<string, string[]>>();
  return (file) => remembered(folders, path.dirname(file), () => pairsIn(path.dirname(file)));
}

function pairsIn(folder: string): Map<string, string[]> {
  const files = namesIn(folder)
    .sort()
    .map((name) => path.join(folder, name));
  const [pairs, byName] = [new Map<string, string[]>(), new Map<string, string[]>()];
  for (const file of files) for (const name of namesOfTest(file)) addTo(byName, String(name), file);
  for (const expected of new Set(files.filter(isExpectedFile).filter(isFile).map(withoutReleases))) {
    const best = namesInExpected(expected)
      .flatMap((name) => byName.get(String(name))?.sort((a, b) => rankOf(a) - rankOf(b)) ?? [])
      .find((file) => isFile(file) && canBeTest(file));
    if (best) addTo(pairs, best, expected);
  }
  return pairs;
}
