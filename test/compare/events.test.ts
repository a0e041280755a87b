// A test for each row of the tables in docs/workflows.md.

import path from 'node:path';
import { beforeAll, expect, test } from '@jest/globals';
import { runCompare } from '../../src/commands/compare.js';
import { folderWith, writeFiles } from '../support/folders.js';
import { commit, git } from '../support/git.js';
import { checkOut, hosted, TOKEN } from '../support/hosting.js';
import { failureOf } from '../support/loopback.js';
import { picture } from '../support/picture.js';
import { describeWith, onPath, testWith } from '../support/tools.js';
import { quickPandoc, run } from './running.js';

const NONE = '0'.repeat(40);
const MERGE = 'refs/pull/7/merge';
const edit = (repository, name) => commit(repository, { [`docs/${name}.md`]: `New ${name}` });

async function compareOn(name, payload, { cwd, env }, options = {}) {
  const event = { repository: { default_branch: 'main' }, ...payload };
  const file = path.join(folderWith({ event: JSON.stringify(event) }), 'event');
  const given = { pandocVersion: quickPandoc, token: TOKEN, files: 'docs/**/*.md', ...options };
  const { report } = await run(runCompare, cwd, given, {
    env: { ...env, GITHUB_EVENT_NAME: name, GITHUB_EVENT_PATH: file },
  });
  const changed = report.changes.map(
    ({ document, kind }) => `${document.replace('.html', '')}${kind === 'text' ? '' : ` ${kind}`}`,
  );
  return { base: report.sides[0], changed: changed.join(), codes: report.diagnostics.map(({ code }) => code).join() };
}

/** Makes the merge that GitHub keeps for a pull request of `topic`, and gives the event. */
function opened(origin) {
  git(origin, 'checkout', '--detach', 'main');
  git(origin, 'merge', '--no-ff', '--no-edit', 'topic');
  git(origin, 'update-ref', MERGE, 'HEAD');
  git(origin, 'update-ref', 'refs/pull/7/head', 'topic');
  git(origin, 'checkout', 'main');
  const [base, head] = ['main', 'topic'].map((ref) => ({ ref, sha: git(origin, 'rev-parse', ref) }));
  return { pull_request: { number: 7, base, head } };
}

describeWith(onPath('git'))('the base', () => {
  // main: all (v1), then a, then d (v2), then e. topic leaves it after a, and edits b, then c.
  let origin: string;
  let request: ReturnType<typeof opened>;
  const hash = (ref) => git(origin, 'rev-parse', ref);
  const short = (ref) => hash(ref).slice(0, 7);
  beforeAll(() => {
    origin = commit(folderWith(), Object.fromEntries([...'abcde'].map((name) => [`docs/${name}.md`, `Old ${name}`])));
    git(origin, 'tag', '-a', '-m', 'First', 'v1');
    git(edit(origin, 'a'), 'checkout', '-b', 'topic');
    git(edit(edit(origin, 'b'), 'c'), 'checkout', 'main');
    git(edit(origin, 'd'), 'tag', 'v2');
    request = opened(edit(origin, 'e'));
    git(origin, 'branch', 'fresh', 'main');
    git(origin, 'branch', 'queue', MERGE);
  });

  test.each([
    ['pull_request', 'as it is checked out', MERGE, {}],
    ['pull_request', 'with the whole history', MERGE, { depth: 0 }],
    ['pull_request', 'on its own branch', 'refs/heads/topic', {}],
    ['pull_request', "on a fork's head, with no stored credentials", 'refs/pull/7/head', { persist: false }],
    ['pull_request', 'sparse, with no stored credentials', MERGE, { sparse: 'docs', persist: false }],
    ['pull_request_target', 'with the merge checked out', MERGE, {}],
  ])('of %s, %s, shows its own edits alone', async (name, _, ref, inputs) => {
    const result = await compareOn(name, request, await checkOut(origin, ref, inputs));
    expect(result).toEqual({ base: 'main', changed: 'b,c', codes: '' });
  });

  test('of a pull request stays where an earlier step has committed', async () => {
    const checkout = await checkOut(origin, MERGE);
    commit(checkout.cwd, { 'stamp.txt': 'Now' });
    expect((await compareOn('pull_request', request, checkout)).changed).toBe('b,c');
  });

  test.each(['pull_request_target', 'pull_request'])('of %s is refused where main is checked out', async (name) => {
    const behind = { pull_request: { ...request.pull_request, base: { ref: 'main', sha: hash('v2') } } };
    const checkout = await checkOut(origin, 'refs/heads/main');
    expect(await failureOf(compareOn(name, behind, checkout))).toMatchObject({ code: 'same-commit', exitCode: 2 });
    writeFiles(checkout.cwd, { 'docs/b.md': 'Copied in' });
    expect(await compareOn(name, behind, checkout)).toMatchObject({ changed: 'b', codes: 'same-commit' });
  });

  test('of merge_group is the commit before it in the queue', async () => {
    const event = { merge_group: { base_ref: 'refs/heads/main', base_sha: hash('main') } };
    const result = await compareOn('merge_group', event, await checkOut(origin, 'refs/heads/queue'));
    expect(result).toEqual({ base: 'main', changed: 'b,c', codes: '' });
  });

  test.each([
    ['to a branch', 'heads/main', () => hash('main~2'), () => short('main~2'), 'd,e', ''],
    ['of a new branch', 'heads/topic', () => NONE, () => 'main', 'b,c', ''],
    ['over a commit that is gone', 'heads/topic', () => '1'.repeat(40), () => 'main', 'b,c', ''],
    ['of a new branch with no commit', 'heads/fresh', () => NONE, () => 'main', '', 'same-commit'],
    ['of a tag', 'tags/v2', () => NONE, () => 'v1', 'a,d', ''],
    ['of the first tag', 'tags/v1', () => NONE, () => 'nothing', 'a added,b added,c added,d added,e added', ''],
    [
      'that starts the repository',
      'heads/main',
      () => NONE,
      () => 'nothing',
      'a added,b added,c added,d added,e added',
      '',
    ],
  ])('of a push %s', async (_, name, before, base, changed, codes) => {
    const ref = `refs/${name}`;
    const result = await compareOn('push', { ref, before: before() }, await checkOut(origin, ref, { persist: false }));
    expect(result).toEqual({ base: base(), changed, codes });
  });

  test.each([
    ['release', 'tags/v2', () => 'v1', 'a,d'],
    ['workflow_dispatch', 'heads/topic', () => 'main', 'b,c'],
    ['workflow_dispatch', 'heads/main', () => short('v2'), 'e'],
    ['schedule', 'heads/main', () => short('v2'), 'e'],
  ])('of %s on %s', async (name, ref, base, changed) => {
    const event = name === 'schedule' ? { repository: undefined } : {};
    expect(await compareOn(name, event, await checkOut(origin, `refs/${ref}`))).toEqual({
      base: base(),
      changed,
      codes: '',
    });
  });

  test.each([
    ['v1', 'a,b,c'],
    ['HEAD~1', 'c'],
    ['main...', 'b,c'],
    ['origin/main', 'b,c,d,e'],
    [NONE, 'b,c'],
  ])('that is named as %s is fetched', async (base, changed) => {
    const checkout = await checkOut(origin, 'refs/heads/topic', { persist: false });
    expect((await compareOn('workflow_dispatch', {}, checkout, { base })).changed).toBe(changed);
  });

  test('that is the checkout itself is a warning, and one that nobody has is an error', async () => {
    const checkout = await checkOut(origin, 'refs/heads/main');
    expect(await compareOn('push', {}, checkout, { base: 'main' })).toMatchObject({
      changed: '',
      codes: 'same-commit',
    });
    expect(await failureOf(compareOn('push', {}, checkout, { base: 'v9' }))).toMatchObject({ code: 'bad-base' });
  });
});

describeWith(onPath('git'))('the old side has', () => {
  const branched = (files) => {
    const origin = commit(folderWith(), files);
    git(origin, 'checkout', '-b', 'topic');
    return origin;
  };

  test('the old commit of a submodule, or a warning where that is gone', async () => {
    const part = commit(folderWith(), { 'b.md': 'Old' });
    const origin = commit(folderWith(), { 'docs/a.md': 'Old' });
    git(origin, 'submodule', 'add', part, 'docs/part');
    git(origin, 'config', '-f', '.gitmodules', 'submodule.docs/part.url', hosted(part));
    git(commit(origin, {}), 'checkout', '-b', 'topic');
    git(commit(part, { 'b.md': 'New' }) && path.join(origin, 'docs/part'), 'pull');
    const request = opened(edit(origin, 'a'));
    const checkOutAll = () => checkOut(origin, MERGE, { submodules: true, persist: false });
    expect(await compareOn('pull_request', request, await checkOutAll())).toMatchObject({
      changed: 'a,part/b',
      codes: '',
    });
    const checkout = await checkOutAll();
    git(
      path.join(checkout.cwd, 'docs/part'),
      'remote',
      'set-url',
      'origin',
      hosted(commit(folderWith(), { other: '' })),
    );
    expect(await compareOn('pull_request', request, checkout)).toMatchObject({ changed: 'a', codes: 'bad-base' });
  });

  testWith(onPath('git-lfs'))('its files in LFS, with no stored credentials', async () => {
    const origin = commit(folderWith(), { 'docs/a.md': '![A](a.png)' });
    git(origin, 'lfs', 'install', '--local');
    git(origin, 'lfs', 'track', '*.png');
    git(commit(origin, { 'docs/a.png': picture('old') }), 'checkout', '-b', 'topic');
    const request = opened(commit(origin, { 'docs/a.png': picture('new') }));
    const checkout = await checkOut(origin, MERGE, { lfs: true, persist: false });
    expect(await compareOn('pull_request', request, checkout)).toMatchObject({ changed: 'a.png structure', codes: '' });
  });

  test('what an earlier step made, also in a large folder', async () => {
    const origin = branched({ 'docs/a.md': 'Old', 'docs/b.md': '![Plot](../made/plot.png)' });
    const request = opened(edit(origin, 'a'));
    const checkout = await checkOut(origin, MERGE);
    const many = Object.fromEntries(Array.from({ length: 1001 }, (_, at) => [`modules/${at}`, '']));
    writeFiles(checkout.cwd, {
      ...many,
      'modules/house.css': 'p {}',
      'made/plot.png': picture('plot'),
      'docs/api.md': 'Made',
    });
    commit(path.join(checkout.cwd, '.house'), { 'defaults/house.yaml': 'css: [modules/house.css]' });
    const result = await compareOn('pull_request', request, checkout, { dataDir: '.house', defaults: 'house' });
    expect(result).toMatchObject({ changed: 'a', codes: 'untracked-input' });
  });

  test('no hidden file that the new side may not read', async () => {
    const filter = 'function Str() return pandoc.Str(io.open(".env"):read("a")) end';
    const origin = branched({ 'docs/a.md': 'Old', 'f.lua': filter });
    const request = opened(commit(origin, { 'f.lua': '' }));
    const checkout = await checkOut(origin, MERGE);
    writeFiles(checkout.cwd, { '.env': 'KEY' });
    const result = await compareOn('pull_request', request, checkout, { args: '-L f.lua', pandocVersion: 'embedded' });
    expect(result.changed).toBe('a recovers');
  });
});
