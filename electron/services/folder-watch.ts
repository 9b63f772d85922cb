import { watch, type FSWatcher } from 'node:fs';

/** Watches folders with one handle each. chokidar would look at and watch every entry, and there may be 100,000. */
export class FolderWatch {
  private cancel = (): void => undefined;

  nextChange(folders: readonly string[], delay: number): Promise<boolean> {
    this.cancel();
    return new Promise((resolve) => {
      let timer: NodeJS.Timeout | undefined;
      const stopWatching = (): void => watchers.splice(0).forEach((watcher) => watcher.close());
      const changed = (): void => {
        stopWatching();
        timer ??= setTimeout(resolve, delay, true).unref();
      };
      const watchers = folders.flatMap((folder) => tryToWatch(folder, changed));
      this.cancel = () => {
        stopWatching();
        clearTimeout(timer);
        resolve(false);
      };
    });
  }
}

/** A folder that is gone, or on a drive that reports no changes, is left to be refreshed by Enter. */
function tryToWatch(folder: string, changed: () => void): FSWatcher[] {
  try {
    return [watch(folder, { persistent: false }, changed).on('error', changed)];
  } catch {
    return [];
  }
}
