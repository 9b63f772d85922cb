import { excerpt } from '../../session/message';
import { keywordOperands, type KeywordOperand } from '../keyword-operands';
import type { Request } from '../macro';
import { tell } from '../tso/messages';

/** The macro goes on without it. */
export function reportStray(request: Request, service: string, operand: string): Promise<void> {
  return tell(request, `${excerpt(operand) || 'Nothing'} is not an operand of ${service}, and was passed over`);
}

/** Reads a service's operands, and reports one that is not among `names`. */
export async function operandsAmong(
  request: Request,
  service: string,
  text: string,
  names: string,
): Promise<KeywordOperand[]> {
  const operands = keywordOperands(text);
  const stray = operands.find(({ name }) => !names.split(' ').includes(name));
  if (stray) await reportStray(request, service, stray.raw);
  return operands;
}
