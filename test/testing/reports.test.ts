import { readFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from '@jest/globals';
import { runBisect } from '../../src/commands/bisect.js';
import { run } from '../compare/running.js';
import { watchedPage } from '../support/browser.js';
import { folderWith } from '../support/folders.js';
import { cli } from '../support/processes.js';
import { runStep } from '../support/runner.js';
import { describeWith, onPath, testWith } from '../support/tools.js';
import { binaries, block, RELEASES, replacing, testIn } from './running.js';

const HOSTILE = '::error::<img/src=x>&';
const suite = () =>
  folderWith({
    'f.lua': replacing('v[2] == 17', HOSTILE),
    'test/odd.md': block(['% pandoc -L f.lua -t plain', 'a', '^D', 'a']),
    'test/new.md': block(['% pandoc', 'a', '^D', '<p>a</p>'], '{needs="3.0.."}'),
  });
const VERDICT = 'All tests pass on pandoc 2.9.2.1, 3.1.11.1 (2 of 3 releases).';

describeWith(...binaries)('on real releases', () => {
  test('the command prints the table and the verdict, and writes the report', async () => {
    const cwd = suite();
    const { status, stdout } = await cli(cwd, [
      'test',
      '--versions',
      binaries.toReversed().join(),
      '--report',
      'r.json',
    ]);
    expect(status).toBe(1);
    expect(stdout).toMatch(
      /^ +2\.9\.2\.1 +2\.17\.1\.1 +3\.1\.11\.1\ntest\/new\.md:2 +skip +skip +ok\ntest\/odd\.md:2 +ok +FAIL\[1\] +ok$/m,
    );
    expect(stdout).toContain(VERDICT);
    expect(JSON.parse(readFileSync(path.join(cwd, 'r.json'), 'utf8'))).toMatchObject({
      version: 1,
      releases: RELEASES,
      passing: ['2.9.2.1', '3.1.11.1'],
      tests: [
        { file: 'test/new.md', results: [{ reason: 'it needs pandoc 3.0 or later' }, {}, { status: 'passed' }] },
        { line: 2, results: [{}, { kind: 'text', diff: expect.stringContaining(`-a\n+${HOSTILE}`) }, {}] },
      ],
    });
    expect((await cli(cwd, ['test', '--versions', binaries[2]])).status).toBe(0);
  });

  testWith(onPath('chromium'))(
    'a cell of the page opens its difference, and JUnit has a suite for each release',
    async () => {
      const cwd = suite();
      const result = await testIn(cwd, { versions: binaries, junit: 'junit.xml' });
      const { page, troubles } = await watchedPage(pathToFileURL(path.join(cwd, result.page)).href);
      expect(await page.locator('table.tests tbody th').allTextContents()).toEqual([
        expect.stringContaining('odd.md:2'),
        expect.stringContaining('new.md:2'),
      ]);
      await page.locator('table.tests td button').click();
      expect([await page.locator('ins').first().textContent(), troubles]).toEqual([HOSTILE, []]);

      const suites = await page.evaluate(
        (xml) =>
          [...new DOMParser().parseFromString(xml, 'text/xml').querySelectorAll('testsuite')].map((one) => [
            ...['name', 'failures', 'skipped'].map((name) => one.getAttribute(name)),
            ...[...one.querySelectorAll('testcase')].map(
              (own) => `${own.getAttribute('name')} ${own.firstChild?.nodeName}`,
            ),
          ]),
        readFileSync(path.join(cwd, 'junit.xml'), 'utf8'),
      );
      expect(suites).toEqual([
        ['pandoc 2.9.2.1', '0', '1', 'test/new.md:2 skipped', 'test/odd.md:2 undefined'],
        ['pandoc 2.17.1.1', '1', '1', 'test/new.md:2 skipped', 'test/odd.md:2 failure'],
        ['pandoc 3.1.11.1', '0', '0', 'test/new.md:2 undefined', 'test/odd.md:2 undefined'],
      ]);
    },
  );

  test('the Action fails, sums up, and obeys nothing that a test prints', async () => {
    const step = await runStep(suite(), { command: 'test', versions: binaries.join(), upload: false });
    expect([step.status, JSON.parse(step.outputs.passing)]).toEqual([1, ['2.9.2.1', '3.1.11.1']]);
    expect(step.summary).toContain(VERDICT);
    expect(step.summary).toMatch(/<td><details><summary>❌ text<\/summary>.*&#60;img/);
    expect(step.annotations).toMatchObject([{ name: 'error', message: expect.stringContaining('Not all tests pass') }]);
  });

  test.each([
    ['v[1] == 3', { from: '2.17.1.1', to: '3.1.11.1', test: 'fails' }],
    ['v[2] == 9', { from: '2.9.2.1', to: '2.17.1.1', test: 'recovers' }],
    ['false', undefined],
  ])('`bisect` follows a test that fails where %s', async (condition, found) => {
    const cwd = folderWith({
      'f.lua': replacing(condition, 'b'),
      'test/a.md': block(['% pandoc -L f.lua -t plain', 'a', '^D', 'a']),
      'test/b.yaml': 'input-files: [test/in.rst]\nfilters: [f.lua]\n',
      'test/in.rst': 'a',
      'test/b.expected.html': '<p>a</p>\n',
    });
    for (const chosen of [{ test: 'test/a.md:2' }, { files: 'test/a.md' }, { test: 'test/b.expected.html' }]) {
      const { report, failed } = await run(runBisect, cwd, { ...chosen, versions: binaries });
      expect([report.bisect.found, failed]).toEqual([found && expect.objectContaining(found), found !== undefined]);
    }
  });
});
