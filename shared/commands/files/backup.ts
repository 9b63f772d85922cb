import { companionsOf } from '../../session/companions';
import type { EditSession } from '../../session/edit-session';
import { withLevel } from '../../session/file-origin';
import { info, plural, Refusal } from '../../session/message';
import { openFile, sessionOn } from '../../session/opening';
import { reloadSession } from '../../session/reloading';
import type { Workspace } from '../../session/workspace';
import { primary } from '../command';
import { flag, name } from '../grammar/operands';
import { confirmDiscard } from './open';
import { timeStamp } from './time-stamp';

const FOLDER = '$BACKUP';
/** The last stamp in a backup's name, with what stands before and after it. */
const BACKUP_NAME = /^(.+)\.(\d{8}-\d{6})(\.[^.]*)?$/s;
const STAMPS_LISTED = 5;

function backupPath({ paths }: Workspace, path: string, stamp: string): string {
  return paths.join(paths.folder(path), FOLDER, withLevel(paths.name(path), stamp));
}

/** The stamps of a file's backups, the latest first. */
async function stampsOf({ host, paths }: Workspace, path: string): Promise<string[]> {
  const names = await host.listNames(paths.join(paths.folder(path), FOLDER));
  const stamps = names.flatMap((listed) => {
    const stamp = BACKUP_NAME.exec(listed)?.[2];
    return stamp !== undefined && paths.same(listed, withLevel(paths.name(path), stamp)) ? [stamp] : [];
  });
  return stamps.sort().reverse();
}

/** Returns the stamp. No backup is ever replaced: if this second has one, the next is taken. */
async function makeBackup(workspace: Workspace, path: string): Promise<string> {
  const { host, paths } = workspace;
  const taken = new Set(await stampsOf(workspace, path));
  let time = Date.now();
  while (taken.has(timeStamp(time))) time += 1000;
  const copy = backupPath(workspace, path, timeStamp(time));
  await host.makeFolder(paths.folder(copy));
  await host.copyFile(path, copy);
  for (const companion of companionsOf(workspace)) {
    const content = await companion.read(path);
    if (content) await host.writeFile(copy + companion.suffix, [content]);
  }
  return timeStamp(time);
}

/** What the file holds is backed up first. Returns the stamp of that backup. */
async function restoreBackup(workspace: Workspace, path: string, stamp: string): Promise<string | undefined> {
  const { host, paths } = workspace;
  const copy = backupPath(workspace, path, stamp);
  const [content, present] = await Promise.all([host.readFile(copy), host.fileInfo(path)]);
  if (!content) throw new Refusal(`${copy} does not exist`);
  if (present && !present.writable) throw new Refusal(`${paths.name(path)} is read-only, so it can't be restored`);
  const replaced = present && (await makeBackup(workspace, path));
  await (present ? host.writeFile(path, [content.bytes]) : host.copyFile(copy, path));
  for (const companion of companionsOf(workspace)) {
    await companion.write(path, (await host.readFile(copy + companion.suffix))?.bytes);
  }
  return replaced;
}

function pathOf({ origin }: EditSession): string {
  if (origin.path === undefined) throw new Refusal(`${origin.title} has no file, and so no backups`);
  return origin.path;
}

/** In a tab that shows a backup, that is the one meant. Otherwise it is the latest whose stamp starts as `wanted` does. */
async function chooseBackup(
  workspace: Workspace,
  edit: EditSession,
  wanted = '',
): Promise<[path: string, stamp: string]> {
  const { paths } = workspace;
  const path = pathOf(edit);
  const folder = paths.folder(path);
  const [, stem, own, extension = ''] = BACKUP_NAME.exec(paths.name(path)) ?? [];
  if (own && !wanted && paths.name(folder) === FOLDER) return [paths.join(paths.folder(folder), stem + extension), own];
  const start = BACKUP_NAME.exec(wanted)?.[2] ?? wanted;
  const stamp = (await stampsOf(workspace, path)).find((listed) => listed.startsWith(start));
  if (!stamp) throw new Refusal(`${edit.title} has no backup${wanted && ` of ${wanted}; BACKUP LIST names them`}`);
  return [path, stamp];
}

const backup = primary({
  name: 'BACKUP',
  summary: 'Copy the saved file to the $BACKUP folder beside it, with the time in its name; LIST names the copies',
  example: 'BACKUP',
  operands: { list: flag('LIST') },
  async run({ workspace, edit, operands: { list } }) {
    const path = pathOf(edit);
    if (list) {
      const stamps = await stampsOf(workspace, path);
      const latest = stamps.slice(0, STAMPS_LISTED).join(', ') + (stamps.length > STAMPS_LISTED ? ', ...' : '');
      return info(`${edit.title} has ${plural(stamps.length, 'backup')}${latest && `: ${latest}`}`);
    }
    if (!(await workspace.host.fileInfo(path))) throw new Refusal(`${edit.title} is not on the disk; SAVE it first`);
    const copy = withLevel(edit.title, await makeBackup(workspace, path));
    return info(`Backed up as ${copy} in ${FOLDER}${edit.modified ? ', without the unsaved changes' : ''}`);
  },
});

const restore = primary({
  name: 'RESTORE',
  summary: "Put a backup in the file's place: the latest, the one with this stamp, or the one that the tab shows",
  example: 'RESTORE',
  operands: { stamp: name('stamp'), force: flag('FORCE') },
  async run({ workspace, edit, operands }) {
    const [path, stamp] = await chooseBackup(workspace, edit, operands.stamp);
    const open = sessionOn(workspace, path);
    if (open?.isMultiEdit) throw new Refusal(`${path} is in a multi-edit; END that first`);
    if (open?.readOnly) throw new Refusal(`${open.title} is open read-only, so it can't be restored`);
    if (open && !operands.force) await confirmDiscard(workspace, open, 'RESTORE');
    const replaced = await restoreBackup(workspace, path, stamp);
    await (open ? reloadSession(workspace, (workspace.active = open)) : openFile(workspace, path));
    return info(`Restored the backup of ${stamp}${replaced ? `; what it replaced is backed up as ${replaced}` : ''}`);
  },
});

export const BACKING_UP = [backup, restore];
