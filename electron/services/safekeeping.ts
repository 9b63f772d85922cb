import type { SafekeepingCalls } from '../../shared/recovery/safekeeping';
import { appendJournal, openJournals } from './journals';
import { digestFile, FileWatcher } from './watching';

/** `home` is the folder of settings. */
export function safekeepingCalls(home: string): SafekeepingCalls {
  const watcher = new FileWatcher();
  return {
    watchFiles: (paths) => watcher.watch(paths),
    nextFileEvent: () => watcher.nextEvent(),
    digestFile,
    openJournals: () => openJournals(home),
    appendJournal,
  };
}
