// Reads XEDIT commands and runs them.

import type { Context, EditContext } from '../../commands/command';
import { splitName } from '../../commands/grammar/tokens';
import { macroNamed } from '../../macros/library';
import type { Request } from '../../macros/macro';
import { EditSession } from '../../session/edit-session';
import { isFailure, messageOf, Refusal, warning } from '../../session/message';
import { Stopped } from '../../session/work';
import { fallThrough } from '../fall-through';
import { Reader } from '../reader';
import { abbreviates, NotFound, Rc, type Result, type XeditCommand } from './command';
import { all } from './commands/all';
import { COLUMNS } from './commands/columns';
import { callMacro, CONTROL } from './commands/control';
import { FILES } from './commands/files';
import { LINES } from './commands/lines';
import { locate, POSITION } from './commands/position';
import { SCREEN } from './commands/screen';
import { TEXT } from './commands/text';
import { followScreen, showCurrent } from './following';
import { OPTION_COMMANDS } from './options/table';
import { inReach } from './scope';
import { xeditOf, type XeditState } from './state';

const COMMANDS = [...POSITION, ...SCREEN, ...LINES, ...TEXT, ...COLUMNS, all, ...FILES, ...CONTROL, ...OPTION_COMMANDS];

/** A name ends where its letters do, so `C/a/b/` and `N5` need no blank. `%name` asks for a macro. */
const NAME = /^(?:\p{L}+|=(?!X *$)|(?=[%=]))/iu;

/** `=` and REPEAT may run each other through a LOCATE or a synonym. */
const DEEPEST = 50;

/** The command that a text starts with, and its operands. Without a name it is a target. */
export function commandIn(text: string): [command: XeditCommand | undefined, operands: string] {
  const name = NAME.exec(text)?.[0];
  if (name === undefined) return [locate, text];
  return [name ? COMMANDS.find((command) => abbreviates(name, command.name)) : undefined, text.slice(name.length)];
}

function throughSynonym({ settings, synonyms }: XeditState, text: string): string {
  const name = settings.synonyms && synonyms.size > 0 ? NAME.exec(text)?.[0] : undefined;
  const meaning = name && Array.from(synonyms).find(([known]) => abbreviates(name, known))?.[1];
  return meaning ? meaning + text.slice(name.length) : text;
}

/** Runs a command that XEDIT lacks: one of the editor's own, or a macro. */
async function runForeign(context: EditContext, text: string, request: Request | undefined): Promise<Result> {
  const { shell, workspace, edit } = context;
  const [name, parameters] = splitName(text);
  const own = await shell.find(name);
  const source = own && shell.primaryCommands.includes(own) ? undefined : await macroNamed(workspace, name);
  if (source) return callMacro({ ...context, request }, source, parameters);
  showCurrent(xeditOf(edit));
  try {
    const message = await fallThrough(context, text);
    return { rc: isFailure(message) ? Rc.refused : message?.severity === 'warning' ? Rc.unchanged : Rc.done, message };
  } catch (error) {
    if (own || error instanceof Stopped) throw error;
    return { rc: Rc.unknown, message: messageOf(error) };
  }
}

/** One line of commands, from the keyboard or from a macro. Each runs in the tab that is then active. */
export class Interpreter {
  private depth = 0;

  constructor(
    private readonly context: Pick<Context, 'workspace' | 'shell'>,
    private readonly request?: Request,
  ) {}

  /** Runs commands until one fails. A target that is not found is no failure. */
  async line(text: string, splits: boolean): Promise<Result> {
    let result: Result = { rc: Rc.done };
    for (
      let rest: string | undefined = text;
      rest !== undefined && result.rc !== Rc.refused && result.rc !== Rc.unknown;
    ) {
      const { linend, separator } = xeditOf(this.active).settings;
      const end: number = splits && linend ? rest.indexOf(separator) : -1;
      const command = end < 0 ? rest : rest.slice(0, end);
      rest = end < 0 ? undefined : rest.slice(end + separator.length);
      if (command.trim() === '') continue;
      const next = await this.command(command.trimStart());
      result = { ...next, message: next.message ?? result.message };
    }
    return result;
  }

  private get active(): EditSession {
    const { active, tabs } = this.context.workspace;
    if (active instanceof EditSession && tabs.includes(active)) return active;
    throw new Refusal('No file is open for the XEDIT commands that follow');
  }

  /** A command that is refused, or whose target is not found, leaves the lines as they were. */
  private async command(text: string): Promise<Result> {
    const edit = this.active;
    const state = xeditOf(edit);
    followScreen(state);
    const before = edit.buffer.snapshot();
    const result = await this.perform(text).catch((error: unknown): Result => {
      edit.buffer.restore(before);
      if (error instanceof Stopped) throw error;
      return error instanceof NotFound
        ? { rc: Rc.notFound, message: warning(error.message) }
        : { rc: Rc.refused, message: messageOf(error) };
    });
    const name = commandIn(text)[0]?.name;
    if (name !== '=' && name !== 'REPEat') state.lastCommand = text;
    const { messages, shortMessages } = state.settings;
    // What the user typed wrong is told whatever MSGMODE says, since the command stays on the command line.
    const shown = (messages && (!shortMessages || result.requested)) || (!this.request && result.rc === Rc.refused);
    return shown ? result : { rc: result.rc };
  }

  private readonly perform = async (typed: string, synonyms = true): Promise<Result> => {
    const edit = this.active;
    const state = xeditOf(edit);
    const text = synonyms ? throughSynonym(state, typed.trimStart()) : typed.trimStart();
    const [command, rest] = commandIn(text);
    const context = { workspace: this.context.workspace, shell: this.context.shell, tab: edit, edit };
    if (!command) return runForeign(context, text, this.request);
    if (command.changesData) edit.requireChangeable();
    const reachable = await inReach(state, state.current);
    if (reachable !== state.current) state.current = reachable;
    try {
      if (++this.depth > DEEPEST) throw new Refusal('The command repeats itself without end');
      const operands = new Reader(command.name.toUpperCase(), rest);
      const result = await command.run({ ...context, state, operands, request: this.request, perform: this.perform });
      edit.uphold();
      return result ?? { rc: Rc.done };
    } finally {
      this.depth--;
    }
  };
}
