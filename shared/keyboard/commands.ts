import type { PrimaryCommand } from '../commands/command';

/** The primary commands that set up what keys do. */
export const KEYBOARD_COMMANDS: readonly PrimaryCommand[] = [];
