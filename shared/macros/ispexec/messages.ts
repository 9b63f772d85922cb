// SETMSG and GETMSG, for the messages of IBM's that show a macro's own text.

import { excerpt, info, warning } from '../../session/message';
import { keywordOperands, operandNamed } from '../keyword-operands';
import type { Request } from '../macro';
import { Failed } from '../return-codes';
import { pooledValue } from './pools';

interface MessageText {
  readonly short: string;
  readonly long: string;
  readonly alarm: boolean;
}

/** The variables that hold each message's texts. Without `alarm`, ZERRALRM says whether it has one. */
const MESSAGES: Readonly<Record<string, { short: string; long: string; alarm?: boolean }>> = {
  ISRZ000: { short: 'ZEDSMSG', long: 'ZEDLMSG', alarm: false },
  ISRZ001: { short: 'ZEDSMSG', long: 'ZEDLMSG', alarm: true },
  ISRZ002: { short: 'ZERRSM', long: 'ZERRLM' },
  ISRZ003: { short: 'ZERRSM', long: 'ZERRLM' },
  ISPZ000: { short: 'ZMSG000S', long: 'ZMSG000L', alarm: false },
  ISPZ001: { short: 'ZMSG000S', long: 'ZMSG000L', alarm: true },
};

async function messageNamed(request: Request, operands: string): Promise<MessageText> {
  const id = operandNamed(keywordOperands(operands), 'MSG')?.value?.toUpperCase() ?? '';
  const message = MESSAGES[id];
  if (!message) throw new Failed(12, `There is no message ${excerpt(id)}`);
  const valueOf = async (name: string): Promise<string> =>
    (request.caller.get(name) ?? (await pooledValue(request, name)) ?? '').trim().replace(/\s+/g, ' ');
  const alarm = message.alarm ?? (await valueOf('ZERRALRM')).toUpperCase() === 'YES';
  return { short: await valueOf(message.short), long: await valueOf(message.long), alarm };
}

/** The message row has room for the long text too, which ISPF keeps for the HELP key. */
export async function setmsg(request: Request, operands: string): Promise<number> {
  const { run } = request.macro;
  const { short, long, alarm } = await messageNamed(request, operands);
  if (run.message && operandNamed(keywordOperands(operands), 'COND')) return 4;
  const text = long.toUpperCase().includes(short.toUpperCase()) ? long : [short, long].filter(Boolean).join(': ');
  run.message = text === '' ? undefined : (alarm ? warning : info)(text);
  return 0;
}

export async function getmsg(request: Request, text: string): Promise<void> {
  const { short, long, alarm } = await messageNamed(request, text);
  for (const [keyword, value] of Object.entries({ SHORTMSG: short, LONGMSG: long, ALARM: alarm ? 'YES' : 'NO' })) {
    const variable = operandNamed(keywordOperands(text), keyword)?.value;
    if (variable) request.caller.set(variable, value);
  }
}
