// The functions that programs have besides REXX's own, by their names in capitals. One more entry makes one more.

import { FSS_NAMES } from './fss-names';
import type { MacroFunction } from './macro';
import { TSO_FUNCTIONS } from './tso/functions';

const formattedScreens = FSS_NAMES.map((name): [string, MacroFunction] => [
  name,
  async (args, request) => (await import('../panels/fss/functions')).FSS_FUNCTIONS[name](args, request),
]);

export const FUNCTIONS: Readonly<Record<string, MacroFunction>> = {
  ...TSO_FUNCTIONS,
  ...Object.fromEntries(formattedScreens),
  // BREXX loads its libraries by this. Here they are built in.
  IMPORT: () => '0',
};
