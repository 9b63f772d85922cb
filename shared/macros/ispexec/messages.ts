// SETMSG and GETMSG.

import type { PanelMessage } from '../../panels/panel';
import { keywordOperands, operandNamed } from '../keyword-operands';
import type { Request } from '../macro';
import { leaveMessage } from './pending-message';

async function messageNamed(request: Request, operands: string): Promise<PanelMessage> {
  const { definedMessage } = await import('../../panels/ispf/services');
  return definedMessage(request, operandNamed(keywordOperands(operands), 'MSG')?.value ?? '');
}

export async function setmsg(request: Request, operands: string): Promise<number> {
  const { run } = request.macro;
  const message = await messageNamed(request, operands);
  if (run.message && operandNamed(keywordOperands(operands), 'COND')) return 4;
  leaveMessage(run, message);
  return 0;
}

export async function getmsg(request: Request, text: string): Promise<void> {
  const { short, long, alarm } = await messageNamed(request, text);
  for (const [keyword, value] of Object.entries({ SHORTMSG: short, LONGMSG: long, ALARM: alarm ? 'YES' : 'NO' })) {
    const variable = operandNamed(keywordOperands(text), keyword)?.value;
    if (variable) request.caller.set(variable, value);
  }
}
