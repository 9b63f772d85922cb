/** What a file held at one moment. */
export interface FileDigest {
  /** As in FileInfo. */
  readonly stamp: string;
  /** SHA-256, in hex. */
  readonly digest: string;
}

export interface JournalFolder {
  /** This process's own. */
  readonly folder: string;
  /** The paths of the journals that were taken over from processes that have ended. */
  readonly inherited: readonly string[];
}

/** What the window's main process does to keep unsaved work safe. */
export interface SafekeepingCalls {
  /** Replaces the list of watched files. They need not exist. */
  watchFiles(paths: readonly string[]): Promise<void>;
  /** Resolves when a watched file may have changed: at an event, or after some seconds, as network drives send none. */
  nextFileEvent(): Promise<void>;
  /** Undefined if the file is missing, or changes while it is read. */
  digestFile(path: string): Promise<FileDigest | undefined>;
  openJournals(): Promise<JournalFolder>;
  /** Makes the file if need be, for its owner alone. Afterwards the text is on the disk. */
  appendJournal(path: string, text: string): Promise<void>;
}

export interface Safekeeping extends SafekeepingCalls {
  delay(milliseconds: number): Promise<void>;
}
