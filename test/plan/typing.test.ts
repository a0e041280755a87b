import { expect, test } from '@jest/globals';
import { buildFiles, planIn } from '../support/build.js';
import { folderWith } from '../support/folders.js';

const FILES = { 'a.md': '[b](b.md)', 'b.md': 'b', 'docs/c.md': 'c', 'docs/sub/d.md': 'd', 'docs/sub/e.txt': '' };

test.each([
  ['docs/**.md', ['docs/c.md', 'docs/sub/d.md']],
  ['do**d.md', ['docs/sub/d.md']],
  ['**.md\n!docs/**.md', ['a.md', 'b.md']],
  ['docs/**/*.md', ['docs/c.md', 'docs/sub/d.md']],
])("%j matches what it does in a workflow's paths", async (files, sources) => {
  expect((await planIn(folderWith(FILES), { files })).allJobs.flatMap((job) => job.sources)).toEqual(sources);
});

test.each([
  [{ files: 'a.md b.md' }, 'line of its own: a space'],
  [{ files: '- a.md\n- b.md' }, 'no dash'],
  [{ files: '"docs/*.md"' }, 'no quotes'],
  [{ files: '[a.md, b.md]' }, 'no brackets'],
  [{ to: 'html pdf' }, 'a comma or a line end'],
  [{ to: '- html\n- pdf' }, 'no dash'],
  [{ to: '[html, pdf]' }, 'no brackets'],
  [{ to: '"html", "pdf"' }, 'no quotes'],
  [{ to: 'web.yaml print.yaml' }, 'a comma or a line end'],
  [{ without: 'title images' }, 'a comma or a line end'],
  [{ ignore: '- dead-link' }, 'no dash'],
  [{ failOnChange: 'text structure' }, 'a comma or a line end'],
])('%j is refused with "%s"', (options, cure) => expect(planIn(folderWith(FILES), options)).rejects.toThrow(cure));

test.each([
  [{ files: '*.md\n"!b*"' }, 'no quotes'],
  [{ files: '*.md\n!a.md !b.md' }, 'a space'],
  [{ metadata: '- title=T' }, 'no dash'],
  [{ variables: '"lang=de"' }, 'no quotes'],
  [{ requestHosts: 'a.example b.example' }, 'a space'],
])('%j does nothing, and is warned of with "%s"', async (options, cure) => {
  const { plan } = await planIn(folderWith(FILES), options);
  expect(plan.diagnostics).toMatchObject([{ severity: 'warning', message: expect.stringContaining(cure) }]);
});

test('spaces, dashes and quotes that are meant are left alone', async () => {
  const options = {
    files: ['- my a.md', '[draft] b*.md', '!no such.md'],
    metadata: 'title="A - B" C',
    fonts: 'my fonts',
  };
  const { plan } = await planIn(folderWith({ '- my a.md': '', 'd b.md': '', 'my fonts/x': '' }), options);
  expect([plan.jobs.length, plan.diagnostics]).toEqual([2, []]);
});

test('two targets of one stem each link to their own outputs', async () => {
  const files = { ...FILES, 'web/defaults.yaml': 'to: html', 'print/defaults.yaml': 'to: latex' };
  const built = await buildFiles(files, { files: '*.md', to: 'web/defaults.yaml, print/defaults.yaml' });
  expect([built.text('_build/a.html'), built.text('_build/a.tex')]).toEqual([
    expect.stringContaining('"b.html"'),
    expect.stringContaining('{b.tex}'),
  ]);
});
