import type { SearchSpec } from '../search/spec';
import type { Tab } from '../session/tab';
import type { FileFacts } from './folder-host';

/** What the File Manager shows. `lists` and `profiles` are those folders of the home folder. */
export type Source =
  | { readonly kind: 'folder'; readonly path: string; readonly patterns: string }
  /** With `lines`, each file is followed by the lines that FF found in it. */
  | { readonly kind: 'list'; readonly path: string; readonly lines?: boolean }
  | { readonly kind: 'opened' | 'lists' | 'profiles' };

/** A line that FF found, and the first match on it. */
export interface Hit {
  readonly spec: SearchSpec;
  /** Counted from 1. */
  readonly line: number;
  /** Offsets in the line. */
  readonly start: number;
  readonly end: number;
  /** The part of the line around the match, and the offset where that part starts. */
  readonly text: string;
  readonly textStart: number;
}

/** One row of a listing. */
export interface Entry extends FileFacts {
  readonly path: string;
  /** As shown: the full path in a file list, and never with a folder's final separator. */
  readonly name: string;
  /** The name in lower case, to sort and search by. */
  readonly folded: string;
  readonly note?: string;
  /** A folder that is reached through a symbolic link. */
  readonly link?: boolean;
  /** In Open Files. A tab that has no file has no path either. */
  readonly tab?: Tab;
  readonly hit?: Hit;
}

export const PARENT = '..';

export const NO_FACTS: FileFacts = { kind: 'other', size: 0, modified: 0, mode: 0o666 };

export function entryOf(path: string, name: string, { kind, size, modified, mode }: FileFacts): Entry {
  return { path, name, folded: name.toLowerCase(), kind, size, modified, mode };
}

export type EntryKey = string | Tab | Hit;

/** Stays the same when the listing is read again. */
export function keyOf({ hit, tab, path }: Entry): EntryKey {
  return hit ?? tab ?? path;
}

export function isReadOnly({ mode }: FileFacts): boolean {
  return (mode & 0o222) === 0;
}

export function isFileList({ kind, path }: Entry): boolean {
  return kind === 'file' && /\.flist$/i.test(path);
}

/** Not a folder, and not one of the found lines that follow a file. */
export function isFileRow({ kind, hit }: Entry): boolean {
  return kind !== 'folder' && !hit;
}
