import { shell } from 'electron';
import * as z from 'zod/mini';
import type { Launch } from '../shared/bridge';
import { bytes, count, nothing, path, text } from './argument-shapes';
import { clipboardCalls } from './clipboard-calls';
import { argumentsToOpen } from './command-line';
import type { EditorWindow } from './editor-window';
import { serveFileScheme } from './file-scheme';
import { folderCalls } from './folder-calls';
import { startAnother } from './another-window';
import { jobCalls } from './job-calls';
import { lookCalls } from './look';
import type { LaterStarts } from './instance';
import { PRINT_CALLS } from './printing';
import type { CallTable } from './serve-calls';
import { files } from './services/files';
import { localProcesses } from './services/processes';
import { safekeepingCalls } from './services/safekeeping';
import { Transfers } from './transfers';

const fileQuestion = z.object({
  purpose: z.enum(['open', 'save', 'folder']),
  title: text,
  folder: path,
  inScript: text,
});
const processRequest = z.object({
  id: count,
  command: text,
  args: z.optional(z.readonly(z.array(text))),
  folder: path,
  input: z.optional(text),
  variables: z.optional(z.record(text, text)),
});

/** Everything that the page may ask of the main process. */
export function callTable(window: EditorWindow, launch: Launch, starts: LaterStarts): CallTable {
  const transfers = new Transfers(files);
  serveFileScheme(transfers);
  const processes = localProcesses({ ownGroup: true });
  const safe = safekeepingCalls(launch.environment.home);
  return {
    ...clipboardCalls(),
    ...folderCalls(),
    ...jobCalls(launch.environment.home),
    ...lookCalls(window),
    ...PRINT_CALLS,
    nextStart: { takes: nothing, run: () => starts.next() },
    launch: { takes: nothing, run: () => launch },
    ready: { takes: nothing, run: () => window.letEngineDecideClosing() },
    quit: { takes: nothing, run: () => window.destroy() },
    chooseFile: { takes: z.tuple([fileQuestion]), run: (question) => window.chooseFile(question) },
    openWindow: {
      takes: z.tuple([path, z.enum(['edit', 'view', 'browse'])]),
      run: (file, mode) => startAnother(argumentsToOpen(file, mode, launch.environment.settingsFile)),
    },

    resolvePath: { takes: z.tuple([path, text]), run: (folder, name) => files.resolvePath(folder, name) },
    fileInfo: { takes: z.tuple([path]), run: (file) => files.fileInfo(file) },
    makeFolder: { takes: z.tuple([path]), run: (folder) => files.makeFolder(folder) },
    listNames: { takes: z.tuple([path]), run: (folder) => files.listNames(folder) },
    renameFile: { takes: z.tuple([path, path]), run: (from, to) => files.renameFile(from, to) },
    copyFile: { takes: z.tuple([path, path]), run: (from, to) => files.copyFile(from, to) },
    trashFile: { takes: z.tuple([path]), run: (file) => shell.trashItem(file) },
    removeFile: { takes: z.tuple([path]), run: (file) => files.removeFile(file) },

    watchFiles: { takes: z.tuple([z.readonly(z.array(path))]), run: (watched) => safe.watchFiles(watched) },
    nextFileEvent: { takes: nothing, run: () => safe.nextFileEvent() },
    digestFile: { takes: z.tuple([path]), run: (file) => safe.digestFile(file) },
    openJournals: { takes: nothing, run: () => safe.openJournals() },
    appendJournal: { takes: z.tuple([path, text]), run: (file, records) => safe.appendJournal(file, records) },

    runProcess: { takes: z.tuple([processRequest]), run: (request) => processes.runProcess(request) },
    endProcess: { takes: z.tuple([count]), run: (id) => processes.endProcess(id) },

    beginRead: {
      takes: z.tuple([path, z.optional(z.boolean())]),
      run: (file, mayStream) => transfers.beginRead(file, mayStream),
    },
    readSlice: { takes: z.tuple([count, count]), run: (id, offset) => transfers.readSlice(id, offset) },
    beginWrite: { takes: nothing, run: () => transfers.beginWrite() },
    writeSlice: { takes: z.tuple([count, bytes]), run: (id, slice) => transfers.writeSlice(id, slice) },
    commitWrite: { takes: z.tuple([count, path]), run: (id, file) => transfers.commitWrite(id, file) },
    endTransfer: { takes: z.tuple([count]), run: (id) => transfers.end(id) },
  };
}
