import { shell } from 'electron';
import * as z from 'zod/mini';
import type { FolderHost } from '../shared/file-manager/folder-host';
import { count, path } from './argument-shapes';
import type { CallTable } from './serve-calls';
import { localFolders } from './services/folders';

const paths = z.array(path);
const transfer = z.tuple([path, path, z.boolean()]);

/** What the File Manager may ask of the main process. */
export function folderCalls(): Pick<CallTable, keyof FolderHost> {
  const folders = localFolders();
  const showOnDesktop = async (shown: string, select: boolean): Promise<void> => {
    // Opening anything but a folder would run it, and on macOS an application is a folder too.
    const [facts] = await folders.describeFiles([shown]);
    if (select || facts?.kind !== 'folder' || /\.app\/?$/i.test(shown)) return shell.showItemInFolder(shown);
    const trouble = await shell.openPath(shown);
    if (trouble) throw new Error(`Can't show ${shown}: ${trouble}`);
  };
  return {
    listFolder: { takes: z.tuple([path]), run: async (folder) => JSON.stringify(await folders.listFolder(folder)) },
    describeFiles: { takes: z.tuple([paths]), run: folders.describeFiles },
    readFiles: { takes: z.tuple([paths]), run: folders.readFiles },
    copyEntry: { takes: transfer, run: folders.copyEntry },
    moveEntry: { takes: transfer, run: folders.moveEntry },
    removeFolder: { takes: z.tuple([path]), run: folders.removeFolder },
    setPermissions: { takes: z.tuple([path, count]), run: folders.setPermissions },
    touchFile: { takes: z.tuple([path]), run: folders.touchFile },
    awaitFolderChange: { takes: z.tuple([paths, count]), run: folders.awaitFolderChange },
    showOnDesktop: { takes: z.tuple([path, z.boolean()]), run: showOnDesktop },
  };
}
