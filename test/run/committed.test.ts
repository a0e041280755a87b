import { readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from '@jest/globals';
import { buildIn } from '../support/build.js';
import { filesIn, folderWith, writeFiles } from '../support/folders.js';
import { commit, git } from '../support/git.js';
import { describeWith, fixedNative, onPath } from '../support/tools.js';

const svg = (colour) => `<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><rect fill="${colour}"/></svg>`;
const OWN = { 'docs/CNAME': 'example.org', 'docs/own.svg': svg('own'), 'docs/own.html': '<img src="own.svg">' };

/** Commits an edit, builds a fresh clone of it on a fresh machine, and commits the outputs. */
async function published(repository, edit, flags) {
  for (const [name, content] of Object.entries(edit))
    if (content === undefined) rmSync(path.join(repository, name));
    else writeFiles(repository, { [name]: content });
  commit(repository, {});
  const cwd = folderWith();
  git(cwd, 'clone', ...flags, pathToFileURL(repository).href, '.');
  const options = { files: 'src/*.md', outputDir: 'docs', pandocVersion: fixedNative?.binary };
  const { report } = await buildIn(cwd, options, { XDG_STATE_HOME: folderWith() });
  git(repository, 'pull', '--ff-only', commit(cwd, { built: String(Math.random()) }), 'main');
  return {
    files: filesIn(path.join(cwd, 'docs')).filter((name) => !(`docs/${name}` in OWN)),
    codes: [report, ...report.documents].flatMap(({ diagnostics }) => diagnostics.map(({ code }) => code)),
    read: (name) => readFileSync(path.join(cwd, 'docs', name), 'utf8'),
  };
}

describeWith(onPath('git'))('committed outputs on a fresh machine', () => {
  const started = async (flags, more = {}) => {
    const repository = commit(folderWith(), OWN);
    await published(repository, { 'src/a.md': '# A\n\n![Logo](logo.svg)', 'src/logo.svg': svg('red'), ...more }, flags);
    return repository;
  };

  test.each([[[]], [['--depth=1']]])(
    'an edited or moved picture replaces its copy, in a clone with %j',
    async (flags) => {
      const repository = await started(flags);
      const edited = await published(repository, { 'src/logo.svg': svg('blue') }, flags);
      expect([edited.files, edited.read('logo.svg'), edited.codes]).toEqual([['a.html', 'logo.svg'], svg('blue'), []]);
      const move = { 'src/a.md': '# A\n\n![Logo](new.svg)', 'src/logo.svg': undefined, 'src/new.svg': svg('blue') };
      const moved = await published(repository, move, flags);
      expect([moved.files, moved.codes, moved.read('own.svg')]).toEqual([
        ['a.html', 'new.svg'],
        ['output-removed'],
        svg('own'),
      ]);
    },
  );

  test.each([
    [[], ['a.html'], 'output-removed'],
    [['--depth=1'], ['a.html', 'logo.svg'], 'output-left-over'],
  ])('a deleted picture loses its copy where the history shows it as one: %j', async (flags, files, code) => {
    const result = await published(await started(flags), { 'src/a.md': '# A', 'src/logo.svg': undefined }, flags);
    expect(result).toMatchObject({ files, codes: [code] });
  });

  test("the user's file of the same name stays, and our renamed copy is replaced", async () => {
    const flags = ['--depth=1'];
    const repository = await started(flags, { 'docs/logo.svg': svg('mine') });
    const { files, read } = await published(repository, { 'src/logo.svg': svg('blue') }, flags);
    expect(files.filter((name) => name.endsWith('.svg')).map(read)).toEqual([svg('blue'), svg('mine')]);
  });

  test('a file of the folder that a page used stays when it is used no more, or gets a namesake', async () => {
    const repository = await started([], {
      'src/b.md': '# B\n\n![](../docs/own.svg) ![](../docs/kept.svg)',
      'docs/kept.svg': svg('kept'),
    });
    const edit = {
      'src/b.md': '# B\n\n![](../docs/own.svg)',
      'src/a.md': '# A\n\n![](own.svg)',
      'src/own.svg': svg('other'),
    };
    const { read } = await published(repository, edit, []);
    expect([read('own.svg'), read('kept.svg')]).toEqual([svg('own'), svg('kept')]);
  });
});
