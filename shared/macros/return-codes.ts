import type { CommandResult } from '../rexx/system';
import { Refusal } from '../session/message';

export const SEVERE = 20;

/** A command that failed, with its return code. Any other error is SEVERE. */
export class Failed extends Refusal {
  constructor(
    readonly rc: number,
    message: string,
  ) {
    super(message);
  }
}

/** A macro did not reach its end. The message says where already, so its callers add nothing to it. */
export class Ended extends Failed {}

export function resultOf(rc: number): CommandResult {
  return rc === 0 ? { rc } : { rc, condition: rc > 0 ? 'ERROR' : 'FAILURE' };
}
