import type { Context, EditContext, Outcome, Shell } from '../commands/command';
import { FormTab } from '../screen/form-tab';
import { EditSession } from '../session/edit-session';
import { endSelection } from '../session/marking';
import { isFailure, Refusal, type Message } from '../session/message';
import { powerLinesOf } from '../session/power-typing';
import type { Workspace } from '../session/workspace';
import { sliceColumns } from '../text/columns';
import { rowField } from './form-cursor';
import type { MacroItem } from './macro';
import { commandInPowerTyping, POWER_TYPING } from './power-typing';
import type { KeyContext, Primitive } from './primitive';
import { resolvePrimitive } from './primitives/table';
import { record } from './recorder';
import { typeText } from './typing';

const ENTER: MacroItem = { type: 'primitive', name: 'Enter', argument: undefined, times: 1 };

/** The same command again takes it away. */
function putLineCommand({ tab }: Context, command: string): void {
  const isSame = (typed: string | undefined): boolean => typed?.trim().toUpperCase() === command.toUpperCase();
  if (tab instanceof FormTab) {
    const field = rowField(tab)?.item;
    field?.set(isSame(field.text) ? '' : sliceColumns(command, 1, field.limit));
  } else if (tab instanceof EditSession && tab.view.lineCursor) {
    if (powerLinesOf(tab)) throw new Refusal('Press Enter to end power typing before any line command');
    tab.buffer.update(tab.view.rowStart(tab.view.lineCursor.line), (line) => {
      line.mark({ command: isSame(line.marks?.command) ? undefined : command });
    });
  }
}

function runPrimitive({ name, inEdit, inForm, run }: Primitive, key: KeyContext): Promise<Outcome> | Outcome {
  const { tab } = key;
  if (inEdit && tab instanceof EditSession) return inEdit({ ...key, tab, edit: tab });
  if (inForm && tab instanceof FormTab) return inForm({ ...key, tab });
  if (!run) throw new Refusal(`(${name}) doesn't work in ${tab.title}`);
  return run(key);
}

async function playItem(context: Context, item: MacroItem): Promise<Outcome> {
  if (item.type === 'command') return context.shell.enter(item.text);
  if (item.type === 'lineCommand') return putLineCommand(context, item.text);
  if (item.type === 'text') return typeText(context, item.text);
  const { primitive, argument } = resolvePrimitive(item);
  return runPrimitive(primitive, { ...context, argument });
}

/** An item that is refused or stopped halfway changes nothing. */
async function playInSession(context: EditContext, item: MacroItem): Promise<Outcome> {
  const { edit } = context;
  const primitive = item.type === 'primitive' ? resolvePrimitive(item).primitive : undefined;
  if (powerLinesOf(edit)) {
    if (item.type === 'command') return commandInPowerTyping(context, item.text);
    if (primitive?.leavesLine) return POWER_TYPING;
  }
  const [before, { selection }] = [edit.buffer.snapshot(), edit];
  const outcome = await playItem(context, item).catch((error: unknown) => {
    edit.buffer.restore(before);
    throw error;
  });
  // A selection that the item itself made, as the T line command does, stays.
  if (!primitive?.keepsSelection && (!edit.selection || edit.selection === selection)) endSelection(edit);
  return outcome;
}

/**
 * Plays items until one fails, and returns the last message. A line command at the end brings its own Enter.
 * `pressed` says that they come from the user's hand, and not from a command, so that (Record) takes them down.
 */
export async function playItems(
  workspace: Workspace,
  shell: Shell,
  items: readonly MacroItem[],
  pressed = false,
): Promise<Message | undefined> {
  for (const item of items) if (item.type === 'primitive') resolvePrimitive(item);
  let message: Message | undefined;
  for (const item of items.at(-1)?.type === 'lineCommand' ? [...items, ENTER] : items) {
    for (let times = item.type === 'primitive' ? item.times : 1; times > 0; times--) {
      const tab = workspace.active;
      if (pressed) record(workspace, item);
      const outcome = await (tab instanceof EditSession
        ? playInSession({ workspace, shell, tab, edit: tab }, item)
        : playItem({ workspace, shell, tab }, item));
      message = outcome ?? (item.type === 'primitive' && /^enter$/i.test(item.name) ? undefined : message);
      if (isFailure(message)) return message;
      await workspace.work.pace(0);
    }
  }
  return message;
}
