import { Refusal } from '../../session/message';
import type { SearchOperands } from '../search/operands';

/** For a command whose string is optional. WORD, a colour and their kin describe a match, so they need one. */
export function requireStringToDescribe({ string, context, inPens }: SearchOperands): void {
  if (!string && (context ?? inPens)) throw new Refusal(`${context ?? 'A colour'} needs a string to search for`);
}
