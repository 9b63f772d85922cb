import type { Environment, Host } from '../../shared/host';
import { ask } from '../dialogs/question';
import { readFile, writeFile } from './file-transfer';
import { remoteFolders } from './folder-host';
import { remoteJobs } from './job-host';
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
    readClipboard: remote('readClipboard'),
    writeClipboard: remote('writeClipboard'),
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

/** A message is a task of its own, as a timer is, but without a timer's 4 ms delay. */
function pause(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(undefined);
  });
}
