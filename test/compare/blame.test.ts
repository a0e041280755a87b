import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { runBisect } from '../../src/commands/bisect.js';
import { runCompare } from '../../src/commands/compare.js';
import { describeChanges } from '../../src/compare/report/describe.js';
import { folderWith, writeFiles } from '../support/folders.js';
import { describeWith } from '../support/tools.js';
import { binaries, replacing } from '../testing/running.js';
import { run } from './running.js';

const SPAN = '# Tides\n\nMind the <span>gap</span> here.\n';
const NEEDS =
  'if PANDOC_VERSION[1] == 2 and PANDOC_VERSION[2] < 11 and PANDOC_STATE.input_files[1]:match("a.md") then error("needs 2.11") end';

describeWith(...binaries)('on real releases', () => {
  test('a change that the filter makes is not laid on pandoc', async () => {
    const cwd = folderWith({ 'a.md': 'a\n', 'f.lua': replacing('v[1] == 3', 'b') });
    const { report } = await run(runCompare, cwd, { to: 'plain', args: '-L f.lua', versions: binaries });
    expect(report).toMatchObject({ changes: [{ to: '3.1.11.1', blame: 'filters' }], setup: { filters: ['f.lua'] } });
    expect(describeChanges(report)).toContain('f.lua');
  });

  test('`bisect` tells where our reading hides a change of pandoc', async () => {
    const cwd = folderWith({ 'a.md': 'Mind the <span>gap</span> here.\n' });
    const ours = await run(runBisect, cwd, { to: 'gfm', versions: binaries });
    expect([ours.report.bisect.differsWhenPlain, describeChanges(ours.report)]).toEqual([
      true,
      expect.stringMatching(/Read as gfm.*plain/s),
    ]);
    const plain = await run(runBisect, cwd, { to: 'gfm', plain: true, versions: binaries });
    expect(plain.report.bisect.found).toMatchObject({ from: '2.9.2.1', to: '2.17.1.1' });
  });

  const options = { to: 'gfm', plain: true, args: '-L f.lua', versions: binaries, accept: 'known.yaml' };

  test.each([
    ['at a later step', NEEDS.replace('< 11', '< 18')],
    ['with another error', NEEDS.replace('needs 2.11', 'lacks a module')],
  ])('an accepted failure does not cover one %s', async (_, filter) => {
    const cwd = folderWith({ 'a.md': 'a\n', 'f.lua': NEEDS });
    await run(runCompare, cwd, { ...options, update: true });
    expect(readFileSync(path.join(cwd, 'known.yaml'), 'utf8')).toMatch(/from: 2\.9\.2\.1\n +to: 2\.17\.1\.1\n/);
    expect((await run(runCompare, cwd, options)).failed).toBe(false);
    writeFiles(cwd, { 'f.lua': filter });
    expect((await run(runCompare, cwd, options)).failed).toBe(true);
  });

  test('a file that the earlier releases wrote accepts its changes, and no other error', async () => {
    const known = `version: 1
changes:
  - document: a.md
    kind: recovers
    summary: 'f.lua:1: error: This Lua script failed: needs 2.11. Correct it, or use the "pandoc-version" that it was written for. [lua-error]'
    id: bf0422bedf87ff04
  - document: b.md
    kind: markup
    summary: "# Tides↵↵Mind the [-<span>-]gap[-</span>-] here."
    id: abc64be7ecbc3cfb
`;
    const cwd = folderWith({ 'a.md': SPAN, 'b.md': SPAN, 'f.lua': NEEDS, 'known.yaml': known });
    const { report, failed } = await run(runCompare, cwd, options);
    expect([report.changes.map(({ accepted }) => accepted), failed]).toEqual([[true, true], false]);
    writeFiles(cwd, { 'f.lua': `${NEEDS}\nlocal archive = pandoc.zip.Archive` });
    expect((await run(runCompare, cwd, options)).failed).toBe(true);
  });
});
