import type { Workspace } from '../../session/workspace';
import type { PrimaryCommand } from '../command';
import { BACKING_UP } from './backup';
import { CLOSING } from './close';
import { collate, followCollate } from './collation';
import { FORMATS } from './formats';
import { OPENING } from './open';
import { page } from './page';
import { SAVING } from './save';
import { savePeriodically, tidyVirtualSaves, VIRTUAL_SAVING } from './virtual-save';

/** The commands about files and their formats. */
export const FILE_COMMANDS: readonly PrimaryCommand[] = [
  ...OPENING,
  ...SAVING,
  ...VIRTUAL_SAVING,
  ...BACKING_UP,
  ...CLOSING,
  ...FORMATS,
  collate,
  page,
];

export const FILE_FEATURES: readonly ((workspace: Workspace) => Promise<void> | void)[] = [
  followCollate,
  savePeriodically,
  tidyVirtualSaves,
];
