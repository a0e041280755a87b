// What only a typesetter or an editor can show: the pages themselves.
import { execFileSync } from 'node:child_process';
import { renameSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect } from '@jest/globals';
import { buildFiles } from '../../support/build.js';
import { folderWith } from '../../support/folders.js';
import { fixedNative, onPath, testWith } from '../../support/tools.js';

const [pdftotext, pdflatex, soffice] = ['pdftotext', 'pdflatex', 'soffice'].map(onPath);
const pandocVersion = fixedNative?.binary;

const textOf = (pdf) =>
  execFileSync(pdftotext, ['-layout', pdf, '-'], { encoding: 'utf8' })
    .replace(/\u2060/g, '')
    .replace(/(\s*\.){3,}\s*/g, ' … ')
    .replace(/\s+/g, ' ');

const files = {
  'parts.md': '% Report\n\n# Upper\n\n## Lower\n\n> [!WARNING]\n> Hot.\n\n::: tip\n- Cold.\n:::\n',
  'titled.md': '# Guide\n\n## Start\n\nBack to the [top](#guide).\n\n### Detail\n',
};

for (const [engine, tool] of [
  [undefined, true],
  ['pdflatex', pdflatex],
]) {
  testWith(
    pandocVersion,
    pdftotext,
    tool,
  )(`${engine ?? 'Typst'} sets contents, notes and a title`, async () => {
    const options = {
      pandocVersion,
      to: ['pdf'],
      pdfEngine: engine,
      tocStart: 2,
      args: '--toc -N -V section-numbering=1.1',
    };
    const { folder, diagnostics } = await buildFiles(files, options);
    expect(diagnostics).toEqual([]);
    expect(textOf(path.join(folder, '_build/parts.pdf'))).toMatch(
      /Contents 1\.1 Lower … 1 1 Upper 1\.1 Lower Warning Hot\. Tip . Cold\./,
    );
    expect(textOf(path.join(folder, '_build/titled.pdf'))).toMatch(
      /^ ?Guide Contents 1 Start … 1 1\.1 Detail … 1 1 Start/,
    );
  });
}

testWith(pandocVersion, pdflatex)('a class without chapters is named in place of an error from LaTeX', async () => {
  const args = '--top-level-division chapter -V documentclass=article';
  const sources = { 'a.md': 'Text.\n\nOne\n===\n', 'raw.md': 'Text.\n\n\\chapter{One}\n' };
  const { diagnostics } = await buildFiles(sources, { pandocVersion, to: ['pdf'], pdfEngine: 'pdflatex', args });
  expect(diagnostics).toMatchObject([
    { code: 'no-chapters', file: 'a.md', line: 3, message: expect.stringContaining('"article"') },
    { code: 'no-chapters', file: 'raw.md', line: 3 },
  ]);
});

testWith(
  pandocVersion,
  pdftotext,
  soffice,
)('LibreOffice shows the entries and references, with no page numbers', async () => {
  const source = '% Report\n\n# Upper\n\nSee [](#lower).\n\n## Lower\n\n::: note\nHot.\n:::\n';
  const to = ['docx+xrefs_name+xrefs_number', 'odt+xrefs_name+xrefs_number'];
  const { folder } = await buildFiles({ 'a.md': source }, { pandocVersion, to, args: '--toc' });
  const profile = `-env:UserInstallation=${pathToFileURL(folderWith())}`;
  // Both in one start of LibreOffice, which needs two names for that.
  const documents = ['docx', 'odt'].map((type) => path.join(folder, `${type}.${type}`));
  for (const file of documents) renameSync(path.join(folder, '_build', `a${path.extname(file)}`), file);
  execFileSync(soffice, [profile, '--headless', '--convert-to', 'pdf', '--outdir', folder, ...documents], {
    stdio: 'ignore',
  });
  for (const name of ['docx.pdf', 'odt.pdf']) {
    expect(textOf(path.join(folder, name))).toContain(
      'Table of Contents 1 Upper 1.1 Lower 1 Upper See 1.1 Lower. 1.1 Lower Note Hot.',
    );
  }
});
