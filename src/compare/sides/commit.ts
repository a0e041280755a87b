import path from 'node:path';
import { messageOf, UsageError } from '../../base/diagnostics/diagnostic.js';
import type { Host } from '../../base/host.js';
import type { WorkflowEvent } from '../../base/workflow-event.js';
import { type Base, baseOfEvent } from './event-base.js';
import { gitIn } from './git.js';
import { History, isHash } from './history.js';

export interface Commit {
  /** The absolute top folder of the checkout. */
  checkout: string;
  hash: string;
}

export interface BaseCommit extends Commit, Base {
  isCheckedOut: boolean;
}

/** The commit that `base` names, or that the event stands for. */
export async function findCommit(
  wanted: string | WorkflowEvent,
  cwd: string,
  host: Host,
  token?: string,
): Promise<BaseCommit> {
  const git = gitIn(cwd, host, token);
  const refuse =
    (inWords: (reason: string) => string) =>
    (error: unknown): never => {
      host.signal?.throwIfAborted();
      throw error instanceof UsageError && error.diagnostic.code === 'bad-base'
        ? error
        : new UsageError('bad-base', inWords(messageOf(error)));
    };
  const top = await git(['rev-parse', '--show-cdup']).catch(
    refuse((reason) => `\`base\` needs git, and a working directory inside a checkout: ${reason}`),
  );
  const history = new History(git);
  const own = (await history.commitOf('HEAD')) ?? 'HEAD';
  const base = await (typeof wanted === 'string'
    ? namedCommit(wanted, history, Boolean(host.env.GITHUB_ACTIONS))
    : baseOfEvent(wanted, own, history, host.env)
  ).catch(
    refuse(
      (reason) =>
        `The base could not be fetched: ${reason}. Give actions/checkout \`fetch-depth: 0\`, or this step a "token" that may read the repository.`,
    ),
  );
  return { ...base, checkout: path.resolve(cwd, top.trim()), isCheckedOut: base.hash === own };
}

/** `main...` is where this branch left `main`. A runner's checkout is made for one job, so what it lacks is fetched. */
async function namedCommit(ref: string, history: History, mayFetch: boolean): Promise<Base> {
  const commitOf = async (names: readonly string[]): Promise<string | undefined> => {
    const [one, other] = await Promise.all(names.map((name) => history.commitOf(name)));
    return names.length === 1 ? one : one && other && history.mergeBase(one, other);
  };
  const names = ref.split('...', 2).map((name) => name || 'HEAD');
  let hash = await commitOf(names);
  if (!hash && mayFetch) {
    const ends = await Promise.all(names.map((name) => onServer(name, history)));
    const tips = ends.map(({ tip }) => tip);
    const spelled = ends.map(({ tip, steps }) => tip + steps);
    if (tips.every(isHash)) {
      for (const tip of tips) await history.fetched(tip);
      hash = await history.deepenUntil(tips, () => commitOf(spelled));
    }
  }
  if (hash) return { name: ref, hash };
  const cure = mayFetch
    ? 'Nor has the server such a branch or tag. Check the name, or give a whole hash.'
    : (await history.isShallow())
      ? 'This is a shallow clone: give actions/checkout `fetch-depth: 0`, or run `git fetch --unshallow`.'
      : 'Check the name, or fetch it. A branch that was only fetched is origin/NAME.';
  throw new UsageError('bad-base', `There is no commit "${ref}" here. ${cure}`);
}

/** Parts `main~2` into the commit of `main`, and the steps back from it. */
async function onServer(typed: string, history: History): Promise<{ tip: string; steps: string }> {
  const [, name = '', steps = ''] = /^([^~^]*)(.*)$/s.exec(typed) ?? [];
  const here = isHash(name) ? name : await history.commitOf(name);
  if (here) return { tip: here, steps };
  const refs = [name, `refs/tags/${name}`, `refs/heads/${name.replace(/^origin\//, '')}`];
  const known = await history.refsOnServer(...refs.flatMap((one) => [one, `${one}^{}`]));
  return { tip: refs.map((one) => known.get(one)).find(Boolean) ?? '', steps };
}
