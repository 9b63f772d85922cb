// Every ISREDIT statement. A name that is not here is tried as a command of the editor, and then as a macro.

import { bySpelling } from '../spellings';
import { ARRANGING } from './arranging';
import { CONTROL } from './control';
import { FILES } from './files';
import { LINE_STATEMENTS } from './line-statements';
import { MODES } from './modes';
import { POSITIONS } from './positions';
import { SEARCHING } from './searching';
import type { Statement } from './statement';
import { USER_STATE } from './user-state';

const STATEMENTS = bySpelling(CONTROL, LINE_STATEMENTS, POSITIONS, SEARCHING, ARRANGING, MODES, USER_STATE, FILES);

const FILE_STATEMENTS = bySpelling(FILES);

/** False for the statements that work on the lines and modes alone. */
export function mayUseFiles(name: string): boolean {
  return FILE_STATEMENTS.has(name) || !STATEMENTS.has(name);
}

export function statementNamed(name: string): Statement | undefined {
  return STATEMENTS.get(name);
}
