import type { FolderHost, FolderNames } from '../../shared/file-manager/folder-host';
import { remote } from './remote';

export const remoteFolders: FolderHost = {
  listFolder: async (folder) => JSON.parse(await remote('listFolder')(folder)) as FolderNames,
  describeFiles: remote('describeFiles'),
  readFiles: remote('readFiles'),
  copyEntry: remote('copyEntry'),
  moveEntry: remote('moveEntry'),
  removeFolder: remote('removeFolder'),
  setPermissions: remote('setPermissions'),
  touchFile: remote('touchFile'),
  awaitFolderChange: remote('awaitFolderChange'),
  showOnDesktop: remote('showOnDesktop'),
};
