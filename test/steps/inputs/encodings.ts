import { expect, test } from '@jest/globals';
import { encoded, savedAs, UNICODE_FORMS } from '../../support/saved-forms.js';
import { describeWith } from '../../support/tools.js';
import { buildAfresh } from '../../support/workspace.js';
import { ONE_OF_EACH_KIND, placesOf } from './engines.js';

const style = (mark) => `<?xml version="1.0" encoding="utf-8"?>
<style xmlns="http://purl.org/net/xbiblio/csl" version="1.0" class="in-text"><info/>
<citation><layout prefix="${mark}"><text variable="title"/></layout></citation></style>\n`;

const PROJECT = {
  'panpress.yaml': `template: t/page.html
metadata-files: [meta.yaml]
include-in-header: [head.html]
filters: [mark.lua, citeproc]
variables:
  note: defaults’é
`,
  'docs/a.md': '---\ntitle: title’é\nbibliography: [r.bib, r.json]\ncsl: s.csl\n---\n\nsource’é\n\n[@a] [@b]\n',
  'docs/r.bib': '@misc{a,\n title={{bibtex’é}}}\n',
  'docs/r.json': '[{"id": "b",\n"title": "json’é"}]\n',
  'docs/s.csl': style('style’é '),
  'meta.yaml': 'lang: en\nsubject: metadata’é\n',
  'head.html': '<!-- include’é -->\n<!-- more -->\n',
  'mark.lua': '-- A mark\nfunction Meta(meta) meta.mark = "filter’é" return meta end\n',
  't/page.html': 'template’é\n$part()$\n$title$ $subject$ $note$ $mark$\n$header-includes$\n$body$\n',
  't/part.html': 'partial’é\nmore\n',
};
const PARTS = 'defaults title source bibtex json style metadata include filter template partial'.split(' ');

const INCLUDING = {
  'docs/a.rst': 'one’é\n\n.. include:: sub/b.inc\n\n.. include:: clean.inc\n',
  'docs/sub/b.inc': 'two’é\n\nmore\n',
  'b.tex': 'one’é\n\n\\input{part}\n',
  'part.tex': 'two’é\n% A comment\nmore\n',
};

for (const { name, pandocVersion } of ONE_OF_EACH_KIND) {
  describeWith(pandocVersion)(name, () => {
    test('every file of a project gives the same result however it is saved', async () => {
      const clean = (await buildAfresh(PROJECT, { pandocVersion })).text('_build/docs/a.html');
      for (const part of PARTS) expect(clean).toContain(`${part}’é`);
      const forms = ['UTF-8 with a mark and CRLF', 'CR', 'UTF-16LE'].map((form) => UNICODE_FORMS[form]);
      for (const save of forms) {
        const saved = await buildAfresh(savedAs(PROJECT, save), { pandocVersion });
        expect(saved.diagnostics).toEqual([]);
        expect(saved.text('_build/docs/a.html')).toBe(clean);
      }
      const inferred = await buildAfresh(savedAs(PROJECT, encoded), { pandocVersion, failOn: 'warning' });
      expect(inferred.text('_build/docs/a.html')).toBe(clean);
      expect(inferred.diagnostics.map(({ severity, code, file }) => `${severity} ${code} ${file}`).sort()).toEqual(
        Object.keys(PROJECT)
          .sort()
          .map((file) => `notice inferred-encoding ${file}`),
      );
    });

    test('the files that a source includes are decoded too', async () => {
      const files = { ...savedAs(INCLUDING, UNICODE_FORMS['UTF-16LE']), 'docs/clean.inc': 'three’é\n' };
      const { text, diagnostics } = await buildAfresh(files, {
        pandocVersion,
        files: 'docs/a.rst\nb.tex',
        to: 'plain',
      });
      expect(diagnostics).toEqual([]);
      expect(text('_build/docs/a.txt').trim()).toBe('one’é\n\ntwo’é\n\nmore\n\nthree’é');
      expect(text('_build/b.txt').trim()).toBe('one’é\n\ntwo’é more');
    });

    test("plain keeps pandoc's garbled text, and warns", async () => {
      const files = { 'a.md': encoded('Text\n\nit’s\n'), 'cr.md': 'a\rb\r', 'crlf.md': '\uFEFFa\r\nb\r\n' };
      const { text, diagnostics } = await buildAfresh(files, { pandocVersion, plain: true });
      expect([text('_build/a.html'), text('_build/cr.html')]).toEqual(['<p>Text</p>\n<p>it\x92s</p>\n', '<p>ab</p>\n']);
      expect(placesOf(diagnostics)).toEqual(['warning garbled-text a.md:3', 'warning garbled-text cr.md']);
    });

    test('a Word source is left alone', async () => {
      const word = (await buildAfresh({ 'a.md': 'it’s é\n' }, { pandocVersion, to: 'docx' })).bytes('_build/a.docx');
      const { text, diagnostics } = await buildAfresh(
        { 'A.DOCX': word },
        { pandocVersion, files: '*.docx', to: 'plain' },
      );
      expect([text('_build/A.txt').trim(), diagnostics]).toEqual(['it’s é', []]);
    });
  });
}

test('an encoding that cannot be told fails that document, until the option names it', async () => {
  const files = { 'a.md': encoded('Text\n\nПривет, мир\n', 'windows-1251'), 'b.md': 'Привет\n' };
  const unnamed = await buildAfresh(files);
  expect(placesOf(unnamed.diagnostics)).toEqual(['error unknown-encoding a.md:3']);
  expect(unnamed.diagnostics[0].message).toContain('"encoding"');
  expect(unnamed.text('_build/b.html')).toContain('Привет');
  const named = await buildAfresh(files, { encoding: 'windows-1251' });
  expect(named.diagnostics).toEqual([]);
  expect(named.text('_build/a.html')).toContain('Привет, мир');
  await expect(buildAfresh(files, { encoding: 'klingon' })).rejects.toMatchObject({ exitCode: 2 });
});

test('a defaults file takes its encoding from its own block, or from the option', async () => {
  const project = (block) => ({
    'a.md': 'Text',
    'panpress.yaml': encoded(`metadata:\n  title: Привет\n${block}`, 'koi8-r'),
  });
  await expect(buildAfresh(project(''))).rejects.toMatchObject({
    diagnostic: { code: 'unknown-encoding', file: 'panpress.yaml', line: 2 },
  });
  expect((await buildAfresh(project('panpress:\n  encoding: koi8-r\n'))).text('_build/a.html')).toContain('Привет');
  expect((await buildAfresh(project(''), { encoding: 'koi8-r' })).text('_build/a.html')).toContain('Привет');
});

test('a bibliography that an include-meta file names is decoded too', async () => {
  const { text } = await buildAfresh(
    {
      'a.md': '---\ninclude-meta: shared/m.yaml\n---\n\n[@a]\n',
      'shared/m.yaml': 'bibliography: r.bib\n',
      'shared/r.bib': encoded('@misc{a, title={Café}}'),
    },
    { args: '--citeproc' },
  );
  expect(text('_build/a.html')).toContain('Café');
});
