// A tab may speak another editor's language. This is all that the engine knows of one.

import { spokenIn, type DialectLook } from '../session/dialect-look';
import { EditSession } from '../session/edit-session';
import type { Message } from '../session/message';
import type { Tab } from '../session/tab';
import type { EditContext } from './command';
import type { LineCommand } from './line/line-command';

export interface Dialect extends DialectLook {
  /** Runs the command line as it was typed: nothing has been split, trimmed or substituted. */
  enter(context: EditContext, typed: string): Promise<Message | undefined>;
  /** The command line goes ahead of the line commands, as with a command's `timing`. */
  goesFirst?(typed: string): boolean;
  /** Instead of the editor's own. */
  readonly lineCommands?: readonly LineCommand[];
  /** A question that is open. The next entry answers it, even a blank one, and the step of UNDO lasts until it closes. */
  readonly question?: {
    readonly prompt: string;
    /** What Esc does. */
    interrupt(): Promise<Message | undefined>;
  };
}

export function dialectOf(tab: Tab): Dialect | undefined {
  return tab instanceof EditSession ? (spokenIn(tab).dialect as Dialect | undefined) : undefined;
}

export function setDialect(edit: EditSession, dialect: Dialect | undefined): void {
  spokenIn(edit).dialect = dialect;
}

/** The commands that can be typed in a tab's line-command area. */
export function lineCommandsOf({ shell, edit }: Pick<EditContext, 'shell' | 'edit'>): readonly LineCommand[] {
  return dialectOf(edit)?.lineCommands ?? shell.lineCommands;
}
