import type { EditContext, Outcome, Shell } from '../commands/command';
import { EditSession } from '../session/edit-session';
import { excerpt, isFailure, Refusal, suggestion, type Message } from '../session/message';
import type { Workspace } from '../session/workspace';
import type { MacroItem } from './macro';
import type { Primitive } from './primitive';
import { PRIMITIVES } from './primitives/table';
import { typeText } from './typing';

const byName = new Map(PRIMITIVES.map((primitive) => [primitive.name.toUpperCase(), primitive]));

/** Refuses a name that is no primitive's, and an argument that the primitive does not take. */
export function primitiveOf(name: string, argument: string | undefined): Primitive {
  const primitive = byName.get(name.toUpperCase());
  const names = PRIMITIVES.map((known) => known.name);
  if (!primitive) throw new Refusal(`(${excerpt(name)}) is not a primitive${suggestion(name, names)}`);
  if (
    argument !== undefined &&
    (!primitive.argument || (primitive.argument === 'count' && !/^\d{1,8}$/.test(argument)))
  ) {
    throw new Refusal(
      `(${primitive.name}) takes ${primitive.argument ? 'a number' : 'nothing'} after a slash, not ${excerpt(argument)}`,
    );
  }
  return primitive;
}

/** The same command again takes it away. */
function putLineCommand({ view, buffer }: EditSession, command: string): void {
  if (!view.lineCursor) return;
  buffer.update(view.rowStart(view.lineCursor.line), (line) => {
    line.mark({ command: line.marks?.command?.toUpperCase() === command.toUpperCase() ? undefined : command });
  });
}

async function playInSession(context: EditContext, item: Exclude<MacroItem, { type: 'command' }>): Promise<Outcome> {
  const { edit } = context;
  if (item.type === 'lineCommand') return putLineCommand(edit, item.text);
  if (item.type === 'text') {
    edit.selection = undefined;
    return typeText(context, item.text);
  }
  const primitive = primitiveOf(item.name, item.argument);
  const outcome = await primitive.run({ ...context, argument: item.argument });
  if (!primitive.keepsSelection) edit.selection = undefined;
  return outcome;
}

async function playItem(workspace: Workspace, shell: Shell, item: MacroItem): Promise<Outcome> {
  const tab = workspace.active;
  if (item.type === 'command') return shell.enter(item.text);
  if (tab instanceof EditSession) return playInSession({ workspace, shell, tab, edit: tab }, item);
  throw new TypeError(`${tab.title} takes no keys`);
}

/** Plays items until one fails, and returns the last message. A line command at the end brings its own Enter. */
export async function playItems(
  workspace: Workspace,
  shell: Shell,
  items: readonly MacroItem[],
): Promise<Message | undefined> {
  for (const item of items) if (item.type === 'primitive') primitiveOf(item.name, item.argument);
  let message: Message | undefined;
  for (const item of items) {
    for (let times = item.type === 'primitive' ? item.times : 1; times > 0; times--) {
      message = (await playItem(workspace, shell, item)) ?? message;
      if (isFailure(message)) return message;
      await workspace.work.pace(0);
    }
  }
  return items.at(-1)?.type === 'lineCommand' ? shell.enter() : message;
}
