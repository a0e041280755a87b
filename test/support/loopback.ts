import { createHash } from 'node:crypto';
import { chmodSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import path from 'node:path';
import { afterAll } from '@jest/globals';
import JSZip from 'jszip';
import { create } from 'tar';
import { assetNames } from '../../src/downloads/releases/asset-names.js';
import { folderWith } from './folders.js';

const servers = [];
afterAll(() => {
  for (const server of servers) server.close().closeAllConnections();
});

/** A server whose routes are content, a handler, or a list of either that is used up request by request. */
export async function serve(routes = {}) {
  const requests = [];
  const server = createServer((request, response) => {
    requests.push({ url: request.url, authorization: request.headers.authorization });
    const route = routes[decodeURIComponent(request.url)] ?? status(404);
    const answer = Array.isArray(route) ? (route.length > 1 ? route.shift() : route[0]) : route;
    if (typeof answer === 'function') answer(response, request);
    else response.end(answer);
  });
  servers.push(server);
  await new Promise<void>((listening) => server.listen(0, '127.0.0.1', listening));
  const { port } = server.address() as { port: number };
  return { url: `http://127.0.0.1:${port}`, port, routes, requests, server };
}

export const status = (code) => (response) => response.writeHead(code).end();
export const redirect = (location) => (response) => response.writeHead(302, { location }).end();
export const cut = (content) => (response) => {
  response.writeHead(200, { 'content-length': content.length });
  response.write(content.subarray(0, content.length / 2), () => response.destroy());
};

export const sha256 = (content) => createHash('sha256').update(content).digest('hex');

export function tarOf(files) {
  const folder = folderWith(files);
  for (const name of Object.keys(files)) chmodSync(path.join(folder, name), 0o755);
  const file = path.join(folder, 'archive.tgz');
  create({ gzip: true, sync: true, cwd: folder, file }, Object.keys(files));
  return readFileSync(file);
}

/** A zip made so has no executable bits. */
function zipOf(files) {
  const zip = new JSZip();
  for (const [name, content] of Object.entries<Buffer>(files)) zip.file(name, content);
  return zip.generateAsync({ type: 'nodebuffer' });
}

/** The path of a release's archive for this system, below the base URL. */
export const assetPath = (version, system = process) => `/${version}/${assetNames(version, system)[0]}`;

/** A real pandoc, packed as its releases are. */
export function archiveOf({ version, binary }, system = process) {
  const files = {
    [`pandoc-${version}/bin/${path.basename(binary)}`]: readFileSync(binary),
    [`pandoc-${version}/share/completions/pandoc`]: Buffer.from('not the binary'),
  };
  return assetPath(version, system).endsWith('.zip') ? zipOf(files) : tarOf(files);
}

/** A host with an empty tool cache and an empty PATH, which keeps what it is told. */
export function freshHost(env = {}) {
  const [notes, diagnostics] = [[], []];
  const onProgress = (news) => (news.type === 'note' ? notes.push(news.message) : diagnostics.push(news.diagnostic));
  return {
    cwd: folderWith(),
    env: { RUNNER_TOOL_CACHE: folderWith(), PATH: '', ...env },
    onProgress,
    notes,
    diagnostics,
  };
}

export const pathWith = (...pandocs) => pandocs.map(({ binary }) => path.dirname(binary)).join(path.delimiter);

export const OFFLINE = { mirror: undefined, token: undefined, checksum: [], offline: true };
export const from = (mirror, more = {}) => ({ ...OFFLINE, offline: false, mirror: mirror.url, ...more });

/** What a refused promise says. */
export const failureOf = (promise) =>
  promise.then(
    (result) => ({ result }),
    (error) => ({ ...error.diagnostic, message: error.message, exitCode: error.exitCode }),
  );
