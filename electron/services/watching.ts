// Notices what other programs do to open files.

import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { realpath, stat } from 'node:fs/promises';
import { dirname, normalize } from 'node:path';
import type { FSWatcher } from 'chokidar';
import type { FileDigest } from '../../shared/recovery/safekeeping';
import { checkIsFile, stampOf } from './file-checks';
import { explained, unlessMissing } from './file-errors';

const POLL_MILLISECONDS = 5000;

export function digestFile(path: string): Promise<FileDigest | undefined> {
  const work = async (): Promise<FileDigest | undefined> => {
    const before = await stat(path);
    checkIsFile(before);
    const hash = createHash('sha256');
    for await (const piece of createReadStream(path, { highWaterMark: 2 ** 20 })) hash.update(piece as Uint8Array);
    const stamp = stampOf(await stat(path));
    return stamp === stampOf(before) ? { stamp, digest: hash.digest('hex') } : undefined;
  };
  return explained(`read ${path}`, () => unlessMissing(work()));
}

export class FileWatcher {
  private watcher: FSWatcher | undefined;
  private changing = Promise.resolve();
  private happened = false;
  private wake: (() => void) | undefined;

  watch(paths: readonly string[]): Promise<void> {
    // The poll, and the check before a save, stand in for a watcher that the system won't give.
    return (this.changing = this.changing.then(() => this.replaceWatcher(paths)).catch(() => {}));
  }

  async nextEvent(): Promise<void> {
    if (!this.happened) {
      await new Promise<void>((resolve) => {
        this.wake = resolve;
        setTimeout(resolve, POLL_MILLISECONDS).unref();
      });
    }
    this.happened = false;
  }

  /** Folders are watched, since a watch on a file ends when another file is renamed over it. */
  private async replaceWatcher(paths: readonly string[]): Promise<void> {
    await this.watcher?.close();
    this.watcher = undefined;
    if (paths.length === 0) return;
    const [{ watch }, targets] = await Promise.all([
      import('chokidar'),
      Promise.all(paths.map((path) => realpath(path).catch(() => path))),
    ]);
    const folders = [...new Set(targets.map((path) => dirname(path)))];
    const wanted = new Set([...targets, ...folders]);
    const ignored = (path: string): boolean => !wanted.has(normalize(path));
    this.watcher = watch(folders, { depth: 0, ignoreInitial: true, atomic: false, persistent: true, ignored });
    this.watcher.on('error', () => {});
    // At `ready` too, for what happened while nothing was watching.
    for (const event of ['all', 'ready'] as const) this.watcher.on(event, () => this.signal());
  }

  private signal(): void {
    this.happened = true;
    this.wake?.();
  }
}
