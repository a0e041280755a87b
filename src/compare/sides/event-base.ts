// What each event of a workflow is compared with. docs/workflows.md has the same as a table.

import { UsageError } from '../../base/diagnostics/diagnostic.js';
import type { Environment } from '../../base/host.js';
import type { PullRequest, WorkflowEvent } from '../../base/workflow-event.js';
import { type History, isHash } from './history.js';

export interface Base {
  /** As the report calls the old side. */
  name: string;
  hash: string;
}

const branchOf = (ref: string): string => ref.replace(/^refs\/heads\//, '');
const unnamed = (hash: string): Base => ({ name: hash.slice(0, 7), hash });
const nothingYet = async (history: History): Promise<Base> => ({ name: 'nothing', hash: await history.emptyTree() });

/** `own` is the commit that is checked out. */
export async function baseOfEvent(
  event: WorkflowEvent,
  own: string,
  history: History,
  env: Environment,
): Promise<Base> {
  const { pull_request: pullRequest, merge_group: group, before } = event;
  const commits = pullRequest ? [pullRequest.base?.sha, pullRequest.head?.sha] : group ? [group.base_sha] : [];
  if (!commits.every(isHash)) throw new UsageError('bad-base', 'The event names no commits to compare. Set "base".');
  if (pullRequest) return { name: pullRequest.base.ref, hash: await baseOfPullRequest(pullRequest, own, history, env) };
  if (group) return { name: branchOf(group.base_ref), hash: await history.fetched(group.base_sha) };
  const ref = env.GITHUB_REF ?? event.ref ?? '';
  if (ref.startsWith('refs/tags/')) return earlierTag(own, ref, history, env);
  // After a forced push, the server may no longer have it.
  const pushedOver = before && isHash(before) && (await history.fetched(before).catch(() => undefined));
  if (pushedOver) return unnamed(pushedOver);

  const main = event.repository?.default_branch;
  const isNew = before !== undefined && !isHash(before);
  if (isNew && branchOf(ref) === main) return nothingYet(history);
  const mainRef = main ? `refs/heads/${main}` : 'HEAD';
  const tip = (await history.refsOnServer(mainRef)).get(mainRef);
  const fork = tip && (await forkOf(tip, own, env.GITHUB_SHA ?? own, history));
  if (fork && (fork !== own || isNew)) return main ? { name: main, hash: fork } : unnamed(fork);
  const [parent] = await history.parentsOf(own);
  return parent ? unnamed(await history.fetched(parent)) : nothingYet(history);
}

async function baseOfPullRequest(
  { base, head, merged: isMerged }: PullRequest,
  own: string,
  history: History,
  env: Environment,
): Promise<string> {
  // An earlier step may have committed on top of what was checked out.
  for (const commit of [own, env.GITHUB_SHA && (await history.commitOf(env.GITHUB_SHA))]) {
    const [target, merged] = commit ? await history.parentsOf(commit) : [];
    if (target && merged === head.sha) return history.fetched(target);
  }
  const isBaseBranch = async (): Promise<boolean> =>
    env.GITHUB_EVENT_NAME === 'pull_request_target' || (await history.commitOf(`refs/heads/${base.ref}`)) === own;
  // A checkout without the pull request is its own base: an earlier step may have copied the documents into it.
  if (own !== head.sha && !isMerged && (await isBaseBranch())) {
    const holdsHead = async (): Promise<boolean | undefined> => {
      const common = await history.mergeBase(head.sha, own);
      return common === undefined ? undefined : common === head.sha;
    };
    if (!(await history.deepenUntil([own, head.sha], holdsHead))) return own;
  }
  return (await forkOf(base.sha, own, head.sha, history)) ?? base.sha;
}

/** Where `own` left the history of `tip`. The server may not know `own`, and then knows `pushed`. */
function forkOf(tip: string, own: string, pushed: string, history: History): Promise<string | undefined> {
  const fork = async (): Promise<string | undefined> => (await history.commitOf(tip)) && history.mergeBase(tip, own);
  return history.deepenUntil([tip, own], fork).catch(() => history.deepenUntil([tip, pushed], fork));
}

async function earlierTag(own: string, ref: string, history: History, env: Environment): Promise<Base> {
  const tags = [...(await history.refsOnServer('refs/tags/*'))].filter(([name]) => name !== ref);
  const names = new Map(tags.map(([name, hash]) => [hash, name.slice('refs/tags/'.length)]));
  const nearest = async (): Promise<string | undefined> =>
    (await history.ancestorsOf(own)).find((hash) => names.has(hash));
  const hash = names.size > 0 && (await history.deepenUntil([env.GITHUB_SHA ?? own], nearest));
  return hash ? { name: names.get(hash) ?? hash, hash } : nothingYet(history);
}
