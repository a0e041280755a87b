import { type Environment, type Host, withoutRunnerSecrets } from '../../base/host.js';
import { isInside, realPath } from '../../base/paths.js';
import { outputOf } from '../../base/processes/programs.js';

const TIME_LIMIT_MS = 600_000;

/** Runs git in one folder, and gives what it prints. */
export type Git = (args: readonly string[], more?: { env?: Environment; input?: string }) => Promise<string>;

export function gitIn(folder: string, host: Host): Git {
  const { GITHUB_ACTIONS, GITHUB_WORKSPACE: workspace } = host.env;
  // In a container the workspace belongs to another user, and actions/checkout trusts it only for its own step.
  const isTrusted = GITHUB_ACTIONS && workspace && isInside(realPath(workspace), realPath(folder));
  const settings = isTrusted ? ['-c', 'safe.directory=*'] : [];
  return (args, { env, input } = {}) => {
    const all = withoutRunnerSecrets({ ...host.env, GIT_INDEX_FILE: undefined, GIT_TERMINAL_PROMPT: '0', ...env });
    return outputOf('git', [...settings, ...args], { ...host, cwd: folder }, TIME_LIMIT_MS, all, input);
  };
}
