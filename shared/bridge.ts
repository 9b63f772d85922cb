// How the window's page reaches the main process. Both sides import this, since neither may import the other.

import type { FolderHost } from './file-manager/folder-host';
import type { DesktopHost, Environment, FileContent, FileHost } from './host';
import type { JobHost } from './jobs/job-host';
import type { Input } from './keyboard/input';
import type { ProcessHost } from './macros/process-host';
import type { StartRequest } from './launch/request';
import type { PrintHost } from './printing/printout';
import type { SafekeepingCalls } from './recovery/safekeeping';
import type { Look } from './window/look';
import type { MenuState } from './window/menus';

/** A file crosses in slices of at most this many bytes, so that no message holds up the page. Larger ones are slower. */
export const SLICE_BYTES = 512 * 1024;

/** Names the bytes of one file while the main process holds them on their way in or out. */
export type Transfer = number;

/** A streamed transfer is fetched, once, from the address `FILE_SCHEME:transfer`. The page's CSP names it too. */
export const FILE_SCHEME = 'greenbar-file';

/** A file that is too large to come in one piece. */
export interface IncomingFile {
  readonly transfer: Transfer;
  readonly size: number;
  readonly writable: boolean;
  /** It is to be fetched, and has no slices. */
  readonly streamed: boolean;
}

/** What the program was started with. */
export interface Launch {
  readonly environment: Environment;
  readonly request: StartRequest;
  /** It is not the window that later starts go to. */
  readonly apart: boolean;
}

interface TransferCalls {
  beginRead(path: string, mayStream?: boolean): Promise<FileContent | IncomingFile | undefined>;
  readSlice(transfer: Transfer, offset: number): Promise<Uint8Array>;
  beginWrite(): Promise<Transfer>;
  writeSlice(transfer: Transfer, bytes: Uint8Array): Promise<void>;
  /** The disk is not touched before this. */
  commitWrite(transfer: Transfer, path: string): Promise<void>;
  endTransfer(transfer: Transfer): Promise<void>;
}

/** The clipboard's text crosses in slices of `SLICE_BYTES` units. */
export interface ClipboardCalls {
  /** Offset 0 reads the clipboard, and later ones go on in what that found. A short slice is the last. */
  readClipboardSlice(offset: number): Promise<string>;
  /** Offset 0 starts a text. The clipboard does not change before the last slice. */
  writeClipboardSlice(offset: number, text: string, isLast: boolean): Promise<void>;
}

export interface LookCalls {
  changeLook(look: Look): Promise<void>;
  updateMenu(state: MenuState): Promise<void>;
}

export interface MainCalls
  extends
    Omit<FileHost, 'readFile' | 'writeFile'>,
    Omit<DesktopHost, 'ask' | 'readClipboard' | 'writeClipboard'>,
    ClipboardCalls,
    Omit<FolderHost, 'listFolder'>,
    JobHost,
    PrintHost,
    LookCalls,
    ProcessHost,
    TransferCalls,
    SafekeepingCalls {
  /** As JSON, since the bridge copies an array item by item, and holds up the page meanwhile. */
  listFolder(folder: string): Promise<string>;
  launch(): Promise<Launch>;
  /** Waits until the program is started again, and passes its request on to this window. */
  nextStart(): Promise<StartRequest>;
  /** The engine runs: from here on, closing the window is its decision. */
  ready(): Promise<void>;
}

/** A failure crosses as a value, because Electron rewrites the message of a rejection. */
export type Reply = { readonly value: unknown } | { readonly error: string };

export const CALL_CHANNEL = 'call';
export const INPUT_CHANNEL = 'input';

/** All that the preload exposes, as `window.greenbar`. */
export interface Bridge {
  call(name: keyof MainCalls, args: unknown[]): Promise<Reply>;
  /** Input that starts in the main process: the menu, and the window's close button. */
  onInput(listener: (input: Input) => void): void;
  /** The path of a dropped File; empty if it has none. */
  pathOfFile(file: object): string;
}

/** What closing the window sends. The `!` keeps what is typed on the command line from being its operands. */
export const EXIT_ENTRY = '!EXIT';
