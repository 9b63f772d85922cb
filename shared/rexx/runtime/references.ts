import { isConstant } from '../syntax/symbols';
import { canonical, text, type Value } from '../values';
import { type Scope, type Slots, variableAt } from './variables';

/** A variable's name, resolved to slots once. */
export interface Reference {
  readonly get: (scope: Scope) => Value | undefined;
  /** Undefined drops it. */
  readonly set: (scope: Scope, value: Value | undefined) => void;
  /** With the tail substituted: also its value while it has none. */
  readonly derivedName: (scope: Scope) => string;
  readonly expose: (scope: Scope, callers: Scope) => void;
}

/** `name` is a variable's symbol, in capitals. */
export function reference(name: string, slots: Slots): Reference {
  const period = name.indexOf('.');
  if (period >= 0 && period < name.length - 1) {
    return compound(name.slice(0, period + 1), name.slice(period + 1), slots);
  }
  const slot = slots.of(name);
  return {
    get: (scope) => scope[slot]?.value,
    set:
      period < 0
        ? (scope, value) => void (variableAt(scope, slot).value = value)
        : (scope, value) => variableAt(scope, slot).reset(value),
    derivedName: () => name,
    expose: (scope, callers) => void (scope[slot] = variableAt(callers, slot)),
  };
}

function compound(stem: string, tailText: string, slots: Slots): Reference {
  const slot = slots.of(stem);
  const tail = compileTail(tailText.split('.'), slots);
  return {
    get: (scope) => scope[slot]?.get(tail(scope)),
    set: (scope, value) => variableAt(scope, slot).set(tail(scope), value),
    derivedName: (scope) => stem + text(tail(scope)),
    expose: (scope, callers) => variableAt(scope, slot).expose(tail(scope), variableAt(callers, slot)),
  };
}

function compileTail(symbols: readonly string[], slots: Slots): (scope: Scope) => Value {
  const parts = symbols.map((symbol): ((scope: Scope) => Value) => {
    if (symbol === '' || isConstant(symbol)) {
      const constant = canonical(symbol);
      return () => constant;
    }
    const slot = slots.of(symbol);
    return (scope) => canonical(scope[slot]?.value ?? symbol);
  });
  return parts.reduce((left, right) => (scope) => `${left(scope)}.${right(scope)}`);
}
