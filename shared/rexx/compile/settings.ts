// NUMERIC and ADDRESS.
import { rexxError } from '../errors';
import { MAX_DIGITS } from '../limits';
import { type Numeric, numericSettings, toWhole } from '../numbers/operators';
import { runCommand } from '../runtime/commands';
import type { Address } from '../syntax/tree';
import { text, upper, type Value } from '../values';
import type { Emitter } from './emitter';
import { compileResult } from './expressions';

const LONGEST_ENVIRONMENT = 250;

export function changeNumeric(
  numeric: Numeric,
  setting: 'digits' | 'fuzz' | 'form',
  value: Value | undefined,
): Numeric {
  let { digits, fuzz, engineering } = numeric;
  if (setting === 'form') {
    const letter = upper(text(value ?? 'S').charAt(0));
    if (letter !== 'E' && letter !== 'S') throw rexxError(33, 3, value!);
    engineering = letter === 'E';
  } else if (setting === 'fuzz') {
    fuzz = toWhole(value ?? 0, numeric) ?? -1;
    if (fuzz < 0) throw rexxError(26, 6, value!);
  } else {
    digits = toWhole(value ?? 9, numeric) ?? -1;
    if (digits < 0) throw rexxError(26, 5, value!);
    if (digits > MAX_DIGITS) throw rexxError(33, 2, digits);
  }
  if (fuzz >= digits) throw rexxError(33, 1, digits, fuzz);
  return numericSettings(digits, fuzz, engineering);
}

export function compileAddress(emitter: Emitter, { environment, command, connection }: Address): void {
  if (!environment) {
    return emitter.emit((frame) => {
      const { environment: current, previousEnvironment: previous } = frame.settings;
      frame.change({ environment: previous, previousEnvironment: current });
    });
  }
  const named = environment.kind === 'literal' ? () => environment.value : compileResult(emitter, environment);
  const evaluate = command && compileResult(emitter, command);
  emitter.emit((frame) => {
    const name = text(named(frame));
    if (name.length > LONGEST_ENVIRONMENT) throw rexxError(29, 1, name);
    if (evaluate) frame.runner.start(runCommand(frame, { name, connection }, text(evaluate(frame))));
    else frame.change({ environment: { name, connection }, previousEnvironment: frame.settings.environment });
  });
}
