import type { PrimaryCommand } from '../commands/command';
import { help } from './help';
import { test } from './tester';

export const HELP_COMMANDS: readonly PrimaryCommand[] = [help, test];
