import type { PrimaryCommand } from '../commands/command';
import { enumwith } from './enumeration';
import { ptype } from './power-typing';

/** The primary commands that set up what keys do. */
export const KEYBOARD_COMMANDS: readonly PrimaryCommand[] = [ptype, enumwith];
