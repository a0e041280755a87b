import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { afterAll } from '@jest/globals';

const servers = [];
afterAll(() => {
  for (const server of servers) server.close().closeAllConnections();
});

const encoded = (value) => Buffer.from(JSON.stringify(value)).toString('base64url');
const IDS = { workflow_run_backend_id: 'run', workflow_job_run_backend_id: 'job' };

/** GitHub's artifact and cache services on 127.0.0.1, as far as the real clients use them. */
export async function startServices({ refuseCache = false } = {}) {
  const [artifacts, caches, blobs, blocks] = [new Map(), new Map(), new Map(), new Map()];
  const blobUrl = (kind, name) => `${url}/blob/${kind}/${Buffer.from(name).toString('hex')}`;
  const blobOf = (kind, name) => blobs.get(new URL(blobUrl(kind, name)).pathname);
  let lastId = 0;

  const methods = {
    CreateArtifact: ({ name, expires_at }) => {
      if (artifacts.has(name))
        return [409, { code: 'already_exists', msg: 'an artifact with this name already exists on the workflow run' }];
      artifacts.set(name, { id: ++lastId, expiresAt: expires_at });
      return [200, { ok: true, signed_upload_url: blobUrl('artifact', name) }];
    },
    FinalizeArtifact: ({ name }) => [
      200,
      { ok: true, artifact_id: String(Object.assign(artifacts.get(name), { zip: blobOf('artifact', name) }).id) },
    ],
    ListArtifacts: ({ name_filter: name }) => [
      200,
      {
        artifacts: artifacts.has(name)
          ? [{ ...IDS, name, database_id: String(artifacts.get(name).id), size: '1' }]
          : [],
      },
    ],
    DeleteArtifact: ({ name }) => [200, { artifact_id: String(artifacts.get(name).id), ok: artifacts.delete(name) }],
    CreateCacheEntry: ({ key }) => [200, { ok: !caches.has(key), signed_upload_url: blobUrl('cache', key) }],
    FinalizeCacheEntryUpload: ({ key, version }) => [
      200,
      { ok: true, entry_id: String(caches.set(key, version).size) },
    ],
    GetCacheEntryDownloadURL: ({ key, restore_keys = [], version }) => {
      const [match] =
        [...caches].findLast(
          ([saved, of]) => of === version && [key, ...restore_keys].some((start) => saved.startsWith(start)),
        ) ?? [];
      return [
        200,
        match ? { ok: true, matched_key: match, signed_download_url: blobUrl('cache', match) } : { ok: false },
      ];
    },
  };

  const server = createServer(async (request, response) => {
    const { pathname, searchParams } = new URL(request.url, url);
    const body = await buffer(request);
    if (request.method === 'POST') {
      const [status, answer] =
        refuseCache && pathname.includes('CacheService')
          ? [403, { code: 'denied', msg: 'no cache' }]
          : methods[pathname.split('/').at(-1)](JSON.parse(body.toString()));
      response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(answer));
    } else if (request.method === 'PUT') {
      const order = [...body.toString('latin1').matchAll(/<Latest>(.*?)<\/Latest>/g)];
      if (searchParams.get('comp') === 'block') blocks.set(pathname + searchParams.get('blockid'), body);
      else
        blobs.set(
          pathname,
          searchParams.has('comp') ? Buffer.concat(order.map(([, id]) => blocks.get(pathname + id))) : body,
        );
      response.writeHead(201).end();
    } else response.writeHead(200, { 'content-length': blobs.get(pathname).length }).end(blobs.get(pathname));
  });
  servers.push(server);
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  const url = `http://127.0.0.1:${server.address().port}`;
  const env = {
    ACTIONS_RESULTS_URL: url,
    ACTIONS_CACHE_SERVICE_V2: 'true',
    ACTIONS_RUNTIME_TOKEN: `${encoded({ alg: 'none' })}.${encoded({ scp: 'Actions.Results:run:job' })}.`,
    NO_PROXY: '127.0.0.1',
  };
  return { env, artifacts, caches, cacheContent: (key) => blobOf('cache', key) };
}
