import { EditSession } from '../session/edit-session';
import type { Message } from '../session/message';
import type { Tab } from '../session/tab';
import type { Workspace } from '../session/workspace';
import { readOperands, type Grammar, type Operands } from './grammar/operands';
import type { LineCommand } from './line/line-command';

/** What a command leaves on the screen. To refuse, it throws instead, and all that it changed is put back. */
export type Outcome = Message | undefined | void;

/** How a command runs other commands. */
export interface Shell {
  readonly primaryCommands: readonly PrimaryCommand[];
  readonly lineCommands: readonly LineCommand[];
  /** The command of this name that the active tab knows. */
  find(name: string): Promise<PrimaryCommand | undefined>;
  /** Runs one primary command as it stands. Rejects, with nothing changed, if it is refused. */
  run(command: string): Promise<Message | undefined>;
  /** Presses Enter, or a key that is mapped to `keyCommand`. The result is also left on the screen. */
  enter(keyCommand?: string): Promise<Message | undefined>;
  /** Plays a keyboard macro or, with `comments`, a line of a DO file. */
  play(macro: string, comments?: boolean): Promise<Message | undefined>;
  /** Refuses what `play` could not read, and plays nothing. */
  checkMacro(macro: string, comments?: boolean): void;
  /** The text that a primitive or a key types, which ~K(name) stands for. */
  keyText(name: string): string;
}

export interface Context<T extends Tab = Tab> {
  readonly workspace: Workspace;
  readonly shell: Shell;
  readonly tab: T;
}

export interface EditContext extends Context<EditSession> {
  /** The same as `tab`. */
  readonly edit: EditSession;
}

/** All that HELP, completion and the reference know of a command comes from here. */
interface Description<G extends Grammar> {
  readonly name: string;
  readonly aliases?: readonly string[];
  /** One line, in the imperative, with no full stop. */
  readonly summary: string;
  /** A whole command that shows a typical use. */
  readonly example: string;
  readonly operands: G;
  /** Browse refuses it. */
  readonly changesData?: boolean;
  /** RFIND can do its finding alone, and RCHANGE the rest. */
  readonly repeatable?: boolean;
  /**
   * Line commands usually run before it. `first` puts it ahead of them, so that it works in spite of a wrong one.
   * With `alone` the key is not an Enter at all: line commands wait, and the command line is the command's to fill.
   */
  readonly timing?: 'first' | 'alone';
  /** Its operands are in another language, so nothing in them is substituted. */
  readonly verbatim?: boolean;
}

export interface PrimaryCommand extends Description<Grammar> {
  worksIn(tab: Tab): boolean;
  /** `operands` is the text after the name. */
  run(context: Context, operands: string): Promise<Outcome> | Outcome;
}

interface Declaration<C, G extends Grammar> extends Description<G> {
  run(context: C & { readonly operands: Operands<G> }): Promise<Outcome> | Outcome;
}

/** Declares a command for the tabs that pass a test. */
export function primaryFor<T extends Tab, G extends Grammar>(
  worksIn: (tab: Tab) => tab is T,
  declaration: Declaration<Context<T>, G>,
): PrimaryCommand {
  return {
    ...declaration,
    worksIn,
    run: (context, text) =>
      declaration.run({
        ...(context as Context<T>),
        operands: readOperands(declaration.name, declaration.operands, text),
      }),
  };
}

/** Declares a command of edit sessions. */
export function primary<G extends Grammar>(declaration: Declaration<EditContext, G>): PrimaryCommand {
  return primaryFor<EditSession, G>((tab) => tab instanceof EditSession, {
    ...declaration,
    run(context) {
      if (declaration.changesData) context.tab.requireChangeable();
      return declaration.run({ ...context, edit: context.tab });
    },
  });
}

/** Declares a command that works in every kind of tab. */
export function anywhere<G extends Grammar>(declaration: Declaration<Context, G>): PrimaryCommand {
  return primaryFor((_tab): _tab is Tab => true, declaration);
}

export function syntaxOf({ name, operands }: PrimaryCommand): string {
  return [name, ...Object.values(operands).map(({ syntax }) => syntax)].filter(Boolean).join(' ');
}
