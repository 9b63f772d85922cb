import type { PrimaryCommand } from '../command';
import { ADDING } from './append';
import { change } from './change';
import { compress } from './compress';
import { DELETING } from './delete';
import { FLAGGING } from './exclude';
import { FINDING } from './find';
import { join } from './join';
import { LOCATING } from './locate';
import { reset } from './reset';
import { RETRIEVING } from './retrieve';
import { SCROLLING } from './scroll';
import { sort } from './sort';
import { split } from './split';
import { TAGGING } from './tag';
import { UNDOING } from './undo';

/** The commands that act on the text or its display. */
export const EDITING_COMMANDS: readonly PrimaryCommand[] = [
  ...FINDING,
  change,
  ...FLAGGING,
  ...DELETING,
  ...TAGGING,
  split,
  join,
  compress,
  ...ADDING,
  sort,
  reset,
  ...LOCATING,
  ...SCROLLING,
  ...UNDOING,
  ...RETRIEVING,
];
