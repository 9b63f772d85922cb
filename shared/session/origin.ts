import type { FileFormat } from '../codec/format';
import type { Lines } from '../text/lines';
import type { Message } from './message';
import type { ProfileValues } from './profile';

/** Where an edit session's text came from, and where SAVE puts it. */
export interface Origin {
  readonly title: string;
  /** Only a file has one. */
  readonly path?: string;
  readonly format: FileFormat;
  /** Stands in the status bar for the mode, as "Clip" does. */
  readonly modeName?: string;
  /** END saves without asking, whatever AUTOSAVE says. */
  readonly savesAtEnd?: boolean;
  /** Absent for text that has nowhere to go yet. Rejects when the text was not saved. */
  save?(lines: Lines, profile: ProfileValues): Promise<Message>;
}
