import type { Safekeeping } from '../../shared/recovery/safekeeping';
import { remote } from './remote';

export const safekeeping: Safekeeping = {
  watchFiles: remote('watchFiles'),
  nextFileEvent: remote('nextFileEvent'),
  digestFile: remote('digestFile'),
  openJournals: remote('openJournals'),
  appendJournal: remote('appendJournal'),
  delay: (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds)),
};
