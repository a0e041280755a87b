import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import path from 'node:path';
import { codeFolder } from '../assets.js';
import { type Environment, variablesNamed } from '../host.js';
import { isFolder, relativeTo } from '../paths.js';

const TIMEOUT_MS = 20_000;

/** All that git gets of the environment. It is plain data, for threads too. */
export function environmentForGit(env: Environment): Record<string, string> {
  return { ...variablesNamed(env, /^(PATH|SYSTEMROOT|HOME)$/i), GIT_NO_LAZY_FETCH: '1', GIT_LITERAL_PATHSPECS: '1' };
}

/** What git prints. There is nothing where it fails, as where there is no git, or no repository. */
function answerOf(folder: string, args: string[], env: Record<string, string>, input?: string): Buffer | undefined {
  // In a container the checkout belongs to another user. These questions run nothing that a repository configures.
  const settings = ['-c', 'safe.directory=*', '-c', 'core.fsmonitor=false'];
  // Windows seeks a program in its working directory first, so that is never the checkout.
  const options = { cwd: codeFolder, env, input, timeout: TIMEOUT_MS, maxBuffer: 2 ** 30, windowsHide: true };
  const { status, stdout } = spawnSync('git', ['-C', folder, ...settings, ...args], options);
  return status === 0 ? stdout : undefined;
}

const idOf = (content: Buffer): string =>
  createHash('sha1').update(`blob ${content.length}\0`).update(content).digest('hex');

export function isTracked(file: string, env: Record<string, string>): boolean {
  return answerOf(path.dirname(file), ['ls-files', '--error-unmatch', '--', path.basename(file)], env) !== undefined;
}

/** Whether the repository around a folder has ever stored this content. */
export function isInRepository(content: Buffer, folder: string, env: Record<string, string>): boolean {
  return answerOf(folder, ['cat-file', '-e', idOf(content)], env) !== undefined;
}

/** Whether a file, which may be gone, has had this content, as far as the history is here. */
export function hasHeld(file: string, content: Buffer, env: Record<string, string>): boolean {
  let folder = path.dirname(file);
  while (!isFolder(folder) && path.dirname(folder) !== folder) folder = path.dirname(folder);
  const search = ['rev-list', '--objects', '--no-object-names', '--missing=print', 'HEAD'];
  const objects = answerOf(folder, [...search, '--', path.relative(folder, file)], env);
  return objects?.includes(idOf(content)) ?? false;
}

/** The day of the last commit, and on a second line its tag, if it has one. */
export function describeLastCommit(folder: string, env: Record<string, string>): string {
  const format = ['log', '-1', '--no-show-signature', '--decorate-refs=refs/tags/', '--format=%cs%n%D'];
  const [day = '', names = ''] = String(answerOf(folder, format, env) ?? '').split('\n');
  return `${day}\n${/tag: ([^,]+)/.exec(names)?.[1] ?? ''}`;
}

/** The absolute files below a folder that the last commit has. */
export function committedFiles(folder: string, env: Record<string, string>): string[] {
  const names = String(answerOf(folder, ['ls-tree', '-r', '-z', '--name-only', 'HEAD'], env) ?? '').split('\0');
  return names.filter(Boolean).map((name) => path.join(folder, name));
}

/** What the last commit has in these absolute files below a folder. */
export function committedTexts(folder: string, files: string[], env: Record<string, string>): Map<string, string> {
  const asked = files.filter((file) => !file.includes('\n'));
  const input = asked.map((file) => `HEAD:./${relativeTo(folder, file)}\n`).join('');
  const answer = answerOf(folder, ['cat-file', '--batch=%(objectsize)'], env, input) ?? Buffer.alloc(0);
  const texts = new Map<string, string>();
  let at = 0;
  for (const file of asked) {
    const start = answer.indexOf('\n', at) + 1;
    const size = Number.parseInt(answer.toString('latin1', at, start), 10);
    if (size >= 0) texts.set(file, answer.toString('utf8', start, start + size));
    at = size >= 0 ? start + size + 1 : start;
  }
  return texts;
}
