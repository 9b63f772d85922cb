import { MESSAGES } from './messages';

const LONGEST_INSERT = 200;

export class RexxError extends Error {
  /** `message` names the cause; without one it is the standard text for `code`. */
  constructor(
    readonly code: number,
    readonly subcode = 0,
    message = MESSAGES[code],
  ) {
    super(message);
  }
}

/** Thrown by a host function to end the program as EXIT would. */
export class Leave {
  constructor(readonly value: string) {}
}

/** The standard error `code.subcode`, with its message's gaps filled in order. */
export function rexxError(code: number, subcode = 0, ...inserts: (string | number)[]): RexxError {
  let next = 0;
  const message = MESSAGES[subcode === 0 ? code : `${code}.${subcode}`]?.replace(/<[a-z-]+>/g, () => {
    const insert = String(inserts[next++] ?? '');
    return insert.length > LONGEST_INSERT ? `${insert.slice(0, LONGEST_INSERT)}...` : insert;
  });
  return new RexxError(code, subcode, message);
}

export function describeThrown(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message : String(thrown);
}

/** The JavaScript engine's own limits become REXX's; anything else came from the system. */
export function asRexxError(thrown: unknown): RexxError {
  if (thrown instanceof RexxError) return thrown;
  if (!(thrown instanceof RangeError)) return rexxError(48, 1, describeThrown(thrown));
  return /call stack/i.test(thrown.message)
    ? rexxError(11, 1, 'the program is nested too deeply')
    : rexxError(5, 1, thrown.message);
}
