// GitHub's artifact and cache services on 127.0.0.1, as far as the real clients use them. The tests use it too.

import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';

interface Artifact {
  id: number;
  expiresAt?: string;
  zip?: Buffer;
}

type Question = Record<'name' | 'name_filter' | 'key' | 'version', string> & {
  expires_at?: string;
  restore_keys?: string[];
};

export interface Services {
  /** What leads the clients here. */
  env: Record<string, string>;
  artifacts: Map<string, Artifact>;
  /** The version of each entry, by its key. */
  caches: Map<string, string>;
  cacheContent(key: string): Buffer | undefined;
  bytesServed(): number;
  close(): void;
}

const encoded = (value: object): string => Buffer.from(JSON.stringify(value)).toString('base64url');
const IDS = { workflow_run_backend_id: 'run', workflow_job_run_backend_id: 'job' };

export async function startServices({ refuseCache = false } = {}): Promise<Services> {
  const [artifacts, caches] = [new Map<string, Artifact>(), new Map<string, string>()];
  const [blobs, blocks] = [new Map<string, Buffer>(), new Map<string, Buffer>()];
  const blobUrl = (kind: string, name: string): string => `${url}/blob/${kind}/${Buffer.from(name).toString('hex')}`;
  const blobOf = (kind: string, name: string): Buffer | undefined => blobs.get(new URL(blobUrl(kind, name)).pathname);
  const idOf = (name: string): string => String(artifacts.get(name)?.id);
  let [lastId, served] = [0, 0];

  const methods: Record<string, (question: Question) => [number, object]> = {
    CreateArtifact: ({ name, expires_at }) => {
      if (artifacts.has(name))
        return [409, { code: 'already_exists', msg: 'an artifact with this name already exists on the workflow run' }];
      artifacts.set(name, { id: ++lastId, expiresAt: expires_at });
      return [200, { ok: true, signed_upload_url: blobUrl('artifact', name) }];
    },
    FinalizeArtifact: ({ name }) => {
      Object.assign(artifacts.get(name) ?? {}, { zip: blobOf('artifact', name) });
      return [200, { ok: true, artifact_id: idOf(name) }];
    },
    ListArtifacts: ({ name_filter: name }) => [
      200,
      { artifacts: artifacts.has(name) ? [{ ...IDS, name, database_id: idOf(name), size: '1' }] : [] },
    ],
    DeleteArtifact: ({ name }) => [200, { artifact_id: idOf(name), ok: artifacts.delete(name) }],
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
    const { pathname, searchParams } = new URL(request.url ?? '', url);
    const body = await buffer(request);
    if (request.method === 'POST') {
      const method =
        refuseCache && pathname.includes('CacheService') ? undefined : methods[pathname.replace(/.*\//, '')];
      const [status, answer] = method?.(JSON.parse(body.toString())) ?? [403, { code: 'denied', msg: 'no cache' }];
      response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(answer));
    } else if (request.method === 'PUT') {
      const listed = (): Buffer[] =>
        [...body.toString().matchAll(/<Latest>(.*?)<\/Latest>/g)].flatMap(([, id]) => blocks.get(pathname + id) ?? []);
      if (searchParams.get('comp') === 'block') blocks.set(pathname + searchParams.get('blockid'), body);
      else blobs.set(pathname, searchParams.has('comp') ? Buffer.concat(listed()) : body);
      response.writeHead(201).end();
    } else {
      const blob = blobs.get(pathname) ?? Buffer.alloc(0);
      served += request.method === 'GET' ? blob.length : 0;
      response.writeHead(200, { 'content-length': blob.length }).end(blob);
    }
  });
  await new Promise<void>((listening) => server.listen(0, '127.0.0.1', listening));
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const env = {
    ACTIONS_RESULTS_URL: url,
    ACTIONS_CACHE_SERVICE_V2: 'true',
    ACTIONS_RUNTIME_TOKEN: `${encoded({ alg: 'none' })}.${encoded({ scp: 'Actions.Results:run:job' })}.`,
    NO_PROXY: '127.0.0.1',
  };
  return {
    ...{ env, artifacts, caches },
    cacheContent: (key) => blobOf('cache', key),
    bytesServed: () => served,
    close: () => server.close().closeAllConnections(),
  };
}
