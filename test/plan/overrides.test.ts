import { expect, test } from '@jest/globals';
import { runPlan } from '../../src/commands/plan.js';
import { resolveSettings } from '../../src/settings/settings.js';
import { buildFiles, hostIn } from '../support/build.js';
import { folderWith } from '../support/folders.js';
import { failureOf } from '../support/loopback.js';

const PAGES = {
  'docs/a.md': '# A\n\n[Talk](talks/t.md#end), [law](law/l.md)',
  'docs/law/l.md': '# L\n\nTerms. [A](../a.md)',
  'docs/law/m.md': '# M',
  'docs/talks/t.md': '# T\n\n[A](../a.md)\n\n# End',
};
const withEntries = (entries, more = '') => ({
  ...PAGES,
  'panpress.yaml': `panpress:\n  files: docs/**/*.md\n${more}  overrides:\n${entries.map((one) => `    - ${one}\n`).join('')}`,
});
async function planOf(files, options = {}) {
  const host = hostIn(folderWith(files));
  return runPlan(await resolveSettings(options, host), host);
}
const outputsOf = async (files, options = {}) =>
  (await planOf(files, options)).report.jobs.map(({ output }) => output.replace('_build/', '')).sort();

test('a folder and one file get their own template, filters and metadata, and a later entry wins', async () => {
  const { text, report } = await buildFiles(
    {
      ...withEntries([
        '{files: docs/law, template: law.html, filters: [up.lua], metadata: {firm: {name: Old}, year: 1}}',
        '{files: docs/law/m.md, metadata: {firm: {name: New}}, args: -V seal=wax}',
      ]),
      'law.html': '$firm.name$ $year$ $seal$: $body$',
      'up.lua': 'function Str(s) return pandoc.Str(s.text:upper()) end',
    },
    { metadata: 'year=2' },
  );
  expect(text('_build/law/l.html')).toMatch(/^Old 1 : .*TERMS.*href="..\/a.html"/s);
  expect(text('_build/law/m.html')).toMatch(/^New 1 wax: /);
  expect(text('_build/a.html')).toMatch(/<!DOCTYPE.*>law</s);
  expect(report.documents.flatMap(({ diagnostics }) => diagnostics)).toEqual([]);
});

test('pages with formats of their own link to each other', async () => {
  const files = withEntries(['{files: docs/talks, to: revealjs}', '{files: docs/law/l.md, to: docx}']);
  const { text, report } = await buildFiles(files, { to: 'html', site: true });
  expect(report.documents.map(({ output, diagnostics }) => [output, diagnostics]).sort()).toEqual(
    ['a.html', 'law/l.docx', 'law/m.html', 'talks/t.html'].map((name) => [`_build/${name}`, []]),
  );
  expect(text('_build/a.html')).toMatch(/href="talks\/t.html#end".*href="law\/l.docx"/s);
  expect(text('_build/panpress-site/pages.html')).toMatch(/href="..\/law\/l.docx">L<.*href="..\/talks\/t.html">T</s);
  expect(text('_build/talks/t.html')).toMatch(/reveal.*href="..\/a.html"/s);
});

test.each([
  ['{files: docs/talks, to: [html, revealjs]}', '', 'a.html law/l.html law/m.html revealjs/talks/t.html talks/t.html'],
  ['{files: docs/law, to: pdf, combine: law}', '', 'a.html law.pdf talks/t.html'],
  ['{files: docs/law, output-dir: _build/old}', '', 'a.html old/law/l.html old/law/m.html talks/t.html'],
  ['{files: docs/talks, to: pptx, combine: talks}', '  to: docx\n  combine: all\n', 'all.docx talks.pptx'],
])('%s gives its outputs, and moves no other', async (entry, more, outputs) => {
  expect(await outputsOf(withEntries([entry], more))).toEqual(outputs.split(' '));
});

test('`explain` says which entries applied', async () => {
  const files = withEntries(['{files: docs/law, toc: true}', '{files: "**/m.md", toc: false}']);
  const explained = async (source) => (await planOf(files, { files: source })).explain();
  expect(await explained('docs/law/m.md')).toMatch(
    /entry at panpress.yaml:4.*entry at panpress.yaml:5.*false {2}# panpress.yaml:5/s,
  );
  expect(await explained('docs/a.md')).not.toContain('overrides');
});

test.each([
  ['{files: law, toc: true}', '', 'no-files'],
  ['{files: docs/law, toc: true}', '  combine: all\n', 'override-not-applied'],
])('%s does nothing, and says so', async (entry, more, code) => {
  const { diagnostics } = await planOf(withEntries([entry], more));
  expect(diagnostics).toMatchObject([{ code, file: 'panpress.yaml', line: more ? 5 : 4 }]);
});

test.each([
  ['{files: docs/law, templat: a}', 'Did you mean "template"'],
  ['{files: docs/law, pandoc-version: "3.1"}', 'cannot have "pandoc-version"'],
  ['{files: docs/law, template: gone.html}', 'gone.html'],
  ['{toc: true}', 'each have "files"'],
])('%s is refused at its line', async (entry, words) => {
  expect(await failureOf(planOf(withEntries([entry])))).toMatchObject({
    file: 'panpress.yaml',
    line: 4,
    message: expect.stringContaining(words),
  });
});

test.each([
  ['docs/a.md', ['a.html']],
  ['talks/t.md', ['t.pptx']],
  ['book/two.md', ['../book.docx']],
  ['stray.md', ['stray.html']],
])('naming %s builds only the targets that include it', async (source, outputs) => {
  const files = {
    ...Object.fromEntries(['docs/a', 'talks/t', 'book/one', 'book/two', 'stray'].map((name) => [`${name}.md`, name])),
    'panpress.yaml': 'panpress: {files: docs/*.md, to: [html, slides.yaml, book.yaml]}',
    'slides.yaml': 'to: pptx\npanpress: {files: talks/*.md}',
    'book.yaml': 'input-files: [book/one.md, book/two.md]\noutput-file: book.docx',
  };
  const { jobs } = (await planOf(files, { files: source })).report;
  expect(jobs.map(({ output }) => output)).toEqual(outputs.map((name) => `_build/${name}`.replace('_build/../', '')));
  expect(jobs[0].sources).toHaveLength(source.startsWith('book') ? 2 : 1);
});

test('a `panpress:` block in front matter gets a notice that names `overrides`', async () => {
  const { report } = await buildFiles({ 'a.md': '---\ntitle: A\npanpress:\n  to: docx\n---\n\nText' });
  expect(report.documents[0].diagnostics).toMatchObject([
    {
      severity: 'notice',
      code: 'ignored-settings',
      file: 'a.md',
      line: 3,
      message: expect.stringContaining('"overrides"'),
    },
  ]);
});
