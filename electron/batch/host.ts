import type { Environment, Host } from '../../shared/host';
import { compileSearch } from '../../shared/search/searcher';
import type { SearchSpec } from '../../shared/search/spec';
import { attached } from '../../shared/session/attached';
import { files } from '../services/files';
import { localFolders } from '../services/folders';
import { localJobs } from '../services/jobs/host';
import { localProcesses } from '../services/processes';

const searcherOf = attached((spec: SearchSpec) => compileSearch(spec));

/** A host with no desktop: it has a clipboard of its own, and nobody to ask. */
export function batchHost(environment: Environment, quit: () => void): Host {
  let clipboard = '';
  return {
    ...files,
    ...localFolders(),
    ...localJobs(environment.home),
    ...localProcesses({ ownGroup: false }),
    showOnDesktop: () => Promise.reject(new Error('A script has no desktop to show a folder on')),
    environment,
    readClipboard: async () => clipboard,
    writeClipboard: async (text) => void (clipboard = [text].flat().join('')),
    ask: ({ text, inScript }) => Promise.reject(new Error(`${text} In a script, ${inScript}`)),
    chooseFile: ({ title, inScript }) => Promise.reject(new Error(`${title} needs a file. In a script, ${inScript}`)),
    trashFile: (path) => Promise.reject(new Error(`A script has no trash for ${path}; PURGE deletes it for good`)),
    openWindow: () => Promise.reject(new Error('A script has no windows; EDIT opens the file in a tab')),
    printPages: () => Promise.reject(new Error('A script has no printer; PRINT TEXT writes the pages to a file')),
    writePdf: () => Promise.reject(new Error('Only the window can make a PDF; PRINT TEXT writes the pages to a file')),
    quit: async () => quit(),
    pause: async () => undefined,
    searchApart: async (spec, run) => searcherOf(spec).matchingLines(run),
    endSearch: () => undefined,
  };
}
