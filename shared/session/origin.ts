import type { FileFormat } from '../codec/format';
import type { Lines } from '../text/lines';
import type { Message } from './message';
import type { ProfileValues } from './profile';

/** An origin's text as it has just been read, and the origin that stands for that reading. */
export interface Reading {
  readonly origin: Origin;
  readonly lines: Lines;
  readonly notices: readonly string[];
}

/** Where an edit session's text came from, and where SAVE puts it. */
export interface Origin {
  readonly title: string;
  /** Only a file has one. */
  readonly path?: string;
  /** The folder of the file that a clone was made of. Programs run there. */
  readonly clonedIn?: string;
  /** SOURCE and its kin replace it when they change how the text is to be saved. */
  format: FileFormat;
  /** Stands in the status bar for the mode, as "Clip" does. */
  readonly modeName?: string;
  /** END saves without asking, whatever AUTOSAVE says. */
  readonly savesAtEnd?: boolean;
  /**
   * Absent for text that has nowhere to go yet. Rejects when the text was not saved. With `overwrite` it saves even over
   * what another program has written.
   */
  save?(lines: Lines, profile: ProfileValues, overwrite?: boolean): Promise<Message>;
  /** Does END's saving, or SAVEAS, for an origin that has its own way. */
  settle?(): Promise<Message | undefined>;
  saveAs?(name: string | undefined): Promise<Message>;
  /** Absent for text that can't be read again. Undefined when there is nothing to read. */
  reread?(profile: ProfileValues): Promise<Reading | undefined>;
}
