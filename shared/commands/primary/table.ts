import type { PrimaryCommand } from '../command';
import { change } from './change';
import { FLAGGING } from './exclude';
import { FINDING } from './find';
import { RETRIEVING } from './retrieve';
import { SCROLLING } from './scroll';
import { UNDOING } from './undo';

/** The commands that act on the text or its display. */
export const EDITING_COMMANDS: readonly PrimaryCommand[] = [
  ...FINDING,
  change,
  ...FLAGGING,
  ...SCROLLING,
  ...UNDOING,
  ...RETRIEVING,
];
