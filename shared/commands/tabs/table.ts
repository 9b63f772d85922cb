import { followMultiEdits } from '../../multi-edit/following';
import { keepState } from '../../state/keeping';
import type { PrimaryCommand } from '../command';
import { medit } from './medit';
import { WINDOW_OPENERS } from './open-window';
import { splitScreen } from './split-screen';
import { followVisits, moveTab, swap } from './swap';

/** The commands about tabs and panes. */
export const TAB_COMMANDS: readonly PrimaryCommand[] = [splitScreen, swap, moveTab, medit, ...WINDOW_OPENERS];

export const TAB_FEATURES = [followVisits, followMultiEdits, keepState];
