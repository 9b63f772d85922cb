import { LINE_COMMANDS, PRIMARY_COMMANDS } from './catalogue';
import type { Context, PrimaryCommand, Shell } from './commands/command';
import { CommandTable, runCommand } from './commands/dispatch';
import { pressEnter } from './commands/enter';
import { keyText } from './keyboard/key-text';
import { parseMacro } from './keyboard/macro';
import { playItems } from './keyboard/player';
import { findCommand } from './macros/commands';
import type { Message } from './session/message';
import type { Workspace } from './session/workspace';

const table = new CommandTable(PRIMARY_COMMANDS);

/** Joins the command tables, the Enter cycle and the keyboard, which can each call on the others through it. */
export class EditorShell implements Shell {
  readonly primaryCommands = PRIMARY_COMMANDS;
  readonly lineCommands = LINE_COMMANDS;

  constructor(private readonly workspace: Workspace) {}

  get context(): Context {
    return { workspace: this.workspace, shell: this, tab: this.workspace.active };
  }

  find(name: string): Promise<PrimaryCommand | undefined> {
    return findCommand(this.workspace, name, (meant) => table.find(meant, this.workspace.active));
  }

  run(command: string): Promise<Message | undefined> {
    return runCommand(this.context, command);
  }

  enter(keyCommand?: string): Promise<Message | undefined> {
    return pressEnter(this.context, keyCommand);
  }

  checkMacro(macro: string, comments = false): void {
    parseMacro(macro, comments);
  }

  keyText(name: string): string {
    return keyText(this.workspace, name);
  }

  async play(macro: string, comments = false): Promise<Message | undefined> {
    return playItems(this.workspace, this, parseMacro(macro, comments).items);
  }
}
