import { rmSync } from 'node:fs';
import path from 'node:path';
import { json } from 'node:stream/consumers';
import { expect, test } from '@jest/globals';
import { shortHash } from '../../src/base/hash.js';
import { folderWith, writeFiles } from '../support/folders.js';
import { commit } from '../support/git.js';
import { serve } from '../support/loopback.js';
import { runStep } from '../support/runner.js';
import { startServices } from '../support/services.js';
import { fixedNative, testWith } from '../support/tools.js';

const COMMENTS = '/repos/owner/docs/issues/7/comments';
const event = path.join(folderWith({ event: JSON.stringify({ pull_request: { number: 7 } }) }), 'event');
const diff = { command: 'diff', old: 'old', new: 'new', 'fail-on-change': 'none', comment: true, token: 'secret' };

/** The comments of one pull request, a hundred a page, as GitHub's API gives them. */
async function startApi({ mayWrite = true } = {}) {
  const comments = Array.from({ length: 130 }, (_, id) => ({ id, body: 'Fine', user: { login: 'ann', type: 'User' } }));
  const answer = (response, status, body, headers = {}) =>
    response.writeHead(status, { 'content-type': 'application/json', ...headers }).end(JSON.stringify(body));
  const refuse = (response) => answer(response, 403, { message: 'Resource not accessible by integration' });
  const api = await serve({
    '/user': refuse,
    [`${COMMENTS}?per_page=100`]: (response) =>
      answer(response, 200, comments.slice(0, 100), { link: `<${api.url}${COMMENTS}?page=2>; rel="next"` }),
    [`${COMMENTS}?page=2`]: (response) => answer(response, 200, comments.slice(100)),
    [COMMENTS]: async (response, request) => {
      if (!mayWrite) return refuse(response);
      const comment = { id: comments.length, user: { type: 'Bot' }, ...((await json(request)) as object) };
      comments.push(comment);
      api.routes[`/repos/owner/docs/issues/comments/${comment.id}`] = async (later, edit) =>
        answer(later, 200, Object.assign(comment, await json(edit)));
      answer(response, 201, comment);
    },
  });
  const step = async (cwd, inputs, env = {}) =>
    runStep(cwd, inputs, { ...(await startServices()).env, GITHUB_API_URL: api.url, GITHUB_EVENT_PATH: event, ...env });
  return { comments, step };
}

test('each step keeps one comment up to date, which links the page and mentions nobody', async () => {
  const { comments, step } = await startApi();
  const cwd = folderWith({ 'old/a.txt': 'One cat', 'new/a.txt': '@ann #12 <img src=x> **b**' });
  const first = await step(cwd, diff);
  expect([first.status, first.annotations, comments.length]).toEqual([0, [], 131]);
  expect(comments[130].body).toContain(first.outputs['preview-url']);
  expect(comments[130].body).toMatch(/ann.*12.*img src/);
  expect(comments[130].body).not.toMatch(/@ann|[^&]#12|<img|\*\*|\n\n/);

  // Somebody copies the comment, mark and all.
  comments[3].body = comments[130].body;
  writeFiles(cwd, { 'new/a.txt': 'One dog' });
  await step(cwd, diff);
  expect([comments.length, comments[3].body.includes('dog'), comments[130].body.includes('dog')]).toEqual([
    131,
    false,
    true,
  ]);
  await step(cwd, diff, { GITHUB_ACTION: 'second' });
  expect(comments).toHaveLength(132);
});

test('no comment is posted where nothing changed, and an earlier one is corrected', async () => {
  const { comments, step } = await startApi();
  const cwd = folderWith({ 'old/a.txt': 'One cat', 'new/a.txt': 'One cat' });
  expect([(await step(cwd, diff)).annotations, comments.length]).toEqual([[], 130]);
  for (const text of ['One dog', 'One cat']) {
    writeFiles(cwd, { 'new/a.txt': text });
    await step(cwd, diff);
  }
  expect(comments.slice(130)).toMatchObject([{ body: expect.stringContaining('No changes') }]);
});

test.each([
  ['settings that cannot be read', { 'panpress.yaml': 'panpress: [' }, 'bad-yaml'],
  ['a file that is missing', { 'panpress.yaml': 'template: gone.html\npanpress: {comment: true}' }, 'gone.html'],
  [
    'a document that fails on both sides',
    { 'panpress.yaml': 'panpress: {comment: true, fail-on: warning}', 'a.md': '![](gone.png)' },
    'could not be built',
  ],
])('the comment tells of %s, in the place of the last result', async (_, files, words) => {
  const { comments, step } = await startApi();
  const cwd = commit(folderWith(), { 'a.md': 'One cat', 'panpress.yaml': 'panpress: {comment: true}' });
  const inputs = {
    command: 'compare',
    base: 'HEAD',
    token: 'secret',
    cache: false,
    'pandoc-version': fixedNative?.binary,
  };
  writeFiles(cwd, { 'a.md': 'One dog' });
  await step(cwd, inputs);
  expect(comments[130].body).toContain('dog');
  expect((await step(commit(cwd, files), inputs)).status).not.toBe(0);
  expect(comments.slice(130)).toMatchObject([
    { body: expect.stringMatching(new RegExp(`step failed.*${words}`, 's')) },
  ]);
  expect(comments[130].body).not.toMatch(/dog|No changes/);
});

test('the jobs of a matrix have a comment each, and an old run that is run again leaves the newer one alone', async () => {
  const { comments, step } = await startApi();
  const cwd = folderWith({ 'old/a.txt': 'One cat', 'new/a.txt': 'One dog' });
  for (const to of ['html', 'pdf']) await step(cwd, { ...diff, to });
  const bodies = comments.slice(130).map(({ body }) => body);
  writeFiles(cwd, { 'new/a.txt': 'One cow' });
  await step(cwd, { ...diff, to: 'html' }, { GITHUB_RUN_ID: '41', GITHUB_RUN_ATTEMPT: '2' });
  expect([bodies.length, comments.slice(130).map(({ body }) => body)]).toEqual([2, bodies]);
});

test('the comment of an earlier release is taken over', async () => {
  const { comments, step } = await startApi();
  const cwd = folderWith({ 'old/a.txt': 'One cat', 'new/a.txt': 'One dog' });
  await step(cwd, diff);
  comments[130].body = `<!-- panpress ${shortHash('[null,"docs",null,"documents"]')} -->\n<h3>Earlier</h3>`;
  await step(cwd, diff);
  expect(comments.slice(130)).toMatchObject([{ body: expect.stringContaining('dog') }]);
});

test('a job that is run again replaces its artifact', async () => {
  const { env, artifacts } = await startServices();
  const cwd = folderWith({ 'old/a.txt': 'a', 'new/a.txt': 'a' });
  const attempt = (number) => runStep(cwd, { ...diff, comment: false }, { ...env, GITHUB_RUN_ATTEMPT: number });
  expect([(await attempt('1')).status, (await attempt('1')).status]).toEqual([0, 1]);
  expect(await attempt('2')).toMatchObject({ status: 0, stdout: expect.stringContaining('artifact-replaced') });
  expect(artifacts.get('documents').id).toBe(2);
});

test("a pull request starts from the cache of main's workflow, and a push from no other's", async () => {
  const { env } = await startServices();
  const cacheFolder = folderWith();
  const statusOf = async (name, workflow, more = {}) => {
    rmSync(path.join(cacheFolder, 'panpress', 'build'), { recursive: true, force: true });
    const variables = { ...env, XDG_CACHE_HOME: cacheFolder, GITHUB_EVENT_NAME: name, GITHUB_WORKFLOW: workflow };
    const inputs = { upload: false, 'pandoc-version': fixedNative?.binary, ...more };
    return /^(built|cached) +_build\/a.html/m.exec(
      (await runStep(folderWith({ 'a.md': 'A' }), inputs, variables)).stdout,
    )?.[1];
  };
  expect(await statusOf('push', 'docs')).toBe('built');
  expect(await statusOf('pull_request', 'review')).toBe('cached');
  expect(await statusOf('pull_request', 'wider', { files: '*.md' })).toBe('cached');
  expect(await statusOf('push', 'release')).toBe('built');
});

test("a fork's token gives a notice, and no failure", async () => {
  const { step } = await startApi({ mayWrite: false });
  const { status, annotations } = await step(folderWith({ 'old/a.txt': 'a', 'new/a.txt': 'b' }), {
    ...diff,
    'fail-on': 'warning',
  });
  expect([status, annotations]).toMatchObject([
    0,
    [{ name: 'notice', title: expect.stringContaining('no-comment'), message: expect.stringContaining('fork') }],
  ]);
});

test('preview uploads up to ten documents unzipped, the PDFs first, and the summary links them', async () => {
  const services = await startServices();
  const cwd = folderWith(Object.fromEntries([...'abcdef'].map((name) => [`${name}.md`, name])));
  const inputs = { to: 'docx, pdf', preview: true, cache: false, 'pandoc-version': fixedNative?.binary };
  const { summary, outputs } = await runStep(cwd, inputs, services.env);
  expect([...services.artifacts.keys()]).toEqual([
    'documents',
    ...[...'abcdef'].map((name) => `documents-${name}.pdf`),
    ...[...'abcd'].map((name) => `documents-${name}.docx`),
  ]);
  expect(services.artifacts.get('documents-a.pdf').zip.toString('latin1')).toMatch(/^%PDF/);
  expect(summary).toContain(`<a href="${outputs['preview-url']}">a.pdf</a>`);
  expect(summary).toContain('2 more documents');
});

test('an upload that the service refuses fails the step, and says where the documents are', async () => {
  const refuse = (response) =>
    response.writeHead(403, { 'content-type': 'application/json' }).end('{"code": "denied", "msg": "over the quota"}');
  const { url } = await serve({ '/twirp/github.actions.results.api.v1.ArtifactService/CreateArtifact': refuse });
  const env = { ...(await startServices()).env, ACTIONS_RESULTS_URL: url };
  const { status, stdout } = await runStep(
    folderWith({ 'a.md': 'A' }),
    { cache: false, 'pandoc-version': fixedNative?.binary },
    env,
  );
  expect([status, stdout]).toEqual([1, expect.stringMatching(/over the quota.*are in _build.*upload-failed/)]);
});

testWith(fixedNative, process.platform === 'linux')(
  'a list of files that is too long for an output is left empty, with a warning',
  async () => {
    const folder = Array(14).fill('f'.repeat(250)).join('/');
    const cwd = folderWith(Object.fromEntries(Array.from({ length: 120 }, (_, at) => [`${folder}/${at}.md`, 'A'])));
    const { stdout, outputs } = await runStep(cwd, {
      to: 'plain',
      upload: false,
      cache: false,
      'pandoc-version': fixedNative.binary,
    });
    expect([outputs.files, stdout.includes('output-too-large')]).toEqual(['', true]);
  },
);
