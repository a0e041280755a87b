// A private repository on 127.0.0.1, and checkouts of it by the commands that actions/checkout runs.

import { execFile, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import path from 'node:path';
import { buffer } from 'node:stream/consumers';
import { promisify } from 'node:util';
import { afterAll } from '@jest/globals';
import { hostIn } from './build.js';
import { folderWith } from './folders.js';
import { git } from './git.js';

export const TOKEN = 'the-token';
const HEADER = `basic ${Buffer.from(`x-access-token:${TOKEN}`).toString('base64')}`;
const repositories: string[] = [];

const server = createServer(async (request, response) => {
  const [input, url, { headers }] = [await buffer(request), new URL(request.url, 'http://127.0.0.1'), request];
  if (headers.authorization !== HEADER) return response.writeHead(401, { 'www-authenticate': 'Basic' }).end();
  const [, index, rest] = /^\/(\d+)(?:\.git)?(.*)$/.exec(url.pathname);
  const root = path.join(repositories[index], '.git');
  if (rest.startsWith('/lfs/')) return response.end(readFileSync(path.join(root, rest)));
  if (rest === '/info/lfs/objects/batch') {
    const objects = JSON.parse(String(input)).objects.map(({ oid, size }) => {
      const href = `${serverUrl()}/${index}/lfs/objects/${oid.slice(0, 2)}/${oid.slice(2, 4)}/${oid}`;
      return { oid, size, authenticated: true, actions: { download: { href, header: { Authorization: HEADER } } } };
    });
    return response.writeHead(200, { 'content-type': 'application/vnd.git-lfs+json' }).end(JSON.stringify({ objects }));
  }
  const env = {
    ...hostIn(root).env,
    ...{ GIT_PROJECT_ROOT: root, GIT_HTTP_EXPORT_ALL: '1', GIT_PROTOCOL: String(headers['git-protocol'] ?? '') },
    ...{ PATH_INFO: rest, QUERY_STRING: url.search.slice(1), REQUEST_METHOD: request.method },
    ...{ CONTENT_TYPE: headers['content-type'] ?? '', HTTP_CONTENT_ENCODING: headers['content-encoding'] ?? '' },
  };
  const { stdout } = spawnSync('git', ['http-backend'], { input, env, maxBuffer: Infinity });
  const end = stdout.indexOf('\r\n\r\n');
  const type = /Content-Type: (.*)/.exec(String(stdout.subarray(0, end)))?.[1] ?? 'text/plain';
  response.writeHead(200, { 'content-type': type }).end(stdout.subarray(end + 4));
});
await new Promise<void>((listening) => server.listen(0, '127.0.0.1', listening));
afterAll(() => server.close().closeAllConnections());

const serverUrl = () => `http://127.0.0.1:${(server.address() as { port: number }).port}`;

/** Serves a repository as GitHub does, and gives its address. */
export function hosted(repository) {
  git(repository, 'config', 'uploadpack.allowFilter', 'true');
  git(repository, 'config', 'uploadpack.allowAnySHA1InWant', 'true');
  if (!repositories.includes(repository)) repositories.push(repository);
  return `${serverUrl()}/${repositories.indexOf(repository)}`;
}

/** Checks out a ref, with the inputs of actions/checkout. Gives the workspace, and the runner's variables for it. */
export async function checkOut(
  origin,
  ref,
  { depth = 1, sparse = '', submodules = false, lfs = false, persist = true } = {},
) {
  const cwd = folderWith();
  const sha = git(origin, 'rev-parse', `${ref}^{commit}`);
  const key = `http.${serverUrl()}/.extraheader`;
  const run = (...args) =>
    promisify(execFile)('git', args, {
      cwd,
      env: { ...hostIn(cwd).env, NO_PROXY: '127.0.0.1', GIT_TERMINAL_PROMPT: '0' },
    });
  const [, kind, name] = /^refs\/(heads|tags|pull)\/(.*)$/.exec(ref) ?? [];
  const local = { heads: `refs/remotes/origin/${name}`, pull: `refs/remotes/pull/${name}`, tags: ref }[kind];
  const all = ['+refs/heads/*:refs/remotes/origin/*', '+refs/tags/*:refs/tags/*'];
  const wanted = local ? `+${kind === 'tags' ? ref : sha}:${local}` : sha;
  await run('init');
  await run('remote', 'add', 'origin', hosted(origin));
  await run('config', key, `AUTHORIZATION: ${HEADER}`);
  if (lfs) await run('lfs', 'install', '--local');
  const limits = [...(sparse ? ['--filter=blob:none'] : []), ...(depth ? [`--depth=${depth}`] : [])];
  await run('fetch', '--no-tags', '--no-recurse-submodules', ...limits, 'origin', wanted, ...(depth ? [] : all));
  if (sparse) await run('sparse-checkout', 'set', sparse);
  await run('checkout', '--force', ...(kind === 'heads' ? ['-B', name] : []), local ?? sha);
  if (submodules)
    await run('-c', `${key}=AUTHORIZATION: ${HEADER}`, 'submodule', 'update', '--init', '--force', '--depth=1');
  if (!persist) await run('config', '--unset', key);
  const env = { GITHUB_ACTIONS: 'true', GITHUB_WORKSPACE: cwd, GITHUB_SERVER_URL: serverUrl(), NO_PROXY: '127.0.0.1' };
  return { cwd, env: { ...env, GITHUB_SHA: sha, GITHUB_REF: ref } };
}
