// Finds the tests among the files that the patterns, or the entries of `tests`, match.

import path from 'node:path';
import { type Diagnostic, placeOf, UsageError } from '../base/diagnostics/diagnostic.js';
import type { Host } from '../base/host.js';
import { isFolder, relativeTo, stemOf } from '../base/paths.js';
import type { PagePainter } from '../compare/pictures/page-painter.js';
import { parseShard } from '../settings/check-options.js';
import type { Setting } from '../settings/read-options.js';
import type { Settings } from '../settings/settings.js';
import { commandTestsIn } from './command/command-test.js';
import { fileTestOf, type Pair } from './files/file-test.js';
import { isExpectedFile } from './files/names.js';
import { canBeTest, pairFinder } from './files/pairs.js';
import { buildOf, isDefaultsFile } from './files/settings.js';
import { groupOf, pairsOf, type TestGroup } from './groups.js';
import { entriesOf, type Surroundings, surroundingsMaker } from './surroundings.js';
import type { Test } from './test.js';

const FOR_A_SOURCE = 'Name it after its source, or give it to one with "expected".';
const FOR_RELEASES = 'If it is for some releases, name them as in expected@2.11..2.14.txt.';

/** The `files` of a `panpress:` block are the sources of a build, so only an input or the operands choose tests. */
export const chosenFiles = ({ layer }: Settings): Setting | undefined =>
  layer.files?.origin.file === undefined ? layer.files : undefined;

/** `chosen` narrows the entries' tests, and may name others. Without it, all count. */
export async function findTests(
  settings: Settings,
  chosen: Setting | undefined,
  { host, painter }: { host: Host; painter: PagePainter },
  diagnostics: Diagnostic[],
): Promise<Test[]> {
  const { cwd, options } = settings;
  const { groups, choice } = groupsOf(settings, chosen);
  const isChosen = (...files: string[]): boolean => !choice || files.some((file) => choice.files.has(file));
  const [makeSurroundings, pairsNear] = [surroundingsMaker(settings, host), pairFinder()];
  const around = (file: string, own: TestGroup[]): Promise<Surroundings> =>
    makeSurroundings(
      file,
      own.map(({ index }) => index),
    );
  const tests: Test[] = [];
  const addPair = async (pair: Pair, own: TestGroup[]): Promise<void> =>
    void tests.push(await fileTestOf(pair, await around(pair.file, own), host, painter));

  const matched = groups.flatMap(({ files }) => [...files]);
  const ownerOf = (expected: string): string | undefined =>
    [...pairsNear(expected)].find(([, own]) => own.includes(expected))?.[0];
  const used = new Set<string>();
  // The other files of these groups are what their tests read.
  const withMaterial = new Set<TestGroup>();
  for (const file of new Set(matched.flatMap((one) => (isExpectedFile(one) ? (ownerOf(one) ?? []) : one)))) {
    const own = groups.filter(({ files }) => files.has(file));
    const pairs = pairsOf(file, groups, pairsNear(file).get(file) ?? [], settings);
    for (const { pair, groups: applying } of pairs) {
      used.add(file).add(pair.expected);
      if (isChosen(file, pair.expected)) await addPair(pair, applying);
    }
    const isRead = pairs.length === 0 && isChosen(file);
    const commands = isRead ? await commandTestsIn(relativeTo(cwd, file), cwd, () => around(file, own)) : [];
    const lines = choice?.lines.filter((one) => one.file === file).map(({ line }) => line) ?? [];
    const holds = ({ line = 0 }: Test, at: number): boolean =>
      lines.some((one) => one >= line - 1 && one < (commands[at + 1]?.line ?? Infinity) - 1);
    tests.push(...(lines.length > 0 ? commands.filter(holds) : commands));
    if (commands.length > 0) used.add(file);
    if (commands.length > 0 || (pairs.length > 0 && isDefaultsFile(file)))
      for (const group of own) withMaterial.add(group);
  }

  for (const file of new Set(matched.filter((one) => !used.has(one) && isChosen(one)))) {
    const own = groups.filter(({ files }) => files.has(file));
    const isMeant = own.some((group) => group.named.has(file) && (isDefaultsFile(file) || !withMaterial.has(group)));
    const warn = (message: string): void =>
      void diagnostics.push({ severity: 'warning', code: 'unpaired-test', message, file: relativeTo(cwd, file) });
    if (isExpectedFile(file))
      warn(`No test has this expected file. ${/\d\.\d/.test(path.basename(file)) ? FOR_RELEASES : FOR_A_SOURCE}`);
    if (!isMeant || !canBeTest(file)) continue;
    if (options.update) {
      const { extension } = await buildOf(file, '', await around(file, own), host);
      const expected = path.join(path.dirname(file), `${stemOf(file)}.expected${extension}`);
      await addPair({ file, expected, isPrinted: false }, own);
    } else warn('This holds no command test and has no expected file, so it is not tested. `update` writes one.');
  }
  if (tests.length === 0) {
    const cure =
      'A test is a code block that starts with "% pandoc", or a file beside its expected file, as a.md beside a.expected.html.';
    const message = `No test was found in ${(chosen ?? settings.layer.tests?.entries?.[0]?.files)?.items.join(', ') ?? 'test or tests'}. ${cure} \`update\` writes that of a source that you name.`;
    throw new UsageError('no-files', message);
  }
  const shard = options.shard === undefined ? undefined : parseShard(options.shard);
  return tests.filter((_, at) => !shard || at % shard.count === shard.index - 1);
}

function groupsOf(settings: Settings, chosen: Setting | undefined): { groups: TestGroup[]; choice?: TestGroup } {
  const checked = (setting: Setting, index?: number, entry?: TestGroup['entry']): TestGroup => {
    const group = groupOf(setting, settings, index, entry);
    // A test that was renamed must not drop out of a green run.
    if (group.unmatched.length === 0) return group;
    const message = `No file matches "${group.unmatched[0]}". Check the pattern and the working directory.`;
    throw new UsageError('no-files', message, placeOf(setting.origin));
  };
  const entries = entriesOf(settings).map((entry, index) => checked(entry.files as Setting, index, entry));
  if (chosen) {
    const choice = checked(chosen);
    const files = [...choice.files].filter((file) => !entries.some((entry) => entry.files.has(file)));
    return { groups: [{ ...choice, files: new Set(files) }, ...entries], choice };
  }
  if (entries.length > 0) return { groups: entries };
  const folders = ['test', 'tests'].filter((name) => isFolder(path.join(settings.cwd, name)));
  const usual = { items: folders, origin: {} };
  return { groups: [groupOf(folders.length > 0 ? usual : (settings.layer.files ?? usual), settings)] };
}
