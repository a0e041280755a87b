// Which files the patterns and the entries of `tests` stand for, and which entries count for each test.

import path from 'node:path';
import { isFile, isFolder } from '../base/paths.js';
import { EMBEDDED_VERSION } from '../downloads/releases/spec.js';
import { matchFiles } from '../plan/glob.js';
import { outlineOfTarget } from '../plan/outline.js';
import type { OptionLayer, Setting } from '../settings/read-options.js';
import type { Settings } from '../settings/settings.js';
import { expand } from '../settings/variables.js';
import type { Pair } from './files/file-test.js';
import { isExpectedFile, withoutReleases } from './files/names.js';
import { pathFor, settingInEntry } from './surroundings.js';

/** The files of one entry, or those that no entry has. All are absolute. */
export interface TestGroup {
  /** The entry's place in `tests`, or -1. */
  index: number;
  entry: OptionLayer;
  files: Set<string>;
  /** Those that a pattern names by their extension. A folder holds more than tests. */
  named: Set<string>;
  /** Of the files that are named as `file.md:12`. */
  lines: { file: string; line: number }[];
  /** The patterns that match nothing. */
  unmatched: string[];
}

export function groupOf(
  { items, origin }: Setting,
  settings: Settings,
  index = -1,
  entry: OptionLayer = {},
): TestGroup {
  const { cwd, scope, options } = settings;
  const lines: TestGroup['lines'] = [];
  const patterns = items.map((item) => {
    // A test's name is a pattern for it too.
    const [, source = '', expected] = /^(.*?)(?: → (.*))?$/s.exec(expand(item, scope, origin, true)) ?? [];
    const typed = expected ? path.join(path.dirname(source), expected) : source;
    const [, file = '', line] = /^(.*):(\d+)$/s.exec(typed) ?? [];
    if (line && isFile(path.resolve(cwd, file))) lines.push({ file: path.resolve(cwd, file), line: Number(line) });
    const text = line && isFile(path.resolve(cwd, file)) ? file : typed;
    return { text: isFolder(path.resolve(cwd, text)) ? `${text}/**` : text, origin };
  });
  const match = (some: typeof patterns): ReturnType<typeof matchFiles> =>
    matchFiles(some, cwd, [path.resolve(cwd, options.outputDir)]);
  const { files, unmatched } = match(patterns);
  const named = match(patterns.filter(({ text }) => /^!|\.[^/\\*]+$/.test(text))).files;
  const asOne = (file: string): string => (isExpectedFile(file) ? withoutReleases(file) : file);
  return {
    index,
    entry,
    files: new Set(files.map(asOne)),
    named: new Set(named),
    lines,
    unmatched: unmatched.map(({ text }) => text),
  };
}

/** The tests of a source or a defaults file, each with the groups whose settings it gets. */
export function pairsOf(
  file: string,
  groups: readonly TestGroup[],
  beside: readonly string[],
  settings: Settings,
): { pair: Pair; groups: TestGroup[] }[] {
  const formats = settings.targets.map((target) => outlineOfTarget(target, EMBEDDED_VERSION).format);
  const pairs = new Map<string, { pair: Pair; from: TestGroup[] }>();
  const own = groups.filter(({ files }) => files.has(file));
  for (const group of groups) {
    const named = (name: 'expected' | 'prints'): string[] => {
      const setting = own.includes(group) ? settingInEntry(name, settings, group.entry) : undefined;
      return setting ? formats.map((format) => pathFor(file, setting, settings, format)) : [];
    };
    const [outputs, printed] = [named('expected'), named('prints')];
    const paired = beside.filter((expected) => own.includes(group) || group.files.has(expected));
    for (const expected of new Set([...(outputs.length > 0 ? outputs : paired), ...printed])) {
      const earlier = pairs.get(expected);
      const isPrinted =
        printed.includes(expected) || /\.log(\.expected)?$/i.test(expected) || earlier?.pair.isPrinted === true;
      pairs.set(expected, { pair: { file, expected, isPrinted }, from: [...(earlier?.from ?? []), group] });
    }
  }
  // An entry that names an expected file is for that test alone.
  return [...pairs.values()].map(({ pair, from }) => ({
    pair,
    groups: groups.filter((group) => from.includes(group) || (own.includes(group) && !group.entry.expected)),
  }));
}
