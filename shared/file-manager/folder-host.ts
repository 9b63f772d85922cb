// What the File Manager asks of the outside. A call that takes many paths saves a message to the main process for each.

export interface FolderNames {
  /** Without symbolic links to folders, so that a walk can't go round in a circle. */
  readonly folders: string[];
  readonly others: string[];
}

/** Of a symbolic link, these are the facts of what it leads to. */
export interface FileFacts {
  readonly kind: 'file' | 'folder' | 'other';
  /** In bytes. */
  readonly size: number;
  /** Milliseconds since 1970. */
  readonly modified: number;
  /** The permission bits, as chmod counts them. */
  readonly mode: number;
}

/** Small files, one after another in one buffer. */
export interface FileBatch {
  readonly bytes: Uint8Array;
  /** For each file its length, or why it can't be read, or null when it is too large for a batch. */
  readonly files: (number | string | null)[];
}

export interface FolderHost {
  /** Rejects when the folder is missing or can't be read. */
  listFolder(folder: string): Promise<FolderNames>;
  /** Null where nothing is there. What is there but can't be looked at, such as a broken link, is `other`. */
  describeFiles(paths: readonly string[]): Promise<(FileFacts | null)[]>;
  /** Reads the first of these files, and as many of the next as it can in a moment. */
  readFiles(paths: readonly string[]): Promise<FileBatch>;
  /** Copies a file, or a folder with all that is in it. `replace` lets a file take the place of another. */
  copyEntry(from: string, to: string, replace: boolean): Promise<void>;
  moveEntry(from: string, to: string, replace: boolean): Promise<void>;
  /** Removes an empty folder, or a link to any folder, for good. */
  removeFolder(path: string): Promise<void>;
  setPermissions(path: string, mode: number): Promise<void>;
  /** Makes the present moment the file's time. */
  touchFile(path: string): Promise<void>;
  /** Resolves to true `delay` milliseconds after a change in one of the folders, or to false at the next call. */
  awaitFolderChange(folders: readonly string[], delay: number): Promise<boolean>;
  /** Opens the desktop's own window on a folder or, with `select`, on the folder that holds the path. */
  showOnDesktop(path: string, select: boolean): Promise<void>;
}
