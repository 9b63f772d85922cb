import type { PrimaryCommand } from '../commands/command';
import { compare } from './compare';
import { diff } from './diff';

export const COMPARE_COMMANDS: readonly PrimaryCommand[] = [compare, diff];
