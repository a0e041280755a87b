import { mkdtemp, readdir } from 'node:fs/promises';
import path from 'node:path';
import { Failure, messageOf } from '../../base/diagnostics/diagnostic.js';
import type { Host } from '../../base/host.js';
import { isFile, realPath } from '../../base/paths.js';
import { findOnPath, outputOf } from '../../base/processes/programs.js';
import { hashOfFile, unpackTar } from '../unpack.js';

/** One version of a package, with the hash of its tarball. */
export interface Pin {
  name: string;
  version: string;
  integrity: string;
}

const TIMEOUT_MS = 15 * 60_000;

/** Runs the user's npm, so that its registry, proxy and credentials apply. */
export async function runNpm(args: readonly string[], purpose: string, host: Host): Promise<string> {
  const [program, ...script] = await npmCommand(purpose, host);
  const quiet = ['--ignore-scripts', '--loglevel=error', '--no-update-notifier', '--no-color', '--workspaces=false'];
  // Without --force, npm refuses to work in a project whose `devEngines` asks for another tool.
  return outputOf(program, [...script, ...args, ...quiet, '--force'], host, TIMEOUT_MS).catch((error: unknown) => {
    host.signal?.throwIfAborted();
    const words = messageOf(error).replace(/^npm (error|ERR!) ?/gm, '');
    throw new Failure('download-failed', `npm could not ${purpose}: ${words}`);
  });
}

/** On Windows `npm` is a batch file, which only a shell can run. Its script runs anywhere, on our own Node. */
async function npmCommand(purpose: string, host: Host): Promise<[string, ...string[]]> {
  const launchers = await findOnPath(process.platform === 'win32' ? 'npm.cmd' : 'npm', host);
  const [launcher] = launchers;
  // A version manager's shim is a program of its own.
  if (launcher && process.platform !== 'win32') {
    return realPath(launcher).endsWith('.js') ? [process.execPath, realPath(launcher)] : [launcher];
  }
  const script = [...launchers, process.execPath]
    .flatMap((file) => ['.', '../lib'].map((folder) => path.join(path.dirname(file), folder)))
    .map((folder) => path.join(folder, 'node_modules/npm/bin/npm-cli.js'))
    .find(isFile);
  if (script !== undefined) return [process.execPath, script];
  throw new Failure(
    'download-failed',
    `panpress needs npm to ${purpose}, and found none on PATH. Install Node.js first, as actions/setup-node does.`,
  );
}

/** Fetches a package, checks it against its pin, and unpacks it into a folder. None of its scripts runs. */
export async function fetchPackage(pin: Pin, folder: string, scratch: string, host: Host): Promise<void> {
  const id = `${pin.name}@${pin.version}`;
  const destination = await mkdtemp(path.join(scratch, 'pack-'));
  await runNpm(['pack', id, `--pack-destination=${destination}`, '--no-dry-run'], `fetch ${id}`, host);
  const [name] = await readdir(destination);
  if (name === undefined) throw new Failure('download-failed', `npm pack wrote nothing for ${id}. Use npm 8 or later.`);
  const tarball = path.join(destination, name);
  const integrity = `sha512-${await hashOfFile(tarball, 'sha512', 'base64')}`;
  if (!pin.integrity.split(/\s+/).includes(integrity)) {
    throw new Failure(
      'checksum-mismatch',
      `npm gave ${id} with integrity ${integrity}, not ${pin.integrity}. It was not used: check npm's registry.`,
    );
  }
  await unpackTar(tarball, folder, 1);
}
