import type { PrimaryCommand } from '../commands/command';
import { print } from './print';
import { SETUP_COMMANDS } from './setup-tab';

export const PRINT_COMMANDS: readonly PrimaryCommand[] = [print, ...SETUP_COMMANDS];
