import { readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from '@jest/globals';
import { runCompare } from '../../src/commands/compare.js';
import { filesIn, folderWith, writeFiles } from '../support/folders.js';
import { commit, git } from '../support/git.js';
import { describeWith, onPath } from '../support/tools.js';
import { kindsOf, quickPandoc, run } from './running.js';

const compare = (cwd, options = {}) => run(runCompare, cwd, { base: 'HEAD', pandocVersion: quickPandoc, ...options });

describeWith(onPath('git'))('compare --base', () => {
  test('compares a commit with the working tree, and touches neither', async () => {
    const cwd = commit(folderWith(), {
      'site/a.md': 'One cat',
      'site/same.md': 'Same',
      'site/gone.md': 'Gone',
      '.gitattributes': 'site export-ignore',
    });
    writeFiles(cwd, { 'site/a.md': 'One dog', 'site/new.md': 'New' });
    rmSync(path.join(cwd, 'site/gone.md'));
    const state = () =>
      filesIn(cwd).flatMap((file) =>
        file.includes('_build') ? [] : [file, readFileSync(path.join(cwd, file), 'hex')],
      );
    const before = state();
    const result = await compare(cwd, { workingDirectory: 'site' });
    expect(result.report.sides).toEqual(['HEAD', 'working tree']);
    expect(kindsOf(result)).toEqual({ 'a.html': 'text', 'gone.html': 'removed', 'new.html': 'added' });
    expect(result.report.changes[0]).toMatchObject({ cause: 'reader', summary: 'One [-cat-]{+dog+}' });
    expect(state()).toEqual(before);
  });

  test("shows the changes of a folder's other documents, and fails only for its Markdown", async () => {
    const cwd = commit(folderWith(), { 'docs/a.md': 'Cat', 'docs/b.rst': 'Cat', 'docs/c.org': 'Gone' });
    writeFiles(cwd, { 'docs/b.rst': 'Dog', 'docs/d.ipynb': '{' });
    rmSync(path.join(cwd, 'docs/c.org'));
    const result = await compare(cwd, { files: 'docs' });
    expect(kindsOf(result)).toEqual({ 'b.html': 'text', 'c.html': 'removed' });
    expect(result.failed).toBe(false);
    expect(readFileSync(path.join(cwd, result.page), 'utf8')).not.toContain('[bad-syntax]",[null]');
    writeFiles(cwd, { 'docs/a.md': 'Dog' });
    expect((await compare(cwd, { files: 'docs' })).failed).toBe(true);
  });

  test('the ids that the first release wrote accept their edit, though quotes are now read as typed', async () => {
    const saying = (word) => ({ 'quote.md': `# Quote\n\nIt's the "old" way -- ${word}.\n` });
    const cwd = commit(folderWith(), saying('mostly'));
    const options = { to: 'html, docx', accept: 'ok.yaml' };
    const list = 'version: 1\nchanges: [{ id: b9265704dbff6e36 }, { id: 184855be53aec3ac }]\n';
    writeFiles(cwd, { ...saying('always'), 'ok.yaml': list });
    expect(await compare(cwd, options)).toMatchObject({ changed: true, failed: false, diagnostics: [] });
    writeFiles(cwd, saying('*always*'));
    expect((await compare(cwd, { ...options, to: 'html' })).failed).toBe(true);
  });

  test('builds the commit with its own settings, also through an absolute path', async () => {
    const cwd = commit(folderWith(), { 'a.md': 'Text', 'own.yaml': 'variables: { lang: en }' });
    writeFiles(cwd, { 'own.yaml': 'variables: { lang: de }' });
    const { report } = await compare(cwd, { defaults: path.join(cwd, 'own.yaml') });
    expect(report.changes).toMatchObject([{ document: 'a.html', kind: 'markup', cause: 'writer' }]);
  });

  test('a commit from before the settings, or the sources, is a result', async () => {
    const cwd = commit(folderWith(), { 'a.md': 'Text' });
    writeFiles(cwd, { 'own.yaml': 'toc: true', 'docs/b.md': 'Text' });
    expect(kindsOf(await compare(cwd, { files: 'a.md', defaults: 'own.yaml' }))).toEqual({ 'a.html': 'recovers' });
    expect(kindsOf(await compare(cwd, { workingDirectory: 'docs' }))).toEqual({ 'b.html': 'added' });
  });

  test('reads a submodule at the commit that was pinned', async () => {
    const cwd = commit(folderWith(), { 'a.md': 'Text' });
    git(cwd, 'submodule', 'add', commit(folderWith(), { 'b.md': 'Old' }), 'part');
    commit(cwd, {});
    commit(path.join(cwd, 'part'), { 'b.md': 'New' });
    expect(kindsOf(await compare(cwd))).toEqual({ 'part/b.html': 'text' });
  });

  test('says what to do where the commit is missing', async () => {
    const origin = commit(commit(folderWith(), { 'a.md': 'One' }), { 'a.md': 'Two' });
    const shallow = folderWith();
    git(shallow, 'clone', '--depth=1', pathToFileURL(origin).href, '.');
    const refusal = (words) => ({
      exitCode: 2,
      diagnostic: { code: 'bad-base', message: expect.stringContaining(words) },
    });
    await expect(compare(shallow, { base: 'HEAD~1' })).rejects.toMatchObject(refusal('fetch-depth: 0'));
    await expect(compare(origin, { base: '--all' })).rejects.toMatchObject(refusal('no commit "--all"'));
    await expect(compare(folderWith({ 'a.md': 'One' }))).rejects.toMatchObject(refusal('inside a checkout'));
  });
});
