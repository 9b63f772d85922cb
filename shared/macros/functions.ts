// The functions that programs have besides REXX's own, by their names in capitals. One more entry makes one more.

import type { MacroFunction } from './macro';
import { TSO_FUNCTIONS } from './tso/functions';

export const FUNCTIONS: Readonly<Record<string, MacroFunction>> = { ...TSO_FUNCTIONS };
