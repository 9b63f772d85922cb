import type { Workspace } from '../../shared/session/workspace';

/** Every dialog that a command can open. Each module exports `show`. */
export function supplyDialogs(_workspace: Workspace): void {}
