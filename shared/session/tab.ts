import type { Message } from './message';

/** What every kind of tab has. */
export abstract class Tab {
  commandLine = '';
  message: Message | undefined;

  /** It stays for as long as the editor runs, as the File Manager does. */
  readonly permanent: boolean = false;

  /** Where relative file names start, for a tab that shows a folder. */
  get folder(): string | undefined {
    return undefined;
  }

  abstract get title(): string;
  /** The full path, or what else says more than the title. */
  abstract get detail(): string;
  abstract get modified(): boolean;
  abstract get readOnly(): boolean;
  abstract get onCommandLine(): boolean;

  /** Puts the cursor on the command line. */
  abstract goHome(column?: number): void;
}
