import { execFile } from 'node:child_process';
import path from 'node:path';
import { which } from '@actions/io';
import { type Host, withoutRunnerSecrets } from '../host.js';
import { candidatePaths, isFolder } from '../paths.js';

/** Every program of that name on the host's PATH, in order. On Windows the name may lack its extension. */
export async function findOnPath(name: string, host: Host): Promise<string[]> {
  // Windows spells it `Path`, and a copy of the environment no longer ignores case.
  const entries = (host.env.PATH ?? host.env.Path ?? '').replaceAll('"', '').split(path.delimiter).filter(Boolean);
  // `which` is given whole paths, or it would search this process's PATH. It prints if it may not enter a folder.
  const files = candidatePaths([name], entries, host.cwd).filter((file) => isFolder(`${path.dirname(file)}/.`));
  return (await Promise.all(files.map((file) => which(file)))).filter(Boolean);
}

/** What a program prints. Rejects with the program's own words where it fails. */
export function outputOf(
  program: string,
  args: readonly string[],
  host: Host,
  timeout: number,
  env = withoutRunnerSecrets(host.env),
  input = '',
): Promise<string> {
  const options = {
    cwd: host.cwd,
    env,
    signal: host.signal,
    timeout,
    windowsHide: true,
    maxBuffer: 2 ** 26,
    killSignal: 'SIGKILL',
  } as const;
  return new Promise((resolve, reject) => {
    const child = execFile(program, args, options, (error, stdout, stderr) => {
      if (!error) resolve(stdout);
      else if (host.signal?.aborted) reject(host.signal.reason);
      else reject(new Error(error.killed ? `no answer in ${timeout / 1000} s` : stderr.trim() || error.message.trim()));
    });
    child.stdin?.on('error', () => undefined).end(input);
  });
}
