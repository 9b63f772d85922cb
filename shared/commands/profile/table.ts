import type { PrimaryCommand } from '../command';
import { caps } from './caps';
import { followProfiles } from './display';
import { PROFILE_FORM_COMMANDS } from './form';
import { MODES } from './modes';
import { profile, releaseLockedProfiles } from './profile';
import { query } from './query';
import { start, state } from './state';

/** The commands that set how a type of file is edited and shown. */
export const PROFILE_COMMANDS: readonly PrimaryCommand[] = [
  ...MODES,
  caps,
  profile,
  query,
  start,
  state,
  ...PROFILE_FORM_COMMANDS,
];

export const PROFILE_FEATURES = [followProfiles, releaseLockedProfiles];
