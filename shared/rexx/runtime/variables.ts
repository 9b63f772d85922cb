import { rexxError } from '../errors';
import { ENTRY_COST, MAX_COLLECTION } from '../limits';
import type { Value } from '../values';

const LAST_ROW = 30_000_000;

/** A simple variable, or a stem with its default value. A tail is a `canonical` value. */
export class Variable {
  value: Value | undefined = undefined;
  /** The tails that are whole numbers, which most are. Null marks a compound that was dropped. */
  private rows: (Value | null | undefined)[] | undefined = undefined;
  private named: Map<Value, Value | null> | undefined = undefined;
  /** The tails that PROCEDURE EXPOSE shares, each with the caller's stem. */
  private exposed: Map<Value, Variable> | undefined = undefined;
  private size = 0;

  get(tail: Value): Value | undefined {
    const owner = this.exposed?.get(tail);
    if (owner) return owner.get(tail);
    const value = isRow(tail) ? this.rows?.[tail] : this.named?.get(tail);
    return value === undefined ? this.value : (value ?? undefined);
  }

  /** Undefined drops it. */
  set(tail: Value, value: Value | undefined): void {
    const owner = this.exposed?.get(tail);
    if (owner) return owner.set(tail, value);
    const forget = value === undefined && this.value === undefined;
    const stored = forget ? undefined : (value ?? null);
    if (isRow(tail)) {
      const rows = (this.rows ??= []);
      this.size += cost(stored) - cost(rows[tail]);
      rows[tail] = stored;
    } else {
      const named = (this.named ??= new Map());
      const before = named.get(tail);
      if (stored === undefined) named.delete(tail);
      else named.set(tail, stored);
      this.size += stored === undefined ? 0 : cost(stored) + cost(tail) - ENTRY_COST;
      this.size -= before === undefined ? 0 : cost(before) + cost(tail) - ENTRY_COST;
    }
    if (this.size > MAX_COLLECTION) throw rexxError(5, 1, 'a stem holds too much');
  }

  /** Gives every compound of the stem this value. */
  reset(value: Value | undefined): void {
    this.value = value;
    this.rows = this.named = undefined;
    this.size = 0;
    for (const [tail, owner] of this.exposed ?? []) owner.set(tail, value);
  }

  expose(tail: Value, callers: Variable): void {
    if (callers !== this) (this.exposed ??= new Map()).set(tail, callers.exposed?.get(tail) ?? callers);
  }
}

function isRow(tail: Value): tail is number {
  return typeof tail === 'number' && tail >= 0 && tail <= LAST_ROW;
}

function cost(value: Value | null | undefined): number {
  return value === undefined ? 0 : typeof value === 'string' ? ENTRY_COST + value.length : ENTRY_COST;
}

/** A routine's variables, by slot. */
export type Scope = (Variable | undefined)[];

export function variableAt(scope: Scope, slot: number): Variable {
  return (scope[slot] ??= new Variable());
}

export const RC = 0;
export const RESULT = 1;
export const SIGL = 2;

/** Numbers the simple variables and stems of one program. */
export class Slots {
  private readonly byName = new Map([
    ['RC', RC],
    ['RESULT', RESULT],
    ['SIGL', SIGL],
  ]);

  of(name: string): number {
    let slot = this.byName.get(name);
    if (slot === undefined) this.byName.set(name, (slot = this.byName.size));
    return slot;
  }

  /** Makes each name that either program knows one variable in both scopes. */
  share(scope: Scope, other: Slots, otherScope: Scope): void {
    for (const name of [...this.byName.keys(), ...other.byName.keys()])
      otherScope[other.of(name)] = variableAt(scope, this.of(name));
  }

  /** A scope grows on demand, so a program with very many names does not pay for them at each PROCEDURE. */
  newScope(): Scope {
    return new Array<Variable | undefined>(Math.min(this.byName.size, 256));
  }
}
