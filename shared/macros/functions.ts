// The functions that programs have besides REXX's own, by their names in capitals. One more entry makes one more.

import { excerpt } from '../session/message';
import { FSS_NAMES } from './fss-names';
import type { MacroFunction } from './macro';
import { TSO_FUNCTIONS } from './tso/functions';
import { tell } from './tso/messages';

const formattedScreens = FSS_NAMES.map((name): [string, MacroFunction] => [
  name,
  async (args, request) => (await import('../panels/fss/functions')).FSS_FUNCTIONS[name](args, request),
]);

/** BREXX loads its libraries by this. Those for screens are built in. */
const importLibrary: MacroFunction = async ([name = ''], request) => {
  if (/^\s*(FSS|FMT)/i.test(name)) return '0';
  await tell(request, `IMPORT can't load ${excerpt(name)}; make each of its routines a file in a macro folder`);
  return '1';
};

export const FUNCTIONS: Readonly<Record<string, MacroFunction>> = {
  ...TSO_FUNCTIONS,
  ...Object.fromEntries(formattedScreens),
  IMPORT: importLibrary,
};
