import * as z from 'zod/mini';
import { attached } from '../session/attached';
import { Stored } from '../session/stored';
import type { Workspace } from '../session/workspace';

const KEPT = 50;
const FORMAT = { version: 1, schema: z.object({ commands: z._default(z.array(z.string()), []) }) };

/** The command lines that RETRIEVE brings back, the latest first. All tabs share them. */
class Retrieval {
  private commands: string[] = [];
  private position = -1;
  private stored: Stored<{ commands: string[] }> | undefined;

  constructor(private readonly workspace: Workspace) {}

  /** Takes up the commands of earlier runs, and keeps this run's for later ones. */
  async persist(): Promise<void> {
    this.stored = await Stored.open(this.workspace.storage, ['retrieve.json'], FORMAT);
    this.commands = this.stored.value.commands;
    this.workspace.hooks.closing.push(() => this.store());
  }

  add(command: string): void {
    this.position = -1;
    if (command.length < this.workspace.settings.shortestRetrieved) return;
    this.commands = [command, ...this.commands.filter((other) => other !== command)].slice(0, KEPT);
  }

  clear(): void {
    [this.commands, this.position] = [[], -1];
  }

  /** The command before (1) or after (-1) the one last retrieved, going round. */
  step(direction: 1 | -1): string | undefined {
    const { length } = this.commands;
    this.position = (Math.max(this.position, direction < 0 ? 0 : -1) + direction + length) % (length || 1);
    return this.commands[this.position];
  }

  /** A home folder that can't be written must not keep a tab from closing. */
  private async store(): Promise<void> {
    if (this.commands === this.stored?.value.commands) return;
    await this.stored
      ?.replace({ commands: this.commands })
      .catch((error: Error) => this.workspace.notices.push(error.message));
  }
}

export const retrievalOf = attached((workspace: Workspace) => new Retrieval(workspace));
