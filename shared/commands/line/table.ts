import { COPY_AND_MOVE } from './copy-move';
import { EXCLUSION } from './exclusion';
import { INSERT_AND_DELETE } from './insert-delete';
import type { LineCommand } from './line-command';

export const LINE_COMMANDS: readonly LineCommand[] = [...COPY_AND_MOVE, ...INSERT_AND_DELETE, ...EXCLUSION];
