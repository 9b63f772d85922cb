import { COPY_AND_MOVE } from './copy-move';
import { DEFINITION_LINES } from './definitions';
import { EXCLUSION } from './exclusion';
import { FLOWS } from './flow';
import { INSERT_AND_DELETE } from './insert-delete';
import { INTERLEAVING } from './interleave';
import { JOINS } from './join';
import { LENGTHS } from './lengths';
import type { LineCommand } from './line-command';
import { NOTES } from './notes';
import { OVERLAYS } from './overlay';
import { RECASING } from './recasing';
import { select } from './select';
import { SHIFTS } from './shifts';
import { SPLITS } from './split';
import { textEntry } from './text-entry';
import { USER_LINES } from './user-lines';

export const LINE_COMMANDS: readonly LineCommand[] = [
  ...COPY_AND_MOVE,
  ...INTERLEAVING,
  ...OVERLAYS,
  ...INSERT_AND_DELETE,
  ...EXCLUSION,
  ...USER_LINES,
  ...SHIFTS,
  ...RECASING,
  ...JOINS,
  ...SPLITS,
  ...FLOWS,
  textEntry,
  ...LENGTHS,
  select,
  ...NOTES,
  ...DEFINITION_LINES,
];
