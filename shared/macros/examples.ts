// The macros that come with the editor.

// oxlint-disable-next-line typescript/triple-slash-reference -- each front has a tsconfig of its own
/// <reference path="./rexx-text.d.ts" />

import CE from '../../assets/macros/CE.rexx?raw' with { type: 'text' };
import DSNS from '../../assets/macros/DSNS.rexx?raw' with { type: 'text' };
import DUPS from '../../assets/macros/DUPS.rexx?raw' with { type: 'text' };
import LINEUP from '../../assets/macros/LINEUP.rexx?raw' with { type: 'text' };
import ONLY from '../../assets/macros/ONLY.rexx?raw' with { type: 'text' };
import PLUS from '../../assets/macros/PLUS.rexx?raw' with { type: 'text' };
import SEQFILL from '../../assets/macros/SEQFILL.rexx?raw' with { type: 'text' };
import SUMCOL from '../../assets/macros/SUMCOL.rexx?raw' with { type: 'text' };
import THRU from '../../assets/macros/THRU.rexx?raw' with { type: 'text' };
import TRIM from '../../assets/macros/TRIM.rexx?raw' with { type: 'text' };

export const EXAMPLES: ReadonlyMap<string, string> = new Map(
  Object.entries({ CE, DSNS, DUPS, LINEUP, ONLY, PLUS, SEQFILL, SUMCOL, THRU, TRIM }),
);
