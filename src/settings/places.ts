import { existsSync } from 'node:fs';
import path from 'node:path';
import { type Environment, homeFolder } from '../base/host.js';
import { isFolder, isInside } from '../base/paths.js';

/** Pandoc's data directory where none is given. The old `~/.pandoc` counts only while the XDG folder is missing. */
export function defaultDataDir(env: Environment, platform: NodeJS.Platform = process.platform): string {
  const home = homeFolder(env, platform);
  const flavour = platform === 'win32' ? path.win32 : path.posix;
  const appData = platform === 'win32' ? env.APPDATA || flavour.join(home, 'AppData', 'Roaming') : undefined;
  const xdg = env.XDG_DATA_HOME && flavour.isAbsolute(env.XDG_DATA_HOME) ? env.XDG_DATA_HOME : undefined;
  const current = flavour.join(xdg ?? appData ?? flavour.join(home, '.local', 'share'), 'pandoc');
  const legacy = appData ? flavour.join(appData, 'pandoc') : flavour.join(home, '.pandoc');
  return !isFolder(current) && isFolder(legacy) ? legacy : current;
}

/** The runner's workspace, else the git checkout around the working directory, else the folder we were started in. */
export function findWorkspace(cwd: string, startedIn: string, env: Environment): string {
  if (env.GITHUB_WORKSPACE && isInside(env.GITHUB_WORKSPACE, cwd)) return path.resolve(env.GITHUB_WORKSPACE);
  for (let folder = cwd; folder !== path.dirname(folder); folder = path.dirname(folder)) {
    if (existsSync(path.join(folder, '.git'))) return folder;
  }
  return isInside(startedIn, cwd) ? startedIn : cwd;
}
