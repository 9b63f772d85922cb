// SETMSG and GETMSG.

import type { DefinedMessage } from '../../panels/ispf/message-members';
import { operandNamed, type KeywordOperand } from '../keyword-operands';
import type { Request } from '../macro';
import { operandsAmong } from './operands';
import { leaveMessage } from './pending-message';

async function messageNamed(request: Request, operands: readonly KeywordOperand[]): Promise<DefinedMessage> {
  const { definedMessage } = await import('../../panels/ispf/services');
  return definedMessage(request, operandNamed(operands, 'MSG')?.value ?? '');
}

export async function setmsg(request: Request, text: string): Promise<number> {
  const { run } = request.macro;
  const operands = await operandsAmong(request, 'SETMSG', text, 'MSG COND MSGLOC');
  const message = await messageNamed(request, operands);
  if (run.message && operandNamed(operands, 'COND')) return 4;
  leaveMessage(run, { ...message, at: operandNamed(operands, 'MSGLOC')?.value?.toUpperCase() });
  return 0;
}

export async function getmsg(request: Request, text: string): Promise<void> {
  const operands = await operandsAmong(request, 'GETMSG', text, 'MSG SHORTMSG LONGMSG ALARM HELP TYPE WINDOW CCSID');
  const { short, long, alarm, help = '', type = '', window = '' } = await messageNamed(request, operands);
  const parts = { SHORTMSG: short, LONGMSG: long, ALARM: alarm ? 'YES' : 'NO', HELP: help, TYPE: type, WINDOW: window };
  for (const [keyword, value] of Object.entries({ ...parts, CCSID: '' })) {
    const variable = operandNamed(operands, keyword)?.value;
    if (variable) request.caller.set(variable, value);
  }
}
