import { readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from '@jest/globals';
import { runCompare } from '../../src/commands/compare.js';
import { filesIn, folderWith, writeFiles } from '../support/folders.js';
import { commit, git } from '../support/git.js';
import { picture } from '../support/picture.js';
import { describeWith, onPath, testWith } from '../support/tools.js';
import { kindsOf, quickPandoc, run } from './running.js';

const compare = (cwd, options = {}, env = {}) =>
  run(runCompare, cwd, { pandocVersion: quickPandoc, ...options }, { env });
const LONG = 'The kettle stands on the left of the sink, and the cups hang above it.\n\nWash what you use.\n\n';

/** The branch `topic` edits a.md, and `main` has gone on to edit b.md. */
function forked() {
  const origin = commit(folderWith(), { 'a.md': 'One cat', 'b.md': 'Old' });
  git(origin, 'checkout', '-b', 'topic');
  commit(commit(origin, { 'a.md': 'One cow' }), { 'a.md': 'One dog' });
  git(origin, 'checkout', 'main');
  return commit(origin, { 'b.md': 'New' });
}

function clone(origin, ...flags) {
  git(origin, 'config', 'uploadpack.allowFilter', 'true');
  git(origin, 'config', 'uploadpack.allowAnySHA1InWant', 'true');
  const cwd = folderWith();
  git(cwd, 'clone', ...flags, pathToFileURL(origin).href, '.');
  return cwd;
}

describeWith(onPath('git'))('a pull request', () => {
  test.each(['merged', 'topic'])('in a shallow checkout of %s shows only its own changes', async (branch) => {
    const origin = forked();
    git(origin, 'checkout', '-b', 'merged');
    git(origin, 'merge', '--no-edit', 'topic');
    const [base, head] = ['main', 'topic'].map((ref) => ({ ref, sha: git(origin, 'rev-parse', ref) }));
    const event = path.join(
      folderWith({ event: JSON.stringify({ pull_request: { number: 7, base, head } }) }),
      'event',
    );
    const { report } = await compare(
      clone(origin, '--depth=1', `--branch=${branch}`),
      {},
      { GITHUB_EVENT_PATH: event },
    );
    expect(report.changes).toMatchObject([{ document: 'a.html', from: 'main', summary: 'One [-cat-]{+dog+}' }]);
  });

  test('`main...` is where the branch left main', async () => {
    const cwd = forked();
    git(cwd, 'checkout', 'topic');
    expect(kindsOf(await compare(cwd, { base: 'main...' }))).toEqual({ 'a.html': 'text' });
  });

  test('follows a rename, shows a new page, and lists the warnings that come and go', async () => {
    const cwd = commit(folderWith(), { 'a.md': `${LONG}One cat`, 'b.md': '[A](a.md)', 'c.md': '[New](new.md)' });
    rmSync(path.join(cwd, 'a.md'));
    writeFiles(cwd, { 'moved.md': `${LONG}One dog`, 'new.md': 'Fresh words' });
    const { report } = await compare(cwd, { base: 'HEAD' });
    const changeOf = (name) => report.changes.find(({ document }) => document === name);
    expect(changeOf('moved.html')).toMatchObject({
      renamedFrom: 'a.html',
      kind: 'text',
      diff: expect.stringContaining('+One dog'),
    });
    expect(changeOf('new.html')).toMatchObject({ kind: 'added', diff: expect.stringContaining('+Fresh words') });
    expect(report.warnings).toMatchObject([
      { change: 'new', code: 'dead-link', file: 'b.md' },
      { change: 'cured', code: 'dead-link', file: 'c.md' },
    ]);
  });

  test('a sparse and blobless checkout fetches only what the documents use', async () => {
    const files = (age) => ({ 'docs/a.png': picture(age), 'docs/unused.bin': age, 'other/b.md': age });
    const origin = commit(commit(folderWith(), { 'docs/a.md': '![A](a.png)', ...files('old') }), files('new'));
    const cwd = clone(origin, '--filter=blob:none', '--sparse');
    git(cwd, 'sparse-checkout', 'set', 'docs');
    const { report } = await compare(cwd, { base: 'HEAD~1', files: '**/*.md', to: 'docx' });
    expect(report.changes).toMatchObject([
      { kind: 'structure', cause: 'reader', summary: 'A picture was replaced: A' },
    ]);
    const missing = git(cwd, 'rev-list', '--objects', '--missing=print', 'HEAD~1');
    for (const name of ['docs/unused.bin', 'other/b.md'])
      expect(missing).toContain(`?${git(origin, 'rev-parse', `HEAD~1:${name}`)}`);
  });

  test('a blobless checkout fetches the old sources of every kind', async () => {
    const origin = commit(folderWith(), { 'docs/a.md': 'Same', 'docs/b.qmd': 'Gone', 'docs/c.typ': 'Gone too' });
    git(origin, 'rm', 'docs/b.qmd', 'docs/c.typ');
    commit(origin, {});
    const result = await compare(clone(origin, '--filter=blob:none'), { base: 'HEAD~1', files: 'docs' });
    expect(kindsOf(result)).toEqual({ 'b.html': 'removed', 'c.html': 'removed' });
  });

  testWith(onPath('git-lfs'))('of the files in LFS, only those that the documents use are fetched', async () => {
    const origin = commit(folderWith(), { 'a.md': '![A](a.png)' });
    git(origin, 'lfs', 'install');
    git(origin, 'lfs', 'track', '*.png');
    for (const age of ['old', 'new']) commit(origin, { 'a.png': picture(age), 'unused.png': picture(`${age} unused`) });
    const cwd = clone(origin);
    expect(kindsOf(await compare(cwd, { base: 'HEAD~1' }))).toEqual({ 'a.png': 'structure' });
    const store = path.join(cwd, '.git/lfs/objects');
    const fetched = filesIn(store).map(
      (file) => /Comment\0([a-z ]+)/.exec(readFileSync(path.join(store, file), 'latin1'))[1],
    );
    expect(fetched.filter((label) => label.startsWith('old'))).toEqual([expect.not.stringContaining('unused')]);
  });

  test("in a container, the workspace may be another user's", async () => {
    const cwd = commit(folderWith(), { 'a.md': 'One cat' });
    writeFiles(cwd, { 'a.md': 'One dog' });
    const foreign = { GIT_TEST_ASSUME_DIFFERENT_OWNER: '1' };
    await expect(compare(cwd, { base: 'HEAD' }, foreign)).rejects.toThrow('dubious ownership');
    const onRunner = { ...foreign, GITHUB_ACTIONS: 'true', GITHUB_WORKSPACE: cwd };
    expect(kindsOf(await compare(cwd, { base: 'HEAD' }, onRunner))).toEqual({ 'a.html': 'text' });
  });
});
