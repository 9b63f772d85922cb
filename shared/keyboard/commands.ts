import type { PrimaryCommand } from '../commands/command';
import { options } from '../commands/options/options';
import { enumwith } from './enumeration';
import { keymap } from './keymap-command';
import { ptype } from './power-typing';

/** The primary commands that set up the keys and the window. */
export const KEYBOARD_COMMANDS: readonly PrimaryCommand[] = [keymap, options, ptype, enumwith];
