import { FEATURES } from './catalogue';
import type { Shell } from './commands/command';
import type { Host } from './host';
import type { Input, MouseInput } from './keyboard/input';
import { definitionOf, resize, route } from './keyboard/route';
import { screenOf } from './screen/compose';
import type { Screen } from './screen/screen';
import { messageOf } from './session/message';
import { Workspace } from './session/workspace';
import { EditorShell } from './shell';

/** What only a front with a user before it wants, such as remembering commands from one run to the next. */
export type Feature = (workspace: Workspace, shell: Shell) => Promise<void> | void;

/** A listener's fault is shown, and keeps neither the other listeners nor the next input waiting. */
function tellOfChange(workspace: Workspace, listeners: readonly (() => void)[]): void {
  for (const listener of listeners) {
    try {
      listener();
    } catch (error) {
      workspace.active.message = messageOf(error);
    }
  }
}

/** The whole editor: inputs go in, and a screen comes out. */
export class Editor {
  /** Inputs that were sent before the latest `stop` are dropped. */
  private stops = 0;
  readonly shell: EditorShell;

  private constructor(
    readonly workspace: Workspace,
    private readonly listeners: (() => void)[],
  ) {
    this.shell = new EditorShell(workspace);
  }

  static async start(host: Host, extras: readonly Feature[] = []): Promise<Editor> {
    const listeners: (() => void)[] = [];
    const workspace: Workspace = await Workspace.start(host, () => tellOfChange(workspace, listeners));
    const editor = new Editor(workspace, listeners);
    await Promise.all([...FEATURES, ...extras].map(async (feature) => feature(workspace, editor.shell)));
    return editor;
  }

  get busy(): boolean {
    return this.workspace.work.busy;
  }

  /** Inputs take effect one at a time, in order. What goes wrong becomes the screen's message. */
  send(input: Input): Promise<void> {
    const { stops, workspace } = this;
    workspace.inputCount++;
    // Not in its turn, which a question or a long command may hold up.
    if (input.type === 'resize') resize(workspace, input);
    return workspace.perform(() => {
      if ((input.type === 'key' || input.type === 'text') && stops !== this.stops) return undefined;
      const local = input.type === 'mouse' ? this.inPane(input) : input;
      return route(this.shell.context, local);
    });
  }

  /** Stops the running command with nothing changed, and forgets the keys that were typed ahead. */
  stop(): void {
    this.stops++;
    this.workspace.work.stop();
  }

  screen(): Screen {
    return screenOf(this.workspace);
  }

  onChange(listener: () => void): void {
    this.listeners.push(listener);
  }

  /** A chord that is not mapped is left to type its character. */
  isMapped(chord: string): boolean {
    return definitionOf(this.workspace, chord) !== undefined;
  }

  /** A press in the other pane takes the focus there. */
  private inPane(input: MouseInput): MouseInput {
    const { panes, modal } = this.workspace;
    if (panes.isInOther(input) && input.action === 'press' && !modal) panes.switchFocus();
    return { ...input, row: input.row - panes.area.row, cell: input.cell - panes.area.cell };
  }
}
