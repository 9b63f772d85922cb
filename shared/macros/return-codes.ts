import type { CommandResult } from '../rexx/system';
import { Refusal } from '../session/message';

/** A command that failed, with its return code. Any other error gives 20. */
export class Failed extends Refusal {
  constructor(
    readonly rc: number,
    message: string,
  ) {
    super(message);
  }
}

export function resultOf(rc: number): CommandResult {
  return rc === 0 ? { rc } : { rc, condition: rc > 0 ? 'ERROR' : 'FAILURE' };
}
