import type { Context, Outcome } from '../commands/command';
import { dialectOf } from '../commands/dialect';
import { FormTab } from '../screen/form-tab';
import { EditSession, type Size } from '../session/edit-session';
import { graver, messageOf, Refusal, warning, type Message } from '../session/message';
import { openFile } from '../session/opening';
import { SMALLEST } from '../session/panes';
import type { Tab } from '../session/tab';
import type { Workspace } from '../session/workspace';
import { scrollBy, scrollView } from './cursor';
import { chordName, type Input, type MouseInput } from './input';
import { keymapOf } from './keymap';
import { parseMacro } from './macro';
import { pointAt, pointAtForm } from './mouse';
import { playItems } from './player';
import { faultOf } from './primitives/table';

/** A file that can't be opened does not keep the others from opening. */
async function openAll(workspace: Workspace, paths: readonly string[]): Promise<Message | undefined> {
  let message: Message | undefined;
  for (const path of paths) message = graver(message, await openFile(workspace, path).catch(messageOf));
  const [first] = workspace.tabs;
  if (!first) await workspace.add(workspace.emptySession());
  else if (workspace.closable.length === 0) workspace.active = first;
  return message;
}

function play({ workspace, shell }: Context, macro: string, comments = false): Promise<Outcome> {
  return playItems(workspace, shell, parseMacro(macro, comments).items, true);
}

/** The keyboard macro that a chord plays in the active tab. */
export function definitionOf(workspace: Workspace, chord: string): string | undefined {
  const { active } = workspace;
  return (active instanceof FormTab ? active.ownKey?.(chord) : undefined) ?? keymapOf(workspace).definition(chord);
}

/** Since `keymap.json` can be edited by hand, a key's macro may be wrong. */
function press(context: Context, chord: string): Promise<Outcome> {
  const question = chord === 'Escape' ? dialectOf(context.tab)?.question : undefined;
  if (question) return question.interrupt();
  const definition = definitionOf(context.workspace, chord) ?? '';
  const fault = faultOf(definition);
  if (fault) throw new Refusal(`KEYMAP has a mistake for ${chord}: ${fault}`);
  return play(context, definition);
}

/** A button places the cursor, and then does what the keymap has for it. */
async function point(context: Context, input: MouseInput): Promise<Outcome> {
  const { workspace, tab } = context;
  const { bindings } = keymapOf(workspace);
  const chord = chordName(input.button, input.modifiers);
  const isMapped = bindings.definition(chord) !== undefined;
  const moves = bindings.isAutomatic(chord);
  if (moves && tab instanceof EditSession) pointAt(tab, input, isMapped, workspace.settings.dragsRectangles);
  const clicked = moves && tab instanceof FormTab ? await pointAtForm(tab, input) : undefined;
  return isMapped && input.action === 'press' ? press(context, chord) : clicked;
}

/** Scrolls the pane under the pointer, and leaves the focus where it is. */
function wheel({ panes }: Workspace, { rows, columns, at }: Extract<Input, { type: 'wheel' }>): void {
  const turn = (): void => {
    const tab = panes.active;
    if (tab instanceof EditSession) scrollBy(tab, rows, columns);
    else if (tab instanceof FormTab) tab.scrollTo(tab.scroll.top + rows);
  };
  if (at && panes.isInOther(at)) panes.inOther(turn);
  else turn();
}

function scrollTo(tab: Tab, top: number): void {
  if (tab instanceof EditSession) scrollView(tab, top, tab.view.left);
  else if (tab instanceof FormTab) tab.scrollTo(top);
}

function keepCursorShown(tab: Tab): void {
  if (tab instanceof EditSession && tab.view.lineCursor) tab.view.follow();
  else if (tab instanceof FormTab) tab.goTo(tab.cursor.row, tab.cursor.cell);
}

export function resize(workspace: Workspace, { rows, columns }: Size): void {
  workspace.size = { rows: Math.max(rows, SMALLEST.rows), columns: Math.max(columns, SMALLEST.columns) };
  workspace.repaint();
}

/** Does what an input asks. */
export async function route(context: Context, input: Input): Promise<Outcome> {
  const { workspace, shell, tab } = context;
  switch (input.type) {
    case 'key':
      return press(context, input.chord);
    case 'text':
      return playItems(workspace, shell, [input], true);
    case 'entry':
      tab.message = undefined;
      return play(context, input.text, true);
    case 'mouse':
      return point(context, input);
    case 'wheel':
      return wheel(workspace, input);
    case 'scroll':
      return scrollTo(tab, input.top);
    case 'tab':
      if (workspace.modal) return warning(`A macro is waiting at ${workspace.modal.title}; answer it first`);
      workspace.active = workspace.tabs[input.index] ?? tab;
      return input.action === 'close' ? shell.enter('!END') : undefined;
    case 'moveTab':
      return workspace.moveTab(workspace.tabs[input.index] ?? tab, input.to);
    case 'open':
      return openAll(workspace, input.paths);
    case 'resize':
      return keepCursorShown(tab);
  }
}
