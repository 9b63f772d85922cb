import type { Environment, Host } from '../../shared/host';
import { ask } from '../dialogs/question';
import { readClipboard, writeClipboard } from './clipboard';
import { readFile, writeFile } from './file-transfer';
import { remoteFolders } from './folder-host';
import { remoteJobs } from './job-host';
import { pause } from './pause';
import { remote } from './remote';
import { SearchThread } from './search-thread';

export function windowHost(environment: Environment): Host {
  const searches = new SearchThread();
  return {
    ...remoteFolders,
    ...remoteJobs,
    environment,
    readFile,
    writeFile,
    resolvePath: remote('resolvePath'),
    fileInfo: remote('fileInfo'),
    makeFolder: remote('makeFolder'),
    listNames: remote('listNames'),
    renameFile: remote('renameFile'),
    copyFile: remote('copyFile'),
    trashFile: remote('trashFile'),
    removeFile: remote('removeFile'),
    readClipboard,
    writeClipboard,
    chooseFile: remote('chooseFile'),
    openWindow: remote('openWindow'),
    runProcess: remote('runProcess'),
    endProcess: remote('endProcess'),
    printPages: remote('printPages'),
    writePdf: remote('writePdf'),
    quit: remote('quit'),
    ask,
    pause,
    searchApart: (spec, run) => searches.search(spec, run),
    endSearch: () => searches.end(),
  };
}
