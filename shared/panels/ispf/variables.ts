// A panel's variables: the macro's own, and behind them the pools.

import { trimBlanks } from '../../text/columns';
import { isName, NAME, type Lookup } from './source';

/** A REXX routine's variables, or a Map. */
interface Store {
  get(name: string): string | undefined;
  set(name: string, value: string): void;
}

interface Pools {
  value(name: string, pool: string): Promise<string | undefined>;
  put(names: readonly string[], pool: string): Promise<unknown>;
}

const NAMES = new RegExp(NAME, 'g');

export class Variables {
  private readonly pooled = new Map<string, string | undefined>();

  constructor(
    private readonly own: Store,
    private readonly pools: Pools,
  ) {}

  /** Fetches from the pools whatever this text may name, so that `get` need not wait. */
  async prepare(text: string): Promise<void> {
    for (const name of new Set(text.toUpperCase().match(NAMES)))
      this.pooled.set(name, await this.pools.value(name, 'ASIS'));
  }

  readonly get: Lookup = (name) =>
    name === 'Z' || !isName(name) ? '' : trimBlanks(this.own.get(name) ?? this.pooled.get(name) ?? '');

  set(name: string, value: string): void {
    if (name !== 'Z' && isName(name)) this.own.set(name, value);
  }

  async vget(names: readonly string[], pool: string): Promise<void> {
    for (const name of names) this.set(name, (await this.pools.value(name, pool)) ?? '');
  }

  async vput(names: readonly string[], pool: string): Promise<void> {
    for (const name of names) this.set(name, this.get(name));
    await this.pools.put(names.filter(isName), pool);
  }
}
