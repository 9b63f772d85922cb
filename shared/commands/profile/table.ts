import type { PrimaryCommand } from '../command';
import { caps } from './caps';
import { MODES } from './modes';

/** The commands that set how a type of file is edited and shown. */
export const PROFILE_COMMANDS: readonly PrimaryCommand[] = [...MODES, caps];
