import type { PrimaryCommand } from '../command';
import { splitScreen } from './split-screen';

/** The commands about tabs and panes. */
export const TAB_COMMANDS: readonly PrimaryCommand[] = [splitScreen];
