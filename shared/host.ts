// All that the engine asks of the outside. A call that fails rejects with an Error whose message is fit to show.

import type { FolderHost } from './file-manager/folder-host';
import type { JobHost } from './jobs/job-host';
import type { ProcessHost } from './macros/process-host';
import type { PrintHost } from './printing/printout';
import type { LineRun, SearchSpec } from './search/spec';

export interface FileContent {
  readonly bytes: Uint8Array;
  readonly writable: boolean;
  /** The reader has seen that no byte is above X'7F', which saves looking through them for an encoding. */
  readonly ascii?: boolean;
}

/** A file's bytes: all at hand, or made a batch at a time while they are written. The function may be called again. */
export type FileParts = readonly Uint8Array[] | (() => AsyncIterable<readonly Uint8Array[]>);

export interface FileInfo {
  readonly kind: 'file' | 'folder' | 'other';
  /** In bytes. */
  readonly size: number;
  /** Milliseconds since 1970. */
  readonly modified: number;
  /** Differs after the file was written, touched or replaced, unless within one tick of the drive's clock. */
  readonly stamp: string;
  readonly writable: boolean;
}

/** Every path is absolute, but for the `name` that `resolvePath` takes. */
export interface FileHost {
  /** Makes an absolute path of what the user typed. A leading `~` is the user's home folder. */
  resolvePath(folder: string, name: string): Promise<string>;
  /** Undefined when nothing is there. Follows symbolic links. */
  fileInfo(path: string): Promise<FileInfo | undefined>;
  /**
   * Undefined when nothing is there. Rejects a folder, device or pipe, and a file past the size limit. A front that can
   * paint meanwhile gives `onStart` the first bytes of a large file.
   */
  readFile(path: string, onStart?: (bytes: Uint8Array) => Promise<void>): Promise<FileContent | undefined>;
  /** Afterwards the file is wholly `parts`, or wholly what it was, as when making them fails. */
  writeFile(path: string, parts: FileParts): Promise<void>;
  /** Makes the folder and those above it, where they are missing. */
  makeFolder(path: string): Promise<void>;
  /** The names in a folder; none when it does not exist. */
  listNames(folder: string): Promise<string[]>;
  /** Replaces whatever file is at `to`. */
  renameFile(from: string, to: string): Promise<void>;
  /** The copy gets the original's permissions. Afterwards `to` is wholly the copy, or wholly what it was. */
  copyFile(from: string, to: string): Promise<void>;
  /** Removes a file for good. It is no error if it is gone already. */
  removeFile(path: string): Promise<void>;
}

export interface Question {
  readonly text: string;
  readonly detail?: string;
  /** The first is the default. The last is what Esc answers, and must be harmless. */
  readonly choices: readonly string[];
  /** How a script, which can't be asked, says what it wants. */
  readonly inScript: string;
}

export interface FileQuestion {
  readonly purpose: 'open' | 'save' | 'folder';
  readonly title: string;
  readonly folder: string;
  readonly inScript: string;
}

/** A long text may be in pieces, so that no one step handles all of it. Each holds whole characters. */
export type ClipboardText = string | readonly string[];

export interface DesktopHost {
  readClipboard(): Promise<ClipboardText>;
  writeClipboard(text: ClipboardText): Promise<void>;
  /** Resolves to one of the question's choices. */
  ask(question: Question): Promise<string>;
  /** Undefined when the user cancels. */
  chooseFile(question: FileQuestion): Promise<string | undefined>;
  /** Moves a file to the desktop's trash. */
  trashFile(path: string): Promise<void>;
  /** Starts another Greenbar, with a window of its own, on a file. */
  openWindow(path: string, mode: 'edit' | 'view' | 'browse'): Promise<void>;
  /** The last tab has closed: end the program. */
  quit(): Promise<void>;
}

export interface Environment {
  readonly platform: 'linux' | 'darwin' | 'win32';
  /** The folder of settings, profiles, STATE and macros. It may not exist yet. */
  readonly home: string;
  /** What -INIT names, to stand in for the home folder's settings.json. */
  readonly settingsFile?: string;
  /** Where the program is installed. */
  readonly programFolder?: string;
  /** Where relative names start when no file is open. */
  readonly workingFolder: string;
  readonly variables: Readonly<Record<string, string | undefined>>;
}

/** How the engine shares its thread. */
export interface Scheduler {
  /** Lets the front paint and take keys. Long commands call it between chunks. */
  pause(): Promise<void>;
  /** Runs `matchingLines` for a pattern that may never finish, in a place where `endSearch` can end it. */
  searchApart(spec: SearchSpec, run: LineRun): Promise<number[]>;
  /** Makes a pending `searchApart` reject. */
  endSearch(): void;
}

export interface Host extends FileHost, FolderHost, DesktopHost, JobHost, PrintHost, ProcessHost, Scheduler {
  readonly environment: Environment;
  /** Takes what macros say, in a front that has no screen for their output pane. */
  readonly print?: (text: string) => void | Promise<void>;
}
