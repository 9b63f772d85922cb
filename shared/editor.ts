import { FEATURES } from './catalogue';
import type { Outcome } from './commands/command';
import type { Host } from './host';
import type { Input } from './keyboard/input';
import { keymapOf } from './keyboard/keymap';
import { route } from './keyboard/route';
import { screenOf } from './screen/compose';
import type { Screen } from './screen/screen';
import { isFailure, messageOf, warning } from './session/message';
import { runHook, Workspace } from './session/workspace';
import { EditorShell } from './shell';

/** What only a front with a user before it wants, such as remembering commands from one run to the next. */
export type Feature = (workspace: Workspace) => Promise<void> | void;

/** The whole editor: inputs go in, and a screen comes out. */
export class Editor {
  private queue = Promise.resolve();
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
    const workspace = await Workspace.start(host, () => listeners.forEach((listener) => listener()));
    const editor = new Editor(workspace, listeners);
    workspace.later = (task) => void editor.perform(task);
    await Promise.all([...FEATURES, ...extras].map(async (feature) => feature(workspace)));
    return editor;
  }

  get busy(): boolean {
    return this.workspace.work.busy;
  }

  /** Inputs take effect one at a time, in order. What goes wrong becomes the screen's message. */
  send(input: Input): Promise<void> {
    const { stops } = this;
    const isTyped = input.type === 'key' || input.type === 'text';
    return this.perform(() => (isTyped && stops !== this.stops ? undefined : route(this.shell.context, input)));
  }

  /** Runs a task in its turn among the inputs, and shows its message. */
  perform(task: () => Promise<Outcome> | Outcome): Promise<void> {
    const { workspace } = this;
    const attempt = async (): Promise<Outcome> => {
      const outcome = await task();
      await runHook(workspace.hooks.settled, workspace);
      return outcome;
    };
    this.queue = this.queue
      .then(() => workspace.work.run(async () => this.show(await attempt().catch(messageOf))))
      .then(workspace.repaint);
    return this.queue;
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
    return keymapOf(this.workspace).definition(chord) !== undefined;
  }

  private show(outcome: Outcome): void {
    const { active, notices } = this.workspace;
    if (outcome) active.message = outcome;
    if (notices.length === 0 || this.workspace.tabs.length === 0 || isFailure(active.message)) return;
    active.message = warning([...notices.splice(0), ...(outcome ? [outcome.text] : [])].join('. '));
  }
}
