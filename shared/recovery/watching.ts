// When to look for other programs' changes to the open files, and whom to tell.

import type { Feature } from '../editor';
import type { DiskCopy, OutsideChange } from '../session/disk-copy';
import type { EditSession } from '../session/edit-session';
import { FileOrigin } from '../session/file-origin';
import type { Message } from '../session/message';
import { notifyLevel, outsidePolicy, tellOfChange } from '../session/outside-changes';
import type { Workspace } from '../session/workspace';
import type { Safekeeping } from './safekeeping';

/**
 * Lets a program finish that deletes a file and writes it again, or writes it in pieces. The user must have paused for as
 * long, or a question would swallow the keys that are on their way, and be answered by a blank or an Enter among them.
 */
const SETTLE_MILLISECONDS = 1000;

interface Watched {
  readonly edit: EditSession;
  readonly path: string;
  readonly disk: DiskCopy;
}

function watchedFiles({ sessions }: Workspace): Watched[] {
  return sessions
    .flatMap(({ files }) => files)
    .flatMap((edit) => {
      const { origin } = edit;
      return origin instanceof FileOrigin && origin.disk ? [{ edit, path: origin.path, disk: origin.disk }] : [];
    });
}

class Watch {
  private listed = '';
  /** The stamp at the last look, and what the user has been told. A log that keeps growing is told of once. */
  private readonly seen = new WeakMap<DiskCopy, { stamp?: string; told?: OutsideChange }>();

  constructor(
    private readonly workspace: Workspace,
    private readonly safekeeping: Safekeeping,
  ) {}

  /** Nothing here is waited for, so that opening and saving take no longer. */
  followTabs(): void {
    const files = watchedFiles(this.workspace);
    // Without a digest the bytes themselves are compared.
    for (const { path, disk } of files) disk.learnDigest(path, this.safekeeping).catch(() => {});
    const paths = files.map(({ path }) => path);
    if (paths.join('\0') === this.listed) return;
    this.listed = paths.join('\0');
    void this.safekeeping.watchFiles(paths);
  }

  async run(): Promise<void> {
    for (;;) {
      await this.safekeeping.nextFileEvent();
      await this.settle();
      // A drive that does not answer is no news of the file. A save will report it.
      for (const file of watchedFiles(this.workspace)) await this.glance(file).catch(() => {});
    }
  }

  private async settle(): Promise<void> {
    for (let count; count !== this.workspace.inputCount;) {
      count = this.workspace.inputCount;
      await this.safekeeping.delay(SETTLE_MILLISECONDS);
    }
  }

  /** Takes a turn among the inputs only when there is something to look into. */
  private async glance(file: Watched): Promise<void> {
    const { workspace } = this;
    const stamp = (await workspace.host.fileInfo(file.path))?.stamp;
    const seen = this.seen.get(file.disk) ?? { stamp: file.disk.stamp };
    const untold = file.disk.change !== seen.told && this.notifies(file.edit);
    if ((stamp !== seen.stamp || untold) && !workspace.modal) await workspace.perform(() => this.look(file, stamp));
  }

  private async look({ edit, path, disk }: Watched, stamp: string | undefined): Promise<Message | undefined> {
    if (!watchedFiles(this.workspace).some((now) => now.disk === disk && now.path === path)) return undefined;
    const { told } = this.seen.get(disk) ?? {};
    this.seen.set(disk, { stamp, told });
    const change = await disk.look(path);
    if (change && !this.notifies(edit)) return undefined;
    this.seen.set(disk, { stamp, told: change });
    return change && change !== told ? tellOfChange(this.workspace, edit, change) : undefined;
  }

  private notifies(edit: EditSession): boolean {
    const level = notifyLevel(this.workspace);
    return level === 'ALL' || (level === 'EDIT' && edit.mode === 'edit');
  }
}

export function watchOpenFiles(safekeeping: Safekeeping): Feature {
  return (workspace, shell) => {
    const watch = new Watch(workspace, safekeeping);
    outsidePolicy(workspace).findComparison = async () => (await shell.find('DIFF')) && (() => shell.run('DIFF'));
    workspace.hooks.settled.push(() => watch.followTabs());
    void watch.run();
  };
}
