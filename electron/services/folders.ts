// The File Manager's folders, on the local disk.

import * as fs from 'node:fs';
import { chmod, lstat, readdir, rmdir, unlink, utimes } from 'node:fs/promises';
import type { FileFacts, FolderHost, FolderNames } from '../../shared/file-manager/folder-host';
import { copyEntry, moveEntry } from './copying';
import { readBatch } from './file-batches';
import { explained, hasCode } from './file-errors';
import { FolderWatch } from './folder-watch';

async function list(folder: string): Promise<FolderNames> {
  const names: FolderNames = { folders: [], others: [] };
  const entries = await readdir(folder, { withFileTypes: true }).catch((error: unknown) => {
    throw hasCode(error, 'ENOENT') ? new Error('it does not exist') : error;
  });
  for (const entry of entries) (entry.isDirectory() ? names.folders : names.others).push(entry.name);
  return names;
}

function factsOf(stats: fs.Stats): FileFacts {
  const kind = stats.isFile() ? 'file' : stats.isDirectory() ? 'folder' : 'other';
  return { kind, size: stats.size, modified: stats.mtimeMs, mode: stats.mode & 0o7777 };
}

/** With callbacks, since node:fs/promises takes several times as long over a large folder. */
function describe(path: string): Promise<FileFacts | null> {
  return new Promise<FileFacts | null>((resolve) => {
    fs.stat(path, (error, stats) => {
      if (!error) return resolve(factsOf(stats));
      fs.lstat(path, (missing, link) => resolve(missing ? null : factsOf(link)));
    });
  }).catch(() => null);
}

async function removeFolder(path: string): Promise<void> {
  if ((await lstat(path)).isSymbolicLink()) return unlink(path);
  await rmdir(path).catch((error: unknown) => {
    throw hasCode(error, 'ENOTEMPTY', 'EEXIST') ? new Error('it is not empty') : error;
  });
}

export function localFolders(): Omit<FolderHost, 'showOnDesktop'> {
  const watch = new FolderWatch();
  return {
    listFolder: (folder) => explained(`list ${folder}`, () => list(folder)),
    describeFiles: (paths) => Promise.all(paths.map(describe)),
    readFiles: async (paths) => readBatch(paths),
    copyEntry: (from, to, replace) => explained(`copy ${from} to ${to}`, () => copyEntry(from, to, replace)),
    moveEntry: (from, to, replace) => explained(`move ${from} to ${to}`, () => moveEntry(from, to, replace)),
    removeFolder: (path) => explained(`delete ${path}`, () => removeFolder(path)),
    setPermissions: (path, mode) => explained(`change the permissions of ${path}`, () => chmod(path, mode)),
    touchFile: (path) => explained(`touch ${path}`, () => utimes(path, new Date(), new Date())),
    awaitFolderChange: (folders, delay) => watch.nextChange(folders, delay),
  };
}
