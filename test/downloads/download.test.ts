import { execFile, execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, utimesSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import path from 'node:path';
import { promisify } from 'node:util';
import { beforeAll, describe, expect, test } from '@jest/globals';
import { binaryOf, locatePandoc } from '../../src/downloads/locate.js';
import { installRelease } from '../../src/downloads/releases/native-release.js';
import { filesIn, repository } from '../support/folders.js';
import {
  archiveOf,
  assetPath,
  cut,
  failureOf,
  freshHost,
  from,
  OFFLINE,
  pathWith,
  redirect,
  serve,
  sha256,
  status,
  tarOf,
} from '../support/loopback.js';
import { describeWith, fixedNative, nativePandocs, oldestNative } from '../support/tools.js';

async function obtain(version, options, host) {
  const location = await locatePandoc(version, options, host);
  return { kind: location.kind, version: location.version, binary: await binaryOf(location) };
}

describeWith(nativePandocs.length > 1)('downloading a native release', () => {
  const version = fixedNative?.version;
  const WRONG = '0'.repeat(64);
  let archive: Buffer;
  let asset: string;
  beforeAll(async () => {
    archive = await archiveOf(fixedNative);
    asset = assetPath(version);
  });

  test('every real release installs under its exact key, converts, and is then used offline', async () => {
    const [mirror, host] = [await serve(), freshHost()];
    for (const pandoc of nativePandocs) {
      const content = await archiveOf(pandoc);
      mirror.routes[assetPath(pandoc.version)] = content;
      const location = await obtain(pandoc.version, from(mirror), host);
      const key = path.join(host.env.RUNNER_TOOL_CACHE, 'pandoc', pandoc.version, process.arch);
      const binary = path.join(key, `pandoc-${pandoc.version}`, 'bin', 'pandoc');
      expect(location).toEqual({ kind: 'native', version: pandoc.version, binary });
      expect(execFileSync(binary, { input: '*a*', encoding: 'utf8' })).toBe('<p><em>a</em></p>\n');
      expect(host.notes.at(-1)).toContain(`set checksum to ${pandoc.version}=${sha256(content)}`);
      expect(await obtain(pandoc.version, OFFLINE, host)).toEqual(location);
    }
    expect(mirror.requests).toHaveLength(nativePandocs.length);
  });

  test('a shorter version never finds a longer one, in the tool cache or on PATH', async () => {
    const host = freshHost();
    await obtain(version, from(await serve({ [asset]: archive })), host);
    host.env.PATH = pathWith(fixedNative);
    const series = version.split('.', 2).join('.');
    expect(await failureOf(obtain(series, OFFLINE, host))).toMatchObject({ code: 'needs-download' });
  });

  test('the same version anywhere on PATH is used, and nothing is fetched', async () => {
    const [mirror, host] = [await serve(), freshHost({ PATH: pathWith(oldestNative, fixedNative) })];
    expect(await obtain(version, from(mirror), host)).toMatchObject(fixedNative);
    expect(mirror.requests).toEqual([]);
  });

  test('a 503 and a cut connection are tried again', async () => {
    const mirror = await serve({ [asset]: [status(503), cut(archive), archive] });
    const host = freshHost();
    expect(await obtain(version, from(mirror, { checksum: [sha256(archive)] }), host)).toMatchObject({ version });
    expect(host.notes.filter((note) => note.endsWith('Trying again.'))).toHaveLength(2);
  });

  test('a cut download goes on where it ended, if the server can do that', async () => {
    const rest = (response, { headers }) => {
      const from = Number(/\d+/.exec(headers.range)[0]);
      response.writeHead(206, { 'content-range': `bytes ${from}-${archive.length - 1}/${archive.length}` });
      response.end(archive.subarray(from));
    };
    const mirror = await serve({ [asset]: [cut(archive), rest] });
    const options = from(mirror, { checksum: [sha256(archive)] });
    expect(await obtain(version, options, freshHost())).toMatchObject({ version });
    expect(mirror.requests).toHaveLength(2);
  });

  test('an archive that was uploaded again is found under its -1 name', async () => {
    const mirror = await serve({ [asset.replace(`pandoc-${version}`, '$&-1')]: archive });
    expect(await obtain(version, from(mirror), freshHost())).toMatchObject({ version });
  });

  test.each([
    ['404', () => status(404), {}, 'release-not-found', /There is no pandoc-.* \(HTTP 404\)/, 2],
    ['403', () => status(403), {}, 'download-failed', /HTTP 403/, 1],
    ['a lasting 503', () => status(503), {}, 'download-failed', /HTTP 503/, 4],
    ['a loop of redirects', () => redirect(asset), {}, 'download-failed', /redirects more than 10 times/, 11],
    ['a wrong hash', () => archive, { checksum: [WRONG] }, 'checksum-mismatch', /but the checksum option says 0+/, 1],
    ['a login page', () => '<html>Sign in</html>', {}, 'download-failed', /Could not unpack/, 1],
    ['half an archive', () => archive.subarray(0, archive.length / 2), {}, 'download-failed', /Could not unpack/, 1],
    ['no binary', () => tarOf({ 'a/README': 'x' }), {}, 'download-failed', /holds no pandoc binary/, 1],
    ['another release', () => archiveOf(oldestNative), {}, 'broken-pandoc', /holds pandoc [\d.]+, not /, 1],
  ])('%s fails by name and leaves nothing', async (_, answer, options, code, message, requests) => {
    const [mirror, host] = [await serve({ [asset]: await answer() }), freshHost()];
    const failure = await failureOf(obtain(version, from(mirror, options), host));
    expect(failure).toMatchObject({ code, message: expect.stringMatching(message) });
    expect(mirror.requests).toHaveLength(requests);
    expect(filesIn(host.env.RUNNER_TOOL_CACHE)).toEqual([]);
  });

  test('a release newer than our list is asked for, and one between two releases is explained', async () => {
    const mirror = await serve();
    await failureOf(obtain('99.1', from(mirror), freshHost()));
    expect(mirror.requests[0].url).toBe(assetPath('99.1'));
    const { message } = await failureOf(obtain('2.20', from(mirror), freshHost()));
    expect(message).toContain('the nearest are 2.19.2 and 3.0');
  });

  test('a checksum that names the release beats the others, and holds for the tool cache too', async () => {
    const [mirror, host] = [await serve({ [asset]: archive }), freshHost()];
    const checksum = [WRONG, `2.8=${WRONG}`, `${version}=sha256:${sha256(archive).toUpperCase()}`];
    await obtain(version, from(mirror, { checksum }), host);
    expect(await obtain(version, { ...OFFLINE, checksum }, host)).toMatchObject({ version });
    const other = from(mirror, { checksum: [sha256(archive), `${version}=${WRONG}`] });
    expect(await failureOf(obtain(version, other, host))).toMatchObject({ code: 'checksum-mismatch' });
    expect(await obtain(version, OFFLINE, host)).toMatchObject({ version });
  });

  test('a damaged entry is replaced, and what a killed run left is removed', async () => {
    const [mirror, host] = [await serve({ [asset]: archive }), freshHost()];
    const { binary } = await obtain(version, from(mirror), host);
    const parent = path.join(host.env.RUNNER_TOOL_CACHE, 'pandoc', version);
    mkdirSync(path.join(parent, '.staging-old'));
    utimesSync(path.join(parent, '.staging-old'), 0, 0);
    writeFileSync(binary, '');
    await obtain(version, from(mirror), host);
    expect(execFileSync(binary, ['--version'], { encoding: 'utf8' })).toContain(version);
    expect(readdirSync(parent)).toEqual([process.arch]);
  });

  test('callers in one process share one download', async () => {
    const [mirror, host] = [await serve({ [asset]: archive }), freshHost()];
    const found = await Promise.all([1, 2, 3].map(() => obtain(version, from(mirror), host)));
    expect(found).toEqual([found[0], found[0], found[0]]);
    expect(mirror.requests).toHaveLength(1);
  });

  test('two processes that install at the same moment both get a whole release', async () => {
    const held = [];
    const together = (response) => held.push(response) === 2 && held.map((each) => each.end(archive));
    const [mirror, host] = [await serve({ [asset]: together }), freshHost()];
    const script = `import { binaryOf, locatePandoc } from './src/downloads/locate.ts';
      console.log(await binaryOf(await locatePandoc(...JSON.parse(process.argv[1]))));`;
    const args = ['--import=tsx', '--input-type=module', '-e', script, JSON.stringify([version, from(mirror), host])];
    const runs = await Promise.all([1, 2].map(() => promisify(execFile)(process.execPath, args, { cwd: repository })));
    const { binary } = await obtain(version, OFFLINE, host);
    expect(runs).toEqual([1, 2].map(() => ({ stdout: `${binary}\n`, stderr: '' })));
    expect(readdirSync(path.join(host.env.RUNNER_TOOL_CACHE, 'pandoc', version))).toEqual([process.arch]);
  });

  test('the signal stops a download that hangs', async () => {
    const stop = new AbortController();
    const mirror = await serve({ [asset]: (response) => response.write('x', () => stop.abort(new Error('stop'))) });
    const host = { ...freshHost(), signal: stop.signal };
    await expect(obtain(version, from(mirror), host)).rejects.toThrow('stop');
    expect(filesIn(host.env.RUNNER_TOOL_CACHE)).toEqual([]);
  });

  test('a mirror gets its own password and no token, and the password is neither logged nor passed on', async () => {
    const store = await serve({ '/blob': archive });
    const [mirror, host] = [await serve({ [asset]: [status(500), redirect(`${store.url}/blob`)] }), freshHost()];
    await obtain(version, from({ url: `${mirror.url.replace('//', '//me:p%40ss@')}/` }, { token: 't' }), host);
    expect(mirror.requests[1].authorization).toBe(`Basic ${btoa('me:p@ss')}`);
    expect(store.requests).toEqual([{ url: '/blob', authorization: undefined }]);
    expect(host.notes.join()).not.toContain('me:');
  });

  test('a download goes through http_proxy', async () => {
    const [mirror, proxy, tunnels] = [await serve({ [asset]: archive }), await serve(), []];
    proxy.server.on('connect', (request, socket) => {
      tunnels.push(request.headers['proxy-authorization']);
      const far = connect(mirror.port, '127.0.0.1', () => socket.write('HTTP/1.1 200 OK\r\n\r\n'));
      socket
        .on('error', () => far.destroy())
        .pipe(far.on('error', () => socket.destroy()))
        .pipe(socket);
    });
    // The mirror's own address, in a spelling that does not skip the proxy as 127.0.0.1 does.
    const url = `http://[::ffff:127.0.0.1]:${mirror.port}`;
    await obtain(version, from({ url }), freshHost({ HTTP_PROXY: `me:pw@127.0.0.1:${proxy.port}` }));
    expect(tunnels).toEqual([`Basic ${btoa('me:pw')}`]);
  });

  test("macOS's zip is unpacked, and its binary made executable", async () => {
    const system = { platform: 'darwin', arch: 'arm64' };
    const mirror = await serve({ [assetPath(version, system)]: await archiveOf(fixedNative, system) });
    const source = { downloads: mirror.url, latest: '' };
    const { binary } = await installRelease({ version, source, system, checksums: [] }, freshHost());
    expect(execFileSync(binary, ['--version'], { encoding: 'utf8' })).toContain(version);
  });

  describe("with GitHub's API", () => {
    const digest = (hash) => JSON.stringify({ assets: [{ name: path.posix.basename(asset), digest: hash }] });
    async function install(answer) {
      const [api, files, host] = [
        await serve({ [`/tags/${version}`]: answer }),
        await serve({ [asset]: archive }),
        freshHost(),
      ];
      const source = { downloads: files.url, latest: '', api: { url: api.url, token: 'secret' } };
      const outcome = await failureOf(installRelease({ version, source, system: process, checksums: [] }, host));
      const tokens = (server) => server.requests.map((request) => request.authorization);
      return { ...outcome, notes: host.notes.join('\n'), toApi: tokens(api), toFiles: tokens(files) };
    }

    test('the digest is checked, and only the API sees the token', async () => {
      expect(await install(digest(`sha256:${sha256(archive)}`))).toMatchObject({
        result: { version },
        notes: expect.stringContaining("as GitHub's digest says"),
        toApi: ['Bearer secret'],
        toFiles: [undefined],
      });
    });

    test('a wrong digest fails, even after a token that is refused', async () => {
      expect(await install([status(401), digest(`sha256:${WRONG}`)])).toMatchObject({
        code: 'checksum-mismatch',
        toApi: ['Bearer secret', undefined],
      });
    });

    test.each([
      ['no digest', () => digest(null), /nothing to check it against/],
      ['the rate limit', () => status(403), /digest is out of reach.*HTTP 403.*\n.*nothing to check it against/],
    ])('with %s, the hash is logged', async (_, answer, notes) => {
      expect(await install(answer())).toMatchObject({ result: { version }, notes: expect.stringMatching(notes) });
    });
  });
});
