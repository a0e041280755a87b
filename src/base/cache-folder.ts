import path from 'node:path';
import { type Environment, homeFolder } from './host.js';

/** Where each system keeps what can be fetched or made again. */
export function userCacheFolder(env: Environment, platform: NodeJS.Platform = process.platform): string {
  if (platform === 'win32') {
    const local = env.LOCALAPPDATA || path.win32.join(homeFolder(env, platform), 'AppData', 'Local');
    return path.win32.join(local, 'panpress');
  }
  // The XDG specification says to ignore a relative path.
  if (env.XDG_CACHE_HOME?.startsWith('/')) return path.posix.join(env.XDG_CACHE_HOME, 'panpress');
  return path.posix.join(homeFolder(env, platform), platform === 'darwin' ? 'Library/Caches' : '.cache', 'panpress');
}

/** The folder of native releases and large npm parts. */
export function toolCacheFolder(env: Environment): string {
  return path.resolve(env.RUNNER_TOOL_CACHE || path.join(userCacheFolder(env), 'tools'));
}

/** Where each system keeps what a program must remember, also when the cache is emptied. */
export function userStateFolder(env: Environment, platform: NodeJS.Platform = process.platform): string {
  if (platform === 'win32') return `${userCacheFolder(env, platform)}-state`;
  if (env.XDG_STATE_HOME?.startsWith('/')) return path.posix.join(env.XDG_STATE_HOME, 'panpress');
  const below = platform === 'darwin' ? 'Library/Application Support' : '.local/state';
  return path.posix.join(homeFolder(env, platform), below, 'panpress');
}
