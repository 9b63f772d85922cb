import type { PrimaryCommand } from '../commands/command';
import { enumwith } from './enumeration';
import { keymap } from './keymap-command';
import { ptype } from './power-typing';

/** The primary commands that set up the keys. */
export const KEYBOARD_COMMANDS: readonly PrimaryCommand[] = [keymap, ptype, enumwith];
