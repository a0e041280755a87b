import { readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { expect } from '@jest/globals';
import fc from 'fast-check';
import { buildIn } from '../support/build.js';
import { filesIn, folderWith, repository, writeFiles } from '../support/folders.js';
import { fixedNative, testWith } from '../support/tools.js';

const dot = readFileSync(path.join(repository, 'fixtures/plain/files/dot.png'));
const picture = (n) => Buffer.concat([dot, Buffer.from([n])]);
const READING_FILTER = `function Pandoc(doc)
  local file = io.open('note.txt')
  doc.blocks:insert(pandoc.Para((file and file:read('a') or 'none') .. (os.getenv('MOOD') or '') .. #pandoc.system.list_directory('parts')))
  return doc
end`;

/** Each file's content at revision n. Those marked optional are also deleted and brought back. */
const FILES = {
  'docs/a.md': (n) =>
    `---\ninclude-meta: ../shared.yaml\n---\n\n## A${n}\n\n![](dot.png) [b](b.md#b${n % 2}) [c](c.md)`,
  'docs/b.md': (n) => `## B${n % 2}\n\nText ${n}`,
  'docs/c.md?': (n) => `## C\n\n![](dot.png) ${n}`,
  'docs/dot.png?': picture,
  'dot.png?': (n) => picture(n + 100),
  'shared.yaml': (n) => `author: Author ${n}`,
  'page.html': (n) => `${n} $author$ $colour$ $footer()$ $for(css)$$css$$endfor$ $body$`,
  'footer.html': (n) => `footer ${n}`,
  'style.css': (n) => `p { z-index: ${n} }`,
  'web.yaml': (n) =>
    `to: html\ntemplate: page.html\ncss: style.css\nnumber-sections: ${n % 2 === 0}\nvariables: {colour: '$<COLOUR>'}`,
  'data/abbreviations?': (n) => `Text${n % 2 ? '' : '.'}`,
  'f.lua': (n) => `${READING_FILTER}\nfunction Space() return pandoc.Str('${n}') end`,
  'note.txt?': (n) => `note ${n}`,
  'parts/keep': () => '',
  'parts/extra?': () => '',
};
const FIXED = { 'all.yaml': 'panpress: {files: docs/*.md}', 'word.yaml': 'to: docx\npanpress: {files: docs/a.md}' };
const nameOf = (key) => key.replace('?', '');
const outputsOf = (folder) =>
  Object.fromEntries(
    filesIn(path.join(folder, '_build')).map((file) => [
      file,
      readFileSync(path.join(folder, '_build', file), 'latin1'),
    ]),
  );

for (const [name, options] of [
  ['native', { pandocVersion: fixedNative?.binary, to: 'web.yaml, word.yaml' }],
  ['embedded', { pandocVersion: 'embedded', to: 'web.yaml, rtf', args: '-L f.lua' }],
]) {
  testWith(options.pandocVersion)(
    `after any edits, a cached build on the ${name} engine equals a clean one`,
    async () => {
      const state = {
        ...FIXED,
        ...Object.fromEntries(Object.entries(FILES).map(([key, content]) => [nameOf(key), content(0)])),
      };
      const env = { COLOUR: '0', MOOD: '0' };
      const [folder, clean, cacheDir] = [folderWith(state), folderWith(state), folderWith()];
      const settings = { ...options, defaults: 'all.yaml', dataDir: 'data' };
      // Every file and variable is edited, and every optional file deleted, in an order that the seed decides.
      const kinds = [
        ...Object.keys(FILES),
        ...Object.keys(env),
        ...Object.keys(FILES)
          .filter((key) => key.endsWith('?'))
          .map((key) => `-${key}`),
      ];
      const rounds = fc.sample(fc.shuffledSubarray(kinds, { minLength: kinds.length }), {
        seed: 11,
        numRuns: Number(process.env.PANPRESS_TEST_RUNS ?? 1),
      });
      const seen = new Set();
      for (const [index, edit] of ['', ...rounds.flat()].entries()) {
        if (edit in env) env[edit] = String(index);
        for (const each of edit && !(edit in env) ? [folder, clean] : []) {
          if (edit.startsWith('-')) rmSync(path.join(each, nameOf(edit.slice(1))), { force: true });
          else writeFiles(each, { [nameOf(edit)]: FILES[edit](index) });
        }
        rmSync(path.join(clean, '_build'), { recursive: true, force: true });
        const cached = await buildIn(folder, { ...settings, cache: true, cacheDir }, env);
        // Other workers than the cached build, so that nothing carries over.
        const fresh = await buildIn(clean, { ...settings, jobs: 2 }, env);
        // The last copy of a deleted picture is kept, and the user is asked to remove it.
        for (const { code, file } of cached.diagnostics)
          if (code === 'output-left-over') rmSync(path.join(folder, file));
        const found = cached.diagnostics.filter(({ code }) => !['output-left-over', 'output-removed'].includes(code));
        expect({ edit, files: outputsOf(folder), found }).toEqual({
          edit,
          files: outputsOf(clean),
          found: fresh.diagnostics,
        });
        for (const { status } of cached.report.documents) seen.add(status);
      }
      expect([...seen].sort()).toEqual(['built', 'cached']);
    },
  );
}
