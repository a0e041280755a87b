import { readFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { isSeq, parseDocument } from 'yaml';
import { SHORT_FLAGS } from '../../src/formats/pandoc-flags.js';
import { KEY_NAMES } from '../../src/formats/pandoc-keys.js';
import { FLAG_NAMES } from '../../src/settings/pandoc-args.js';
import { splitWords } from '../../src/settings/shell-words.js';
import { buildFiles, buildIn, buildThroughTree } from '../support/build.js';
import { copyHandbook, filesIn, folderWith, repository } from '../support/folders.js';
import { EPOCH, pandocItself } from '../support/reference.js';
import { sample } from '../support/sample.js';
import { fixedNative, newestNative, testWith } from '../support/tools.js';
import { buildAfresh, workspaceWith } from '../support/workspace.js';

const fixture = path.join(repository, 'fixtures/plain');
const text = readFileSync(path.join(fixture, 'cases.yaml'), 'utf8');
const { contents } = parseDocument(text);
// The keys keep their spelling, so that `yes` and `3.10` reach both sides as they are written.
const rows = (isSeq(contents) ? contents.items : []).map((row) => ({
  args: row.get('args'),
  keys: row.has('keys') ? text.slice(...row.get('keys').range.slice(0, 2)) : undefined,
}));
const SOURCE = /\w\.(md|docx|ipynb|typ) .*-o|input-file/;
const cases = rows.flatMap(({ args, keys }) => [
  { name: args, args: SOURCE.test(args) ? args : `doc.md ${args}`, files: {} },
  ...(keys
    ? [
        {
          name: keys,
          args: SOURCE.test(keys) ? '-d case.yaml' : 'doc.md -d case.yaml',
          files: { 'case.yaml': `# YAML, not JSON\n${keys}` },
        },
      ]
    : []),
]);

const common = path.join(fixture, 'files');
const FILES = Object.fromEntries(filesIn(common).map((file) => [file, readFileSync(path.join(common, file))]));
const project = (files) => folderWith({ ...FILES, ...files });

/** Pandoc's log has the paths and timings of its own run. */
const contentsOf = (folder) =>
  Object.fromEntries(
    filesIn(folder).map((file) => [file, file === 'log.json' || readFileSync(path.join(folder, file), 'latin1')]),
  );

async function expectSameBytes(pandocVersion, { args, files }, theirs) {
  const { folder, diagnostics } = await buildAfresh(
    { ...FILES, ...files },
    { plain: true, args, pandocVersion },
    { SOURCE_DATE_EPOCH: EPOCH },
  );
  expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  expect(contentsOf(folder)).toEqual(contentsOf(theirs));
  await buildThroughTree(workspaceWith({ ...FILES, ...files }), { args, pandocVersion }, { SOURCE_DATE_EPOCH: EPOCH });
  expect({ throughTree: contentsOf(folder) }).toEqual({ throughTree: contentsOf(theirs) });
}

describe('plain, and the way through the tree, equal the command line', () => {
  const NEWER_THAN_NATIVE = /caption-position|link-images|typst-input|variable-json|list-of-figures/;
  testWith(fixedNative).each(
    sample(
      cases.filter(({ name }) => !NEWER_THAN_NATIVE.test(name)),
      2,
    ),
  )('native: $name', async (row) => {
    const theirs = project(row.files);
    expect(await pandocItself(fixedNative.binary, theirs, splitWords(row.args))).toMatchObject({ status: 0 });
    await expectSameBytes(fixedNative.binary, row, theirs);
  });
});

testWith(newestNative).each(sample(cases, 6))('plain equals the newest release: $name', async (row) => {
  const theirs = project(row.files);
  const { status } = await pandocItself(newestNative.binary, theirs, splitWords(row.args));
  // A release may drop a flag. Then we may still honour it, and there is nothing to be equal to.
  if (status === 0) await expectSameBytes(newestNative.binary, row, theirs);
  else expect(status).toBe(6);
});

testWith(newestNative)('the newest release builds the handbook in every main format, with the fixes on', async () => {
  const options = { pandocVersion: newestNative.binary, to: 'html, docx, odt, epub, pdf' };
  const { report } = await buildIn(copyHandbook(), options);
  expect(report.pandoc).toEqual({ engine: 'native', version: newestNative.version });
  expect(new Set(report.documents.map(({ status, bytes }) => `${status} ${bytes > 0}`))).toEqual(
    new Set(['built true']),
  );
});

testWith(newestNative).each([
  { args: 'm.md -s -M title=T --math-method=katex:k/ -o o.html', files: { 'm.md': '$a^2$' } },
  { args: 'm.md -d m.yaml -o o.html', files: { 'm.md': '$a^2$', 'm.yaml': 'math-method: {method: plain}' } },
  { args: 'm.md -o o.t2t', files: { 'm.md': '# *a*' } },
])('plain equals the newest release: $args', async (row) => {
  const theirs = project(row.files);
  expect(await pandocItself(newestNative.binary, theirs, splitWords(row.args))).toMatchObject({ status: 0 });
  await expectSameBytes(newestNative.binary, row, theirs);
});

test.each(cases)(
  'plain, and the way through the tree, equal the command line of the embedded one: $name',
  async (row) => {
    const theirs = project(row.files);
    expect(await pandocItself('embedded', theirs, splitWords(row.args))).toMatchObject({ status: 0 });
    await expectSameBytes('embedded', row, theirs);
  },
);

test('what came after the embedded release is translated for it, or refused with the release that has it', async () => {
  const math = await buildAfresh({ 'a.md': '$a^2$' }, { args: '--math-method mathml' });
  expect(math.text('_build/a.html')).toContain('<msup>');
  const { diagnostics } = await buildAfresh({ 'a.md': 'a' }, { to: 't2t' });
  expect(diagnostics).toMatchObject([{ code: 'unsupported-format', message: expect.stringContaining('is 3.10.1') }]);
});

describe('the table', () => {
  // JSON filters need a native pandoc and have their own test; 3.10 no longer has atx-headers, nor math-method yet.
  const ELSEWHERE = ['filter', 'F', 'atx-headers', 'math-method', 'panpress'];
  const words = rows.flatMap(({ args }) => splitWords(args));

  test('covers every flag', () => {
    const used = words.flatMap((word) => /^--([\w-]+)/.exec(word)?.[1] ?? [...(/^-([a-zA-Z]+)/.exec(word)?.[1] ?? '')]);
    expect(
      [...FLAG_NAMES, ...Object.keys(SHORT_FLAGS)].filter((name) => !used.includes(name) && !ELSEWHERE.includes(name)),
    ).toEqual([]);
  });

  test('covers every key', () => {
    const used = rows.flatMap(({ keys }) => Object.keys(parseDocument(keys ?? '{}').toJS()));
    expect(KEY_NAMES.filter((name) => !used.includes(name) && !ELSEWHERE.includes(name))).toEqual([]);
  });

  test("knows every flag of pandoc's own help", async () => {
    const { stderr: help } = await pandocItself('embedded', folderWith(), ['--help']);
    const converting = help.slice(0, help.indexOf('--bash-completion'));
    const flags = [...converting.matchAll(/--([\w-]+)/g)].map(([, name]) => name);
    expect(flags.length).toBeGreaterThan(90);
    expect(flags.filter((name) => !FLAG_NAMES.includes(name))).toEqual([]);
  });
});

testWith(newestNative).each([
  [{}, 'nil'],
  [{ SOURCE_DATE_EPOCH: '1234567890' }, '1234567890'],
])('with %j a filter for a web page sees the date %s', async (env, seen) => {
  const files = {
    'a.md': 'a',
    'f.lua': 'function Str() return pandoc.Str(tostring(os.getenv("SOURCE_DATE_EPOCH"))) end',
  };
  for (const pandocVersion of ['embedded', newestNative.binary]) {
    const { bytes } = await buildFiles(files, { pandocVersion, plain: true, args: '-L f.lua' }, env);
    expect(bytes('_build/a.html').toString()).toBe(`<p>${seen}</p>\n`);
  }
});
