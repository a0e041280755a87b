import { readFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { pipelineOf } from '../../src/testing/command/pipeline.js';
import { folderWith } from '../support/folders.js';
import { failureOf } from '../support/loopback.js';
import { UNICODE_FORMS } from '../support/saved-forms.js';
import { describeWith, fixedNative, newestNative, testWith } from '../support/tools.js';
import { binaries, block, replacing, tableOf, testIn } from './running.js';

const EMPHASIS = ['% pandoc -t latex', '*a*', '^D', '\\emph{a}'];

test.each([
  ['pandoc -t  html', [['-t', 'html']]],
  [`pandoc -M a="b c" -V 'x=$y' d\\ e ""`, [['-M', 'a=b c', '-V', 'x=$y', 'd e', '']]],
  [
    'pandoc -t json|pandoc -f json',
    [
      ['-t', 'json'],
      ['-f', 'json'],
    ],
  ],
  ['pandoc -M "a=|" -M a#b', [['-M', 'a=|', '-M', 'a#b']]],
  ['pandoc 2>&1', '2>&1'],
  ['pandoc *.md', '*.md'],
  ['pandoc "$HOME"', '"$HOME"'],
  ['pandoc ~/a.md', '~/a.md'],
  ['pandoc | sed s/a/b/', 'sed'],
  ['pandoc || true', '|'],
])('%s is %j', (line, wanted) => expect(pipelineOf(line)).toEqual(wanted));

describe.each([
  ['embedded', 'embedded'],
  ['native', newestNative?.binary],
])('on the %s engine', (_, pandoc) => {
  testWith(pandoc)('a verdict is that of the line by hand', async () => {
    const cases = {
      plain: [EMPHASIS, 'passed'],
      wrong: [['% pandoc -t latex', '*a*', '^D', '\\emph{b}'], 'failed'],
      spaces: [['% pandoc -t latex', '*a*', '^D', '\\emph{a} '], 'failed'],
      'none-of-our-fixes': [['% pandoc -t latex', '<b>a</b>', '^D', 'a'], 'passed'],
      pipe: [['% pandoc -t json | pandoc -f json \\', '  -t rst', '`a`', '^D', '``a``', '.', 'unread'], 'passed'],
      file: [['% pandoc data/in.rst -t plain', '^D', 'From a file'], 'passed'],
      printing: [['% pandoc -L data/say.lua', 'a', '^D', '2> said', '<p>a</p>'], 'passed'],
      'unexpected-message': [['% pandoc', '[^a]: b', '^D', ''], 'failed'],
      status: [['% pandoc -L data/stop.lua', '^D', '2> stopped', '=> 3'], 'passed'],
      'other-status': [['% pandoc -L data/stop.lua', '^D', '2> stopped', '=> 1'], 'failed'],
      shell: [['% pandoc | tr a b', 'a', '^D', '<p>b</p>'], 'skipped'],
    };
    const cwd = folderWith({
      ...Object.fromEntries(Object.entries(cases).map(([name, [lines]]) => [`test/${name}.md`, block(lines)])),
      'data/stop.lua': 'io.stderr:write("stopped\\n") os.exit(3)',
      'data/in.rst': 'From a file\n',
      'data/say.lua': 'io.stderr:write("said\\n")',
    });
    const result = await testIn(cwd, { versions: [pandoc] });
    const wanted = Object.entries(cases).map(([name, [, status]]) => [`test/${name}.md:2`, status]);
    expect([tableOf(result), result.failed]).toEqual([Object.fromEntries(wanted), true]);
    expect(result.text).toContain('Skipped, since it needs a shell for tr: test/shell.md:2');
  });
});

test.each(Object.entries(UNICODE_FORMS))('a file of tests that was saved as %s is read', async (_, save) => {
  const cwd = folderWith({ 'test/a.md': save(block(['% pandoc', 'é', '^D', '<p>é</p>'])) });
  expect(tableOf(await testIn(cwd))).toEqual({ 'test/a.md:2': 'passed' });
});

test('a test is named by its line, and may start in a folder of its own', async () => {
  const own = block(['% pandoc in.md', '^D', '<p>own</p>'], '{folder="own"}');
  const text = `${block(['% A title block'])}\n${block(EMPHASIS)}\n${own}`;
  const cwd = folderWith({ 'test/a.md': text, 'test/own/in.md': 'own' });
  expect(tableOf(await testIn(cwd))).toEqual({ 'test/a.md:6': 'passed', 'test/a.md:13': 'passed' });
  expect(tableOf(await testIn(cwd, { files: 'test/a.md:8' }))).toEqual({ 'test/a.md:6': 'passed' });
});

test.each([
  [block(['x'], '{on="3.0.."}'), 'bad-test', 1],
  [block(EMPHASIS, '{folder="none"}'), 'bad-test', 2],
  [block(EMPHASIS, '{needs="new"}'), 'bad-release', 2],
])('%j is refused at its line', async (text, code, line) => {
  const cwd = folderWith({ 'test/a.md': `${text}\n${block(EMPHASIS)}` });
  expect(await failureOf(testIn(cwd))).toMatchObject({ code, file: 'test/a.md', line, exitCode: 2 });
});

test('a suite that the embedded engine cannot run is not green', async () => {
  const lines = ['-F ./upper.py', '-F on-the-path', '-o a.pdf', '-L pipe.lua'];
  const cwd = folderWith({
    'test/a.md': lines.map((line) => block([`% pandoc ${line}`, 'a', '^D'])).join(''),
    'upper.py': '',
    'pipe.lua': 'pandoc.pipe("tr", {}, "")',
  });
  expect(await testIn(cwd, { versions: 'embedded' })).toMatchObject({
    failed: true,
    diagnostics: [{ severity: 'error', code: 'needs-native' }],
  });
});

testWith(fixedNative)('a line that never ends is stopped, and the others are run', async () => {
  const text = block(['% pandoc -L loop.lua', '^D']) + block(EMPHASIS);
  const result = await testIn(folderWith({ 'test/a.md': text, 'loop.lua': 'while true do end' }), { timeout: 2 });
  expect(tableOf(result)).toEqual({ 'test/a.md:2': 'failed', 'test/a.md:6': 'passed' });
  expect(result.text).toContain('[timeout]');
});

describeWith(...binaries)('on real releases', () => {
  test('`update` adds a block for the releases that differ, and leaves every other line', async () => {
    const stale = block(['% pandoc -L f.lua -t plain', 'a', '^D', 'stale']);
    const skipped = block(['% pandoc', 'a', '^D', 'kept'], '{needs="9.0.."}');
    const file = (middle) => `\ufeff# Mine\n\n${middle}\n${skipped}\nThe end.`.replaceAll('\n', '\r\n');
    const cwd = folderWith({ 'test/a.md': file(stale), 'f.lua': replacing('v[1] == 2', 'old') });
    const updated = await testIn(cwd, { versions: binaries, update: true });
    expect([updated.failed, updated.report.updated]).toEqual([false, ['test/a.md']]);
    expect(readFileSync(path.join(cwd, 'test/a.md'), 'utf8')).toBe(
      file(`${stale.replace('stale', 'a')}\n${block(['old'], ' {on="2.9.2.1..2.17.1.1"}')}`),
    );
    const again = await testIn(cwd, { versions: binaries, update: true });
    expect([Object.values(tableOf(again)), again.report.updated]).toEqual([
      ['passed passed passed', 'skipped skipped skipped'],
      [],
    ]);
  });

  test('an output that holds a fence gets a longer one', async () => {
    const cwd = folderWith({
      'test/a.md': block(['% pandoc -f html -t gfm', '<pre class="c"><code>a</code></pre>', '^D']),
    });
    await testIn(cwd, { update: true });
    expect(readFileSync(path.join(cwd, 'test/a.md'), 'utf8')).toMatch(/^````\n.*\n``` c\na\n```\n````\n$/s);
    expect((await testIn(cwd)).failed).toBe(false);
  });

  test('a filter that starts pandoc gets the release under test', async () => {
    const filter = 'function Str() return pandoc.Str(pandoc.pipe("pandoc", {"-v"}, ""):match("[%d.]+")) end';
    const text = block(['% pandoc -L f.lua -t plain', 'a', '^D', '2.17.1.1']);
    const result = await testIn(folderWith({ 'test/a.md': text, 'f.lua': filter }), { versions: binaries });
    expect(tableOf(result)).toEqual({ 'test/a.md:2': 'failed passed failed' });
  });
});
