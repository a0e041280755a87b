import { once } from 'node:events';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { type FSWatcher, watch } from 'chokidar';
import { UNFINISHED } from './atomic-write.js';
import { isFolder, isInside, relativeTo } from './paths.js';

/** An editor saves in several steps. */
const SETTLE_MS = 60;

/** Notices changes in folders. */
export class FileWatcher {
  private current: { watcher: FSWatcher; places: string } | undefined;
  private readonly changed = new Set<string>();
  private wake: (() => void) | undefined;

  /** Watches each of `trees` with the folders below it, and each of `folders` alone. */
  async watch(trees: readonly string[], folders: readonly string[], skipped: readonly string[]): Promise<void> {
    const isEntered = (folder: string): boolean =>
      folders.includes(folder) ||
      trees.some(
        (tree) => isInside(tree, folder) && !/(^|\/)(\.[^/]|node_modules(\/|$))/.test(relativeTo(tree, folder)),
      );
    const roots = [...trees, ...folders].filter(isFolder);
    const places = JSON.stringify([roots, skipped]);
    if (this.current?.places === places) return;
    const ignored = (file: string, stats?: { isDirectory(): boolean }): boolean =>
      skipped.includes(path.resolve(file)) || (stats?.isDirectory() === true && !isEntered(path.resolve(file)));
    const watcher = watch(roots, { ignored, ignoreInitial: true, ignorePermissionErrors: true, followSymlinks: false });
    watcher
      .on('error', () => undefined)
      .on('all', (_event, file) => {
        if (!UNFINISHED.test(path.basename(file))) this.changed.add(path.resolve(file));
        this.wake?.();
      });
    await once(watcher, 'ready').catch(() => undefined);
    await this.close();
    this.current = { watcher, places };
  }

  /** Waits until something has changed that is not one of our own files, or until the signal. */
  async next(isOurs: (file: string) => boolean, signal: AbortSignal | undefined): Promise<void> {
    const wake = (): void => this.wake?.();
    signal?.addEventListener('abort', wake);
    while (!signal?.aborted && [...this.changed].every(isOurs)) {
      this.changed.clear();
      await new Promise<void>((resolve) => {
        this.wake = resolve;
      });
    }
    signal?.removeEventListener('abort', wake);
    await sleep(SETTLE_MS);
    this.changed.clear();
  }

  async close(): Promise<void> {
    await this.current?.watcher.close();
  }
}
