// How a command opens a dialog. The engine declares what a dialog is given; a front that has a window supplies it.

import { attached } from '../session/attached';
import { messageOf, Refusal } from '../session/message';
import type { Workspace } from '../session/workspace';

/** Shows a dialog, and resolves when it has closed. */
type ShowDialog<Request> = (request: Request) => Promise<void>;

/** `Request` is the plain data and the callbacks that the dialog works with. */
export class Dialog<Request> {
  private readonly front = attached<Workspace, { show?: ShowDialog<Request> }>(() => ({}));

  constructor(
    private readonly name: string,
    /** How a script does the same. It ends the sentence "In a script, ...". */
    private readonly inScript: string,
  ) {}

  /** `load` runs when the dialog is wanted, so its code costs nothing at the start. */
  supply(workspace: Workspace, load: () => Promise<{ show: ShowDialog<Request> }>): void {
    this.front(workspace).show = async (request) => (await load()).show(request);
  }

  isSupplied(workspace: Workspace): boolean {
    return this.front(workspace).show !== undefined;
  }

  /**
   * Throws a Refusal at once where there is no window. The promise says when the dialog has closed, and never rejects.
   * To await it holds up all other input, so most commands don't; their callbacks use `workspace.perform` instead.
   */
  open(workspace: Workspace, request: Request): Promise<void> {
    const { show } = this.front(workspace);
    if (!show) throw new Refusal(`${this.name} needs a window. In a script, ${this.inScript}`);
    return show(request).catch((error: unknown) => workspace.later(async () => messageOf(error)));
  }
}
