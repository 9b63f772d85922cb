import { followLanguages } from '../../colour/colouring';
import type { PrimaryCommand } from '../command';
import { autocaps, capitaliseWhenSaving } from './autocaps';
import { hilite } from './hilite';

export const COLOURING_COMMANDS: readonly PrimaryCommand[] = [hilite, autocaps];

export const COLOURING_FEATURES = [followLanguages, capitaliseWhenSaving];
