// XEDIT as a tab's language, and for one command.

import type { EditContext } from '../../commands/command';
import { setDialect, type Dialect } from '../../commands/dialect';
import { attached } from '../../session/attached';
import type { EditSession } from '../../session/edit-session';
import { warning, type Message } from '../../session/message';
import type { Workspace } from '../../session/workspace';
import { characterCount } from '../../text/columns';
import { followScreen, showCurrent } from './following';
import { commandIn, Interpreter } from './interpreter';
import { PREFIX_COMMANDS, takePositions } from './prefix';
import { followPriorities } from './priority';
import { speaksXedit, xeditOf } from './state';

const KEPT_COMMANDS = 50;

/** These work in spite of a wrong prefix command. */
const FIRST = ['RESet', 'QQuit', 'QUIT', 'CANCEL'];

/** The command lines that `?` brings back, the latest first. */
const typedIn = attached((_edit: EditSession): string[] => []);

function agree(edit: EditSession): void {
  followScreen(xeditOf(edit));
  showCurrent(xeditOf(edit));
}

const installHooks = attached(({ hooks }: Workspace) => {
  hooks.entering.push((edit) => {
    if (!speaksXedit(edit)) return;
    followScreen(xeditOf(edit));
    takePositions(xeditOf(edit));
  });
  hooks.settled.push(({ sessions }) => sessions.filter(speaksXedit).forEach(agree));
});

/** After the word XEDIT, `#` is text. */
export async function runXedit(context: EditContext, text: string, splits = false): Promise<Message | undefined> {
  const { message } = await new Interpreter(context).line(text, splits);
  agree(context.edit);
  return message;
}

async function enter(context: EditContext, text: string): Promise<Message | undefined> {
  const { edit } = context;
  const typed = typedIn(edit);
  if (!/^\?+ *$/.test(text)) {
    typed.length = Math.min(typed.unshift(text), KEPT_COMMANDS);
    return runXedit(context, text, true);
  }
  edit.commandLine = typed[Math.min(text.trim().length, typed.length) - 1] ?? '';
  edit.goHome(characterCount(edit.commandLine) + 1);
  return typed.length === 0 ? warning('There is no command to bring back') : undefined;
}

export function speakXedit({ workspace, edit }: EditContext): void {
  const state = xeditOf(edit);
  const dialect: Dialect = {
    name: 'XEDIT',
    enter,
    goesFirst: (typed) => FIRST.includes(commandIn(typed)[0]?.name ?? ''),
    lineCommands: PREFIX_COMMANDS,
    emphasisOf(index) {
      if (index === edit.view.rowStart(state.current)) return 'current';
      return state.isEdge(index) && index > 0 && index < edit.lines.count - 1 ? 'dim' : undefined;
    },
    pointer: () => ({ area: 'text', line: state.current, column: state.column }),
  };
  // In this order, since the other takes each `/` away.
  followPriorities(workspace);
  installHooks(workspace);
  setDialect(edit, dialect);
}
