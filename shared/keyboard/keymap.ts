import * as z from 'zod/mini';
import { attached } from '../session/attached';
import { Refusal } from '../session/message';
import { Stored } from '../session/stored';
import type { Workspace } from '../session/workspace';
import { Bindings, type UserKeys } from './bindings';

const switches = z._default(z.record(z.string(), z.boolean()), {});

const FORMAT = {
  version: 1,
  schema: z.object({
    keys: z._default(z.record(z.string(), z.string()), {}),
    repeats: switches,
    movesCursor: switches,
  }),
};

const NO_ENTER = 'No key is mapped to (Enter), so no command could be entered';

/** The keys in force, and `keymap.json`. */
class Keymap {
  private stored: Stored<UserKeys> | undefined;
  bindings = Bindings.FACTORY;

  constructor(private readonly workspace: Workspace) {}

  async load(): Promise<void> {
    const { storage } = this.workspace;
    this.stored = await Stored.open(storage, ['keymap.json'], FORMAT);
    this.bindings = Bindings.of(this.stored.value);
    if (!this.bindings.hasEnter) storage.notify(`${NO_ENTER}: choose Keymap from the Tools menu`);
  }

  async save(bindings: Bindings): Promise<void> {
    if (!bindings.hasEnter) throw new Refusal(NO_ENTER);
    await this.stored?.replace(bindings.user);
    this.bindings = bindings;
  }

  /** Undefined for a chord that is left to type its character. */
  definition(chord: string): string | undefined {
    return this.bindings.definition(chord);
  }
}

export const keymapOf = attached((workspace: Workspace) => new Keymap(workspace));
