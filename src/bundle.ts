// The one entry that ncc bundles, so that the Action, the command, the threads and the library share their code.
// scripts/bundle.ts writes a two-line launcher for each.
export * from './index.js';

export const programs = {
  action: async (): Promise<void> => (await import('./action/main.js')).runAction(),
  cli: async (): Promise<void> => (await import('./cli/main.js')).runCli(),
  thread: async (): Promise<void> => (await import('./thread.js')).runThread(),
};
