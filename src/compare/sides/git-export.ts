import { existsSync, mkdirSync } from 'node:fs';
import path from 'node:path';
import { messageOf, UsageError } from '../../base/diagnostics/diagnostic.js';
import type { Host } from '../../base/host.js';
import { withSlashes } from '../../base/paths.js';
import { outputOf } from '../../base/processes/programs.js';

const TIME_LIMIT_MS = 600_000;

export interface Commit {
  /** The absolute top folder of the checkout. */
  checkout: string;
  hash: string;
}

function git(folder: string, args: string[], host: Host, index?: string): Promise<string> {
  const env = { ...host.env, GIT_INDEX_FILE: index };
  return outputOf('git', args, { ...host, cwd: folder, env }, TIME_LIMIT_MS);
}

export async function findCommit(ref: string, cwd: string, host: Host): Promise<Commit> {
  const ask = async (...args: string[]): Promise<string> => (await git(cwd, ['rev-parse', ...args], host)).trim();
  const checkout = await ask('--show-cdup').catch((error: unknown) => {
    host.signal?.throwIfAborted();
    throw new UsageError(
      'bad-base',
      `\`base\` needs git, and a working directory inside a checkout: ${messageOf(error)}`,
    );
  });
  const hash = ref.startsWith('-') ? '' : await ask('--verify', '--quiet', `${ref}^{commit}`).catch(() => '');
  if (/^[\da-f]+$/.test(hash)) return { checkout: path.resolve(cwd, checkout), hash };
  const cure =
    (await ask('--is-shallow-repository')) === 'true'
      ? 'This is a shallow clone: give actions/checkout `fetch-depth: 0`, or run `git fetch --unshallow`.'
      : 'Check the name, or fetch it.';
  throw new UsageError(
    'bad-base',
    `There is no commit "${ref}" here. ${cure} A branch that was only fetched is origin/NAME.`,
  );
}

/**
 * Writes a commit's files into a folder, as a checkout would. An index of its own keeps the repository untouched,
 * which a worktree would not, and `git archive` would leave out what is marked export-ignore.
 */
export async function exportCommit(
  { checkout, hash }: Commit,
  folder: string,
  index: string,
  host: Host,
): Promise<void> {
  const whole = ['core.sparseCheckout', 'core.splitIndex', 'core.fsmonitor', 'submodule.recurse'].flatMap((name) => [
    '-c',
    `${name}=false`,
  ]);
  mkdirSync(folder, { recursive: true });
  let entries: string;
  try {
    await git(checkout, [...whole, 'read-tree', hash], host, index);
    await git(
      checkout,
      [...whole, 'checkout-index', '--all', '--force', `--prefix=${withSlashes(folder)}/`],
      host,
      index,
    );
    entries = await git(checkout, [...whole, 'ls-files', '--stage', '-z'], host, index);
  } catch (error) {
    host.signal?.throwIfAborted();
    throw new UsageError(
      'bad-base',
      `git could not read ${hash} in ${checkout}. Fetch it whole, submodules too: ${messageOf(error)}`,
    );
  }
  for (const entry of entries.split('\0')) {
    const [, pinned, name] = /^160000 (\w+) \d\t(.+)$/s.exec(entry) ?? [];
    // A submodule that is not checked out is empty on both sides.
    if (pinned === undefined || name === undefined || !existsSync(path.join(checkout, name, '.git'))) continue;
    await exportCommit({ checkout: path.join(checkout, name), hash: pinned }, path.join(folder, name), index, host);
  }
}
