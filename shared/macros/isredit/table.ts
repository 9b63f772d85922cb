// Every ISREDIT statement. A name that is not here is tried as a command of the editor, and then as a macro.

import { ARRANGING } from './arranging';
import { CONTROL } from './control';
import { FILES } from './files';
import { LINE_STATEMENTS } from './line-statements';
import { MODES } from './modes';
import { POSITIONS } from './positions';
import { SEARCHING } from './searching';
import type { Statement } from './statement';
import { USER_STATE } from './user-state';

const STATEMENTS = new Map(
  [CONTROL, LINE_STATEMENTS, POSITIONS, SEARCHING, ARRANGING, MODES, USER_STATE, FILES]
    .flatMap((statements) => Object.entries(statements))
    .flatMap(([spellings, statement]) => spellings.split(' ').map((name) => [name, statement] as const)),
);

export function statementNamed(name: string): Statement | undefined {
  return STATEMENTS.get(name);
}
