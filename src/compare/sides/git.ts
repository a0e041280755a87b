import { type Environment, type Host, withoutRunnerSecrets } from '../../base/host.js';
import { isInside, realPath } from '../../base/paths.js';
import { outputOf } from '../../base/processes/programs.js';

const TIME_LIMIT_MS = 600_000;

/** Runs git in one folder, and gives what it prints. */
export type Git = (args: readonly string[], more?: { env?: Environment; input?: string }) => Promise<string>;

/** `token` serves where the checkout kept no credentials. Any command may need it, since a partial clone fetches late. */
export function gitIn(folder: string, host: Host, token?: string): Git {
  const { GITHUB_ACTIONS, GITHUB_WORKSPACE: workspace } = host.env;
  // In a container the workspace belongs to another user, and actions/checkout trusts it only for its own step.
  const isTrusted = GITHUB_ACTIONS && workspace && isInside(realPath(workspace), realPath(folder));
  const settings = isTrusted ? ['-c', 'safe.directory=*'] : [];
  const git: Git = (args, { env, input } = {}) => {
    const all = withoutRunnerSecrets({ ...host.env, GIT_INDEX_FILE: undefined, GIT_TERMINAL_PROMPT: '0', ...env });
    return outputOf('git', [...settings, ...args], { ...host, cwd: folder }, TIME_LIMIT_MS, all, input);
  };
  let signedIn: Promise<Environment> | undefined;
  return async (args, { env, input } = {}) => {
    signedIn ??= credentials(git, host.env, token);
    return git(args, { env: { ...(await signedIn), ...env }, input });
  };
}

/** In the environment, where no list of processes shows it, and for the workflow's own server alone. */
async function credentials(git: Git, env: Environment, token?: string): Promise<Environment> {
  const server = env.GITHUB_SERVER_URL;
  const isSet = async (key: string): Promise<boolean> => Boolean(await git(['config', '--get', key]).catch(() => ''));
  const header = `http.${server}/.extraheader`;
  if (!token || !server || (await isSet(header))) return {};
  const settings = [[header, `AUTHORIZATION: basic ${Buffer.from(`x-access-token:${token}`).toString('base64')}`]];
  // With no key for SSH, actions/checkout took such a submodule over HTTPS too.
  if (!(await isSet('core.sshCommand')))
    settings.push([`url.${server}/.insteadOf`, `git@${new URL(server).hostname}:`]);
  const first = Number(env.GIT_CONFIG_COUNT) || 0;
  return Object.fromEntries([
    ['GIT_CONFIG_COUNT', String(first + settings.length)],
    ...settings.flatMap(([key, value], at) => [
      [`GIT_CONFIG_KEY_${first + at}`, key],
      [`GIT_CONFIG_VALUE_${first + at}`, value],
    ]),
  ]);
}
