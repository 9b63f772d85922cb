// DROP, UPPER and PROCEDURE EXPOSE.
import { rexxError } from '../errors';
import type { Frame, Step } from '../runtime/frame';
import type { Reference } from '../runtime/references';
import type { ListedName } from '../syntax/tree';
import { splitWords, text, upper } from '../values';
import type { Emitter } from './emitter';

function valueOf(frame: Frame, variable: Reference): string {
  return text(variable.get(frame.scope) ?? frame.noValue(variable.derivedName(frame.scope)));
}

function listedIn(frame: Frame, list: Reference): Reference[] {
  return splitWords(valueOf(frame, list)).map((name) => frame.lookUp(name));
}

function resolved(emitter: Emitter, names: readonly ListedName[]): { variable: Reference; indirect: boolean }[] {
  return names.map(({ name, indirect }) => ({ variable: emitter.reference(name), indirect }));
}

export function dropOrUpper(emitter: Emitter, kind: 'drop' | 'upper', names: readonly ListedName[]): Step {
  const list = resolved(emitter, names);
  const stem = kind === 'upper' && names.some(({ name }) => /^[^.]*\.$/.test(name));
  return (frame) => {
    if (stem) throw rexxError(32);
    for (const { variable, indirect } of list) {
      for (const each of indirect ? listedIn(frame, variable) : [variable]) {
        if (kind === 'drop') each.set(frame.scope, undefined);
        else {
          const value = valueOf(frame, each);
          if (each.get(frame.scope) !== undefined) each.set(frame.scope, upper(value));
        }
      }
    }
  };
}

export function procedure(emitter: Emitter, names: readonly ListedName[]): Step {
  const list = resolved(emitter, names);
  const { labelsFrom, here, slots } = emitter;
  return (frame) => {
    if (frame.entry < labelsFrom || frame.entry >= here || frame.resumption) throw rexxError(17, 1);
    frame.entry = -1;
    const callers = frame.scope;
    const scope = (frame.scope = slots.newScope());
    for (const { variable, indirect } of list) {
      variable.expose(scope, callers);
      if (indirect) for (const each of listedIn(frame, variable)) each.expose(scope, callers);
    }
  };
}
