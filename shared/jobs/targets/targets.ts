import * as z from 'zod/mini';
import { excerpt, Refusal, suggestion } from '../../session/message';
import { Stored } from '../../session/stored';
import type { Workspace } from '../../session/workspace';
import { targetOf, type Entry, type Target } from './target';

/** A target is checked when it is used, so that a mistake in one does not set the whole file aside. */
const schema = z.object({ targets: z._default(z.record(z.string(), z.record(z.string(), z.unknown())), {}) });

/** targets.json, as it was when it was read. Letter case does not tell its names apart. */
export class Targets {
  private constructor(private readonly stored: Stored<z.infer<typeof schema>>) {}

  static async read({ storage }: Workspace): Promise<Targets> {
    return new Targets(await Stored.open(storage, ['targets.json'], { version: 1, schema }));
  }

  get entries(): Map<string, Entry> {
    return new Map(Object.entries(this.stored.value.targets));
  }

  named(name: string): Target {
    const { entries } = this;
    const found = [...entries].find(([known]) => known.toUpperCase() === name.toUpperCase());
    if (found) return targetOf(...found);
    throw new Refusal(`There is no target ${excerpt(name)}${suggestion(name, entries.keys()) || '; TARGETS adds one'}`);
  }

  /** Undefined where `named` refuses. */
  usable(name: string): Target | undefined {
    try {
      return this.named(name);
    } catch {
      return undefined;
    }
  }

  /** An entry that is undefined is removed. */
  async change(changes: ReadonlyMap<string, Entry | undefined>): Promise<void> {
    const { entries } = this;
    for (const [name, entry] of changes) {
      if (entry) entries.set(name, entry);
      else entries.delete(name);
    }
    await this.stored.change({ targets: Object.fromEntries(entries) });
  }
}
